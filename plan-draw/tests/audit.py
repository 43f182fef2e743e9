"""Audits DXF files with ezdxf, and prints the units, layers and room labels of each."""

import sys
from pathlib import Path

from ezdxf import filemanagement
from ezdxf.entities.text import Text
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.units import unit_name


def faults(path: Path) -> list[str]:
    """Whatever the audit objects to or had to mend, and any layer that is not declared."""
    document = filemanagement.readfile(path)
    auditor = document.audit()
    used = sorted({entity.dxf.layer for entity in document.modelspace()})
    print(f"{path.stem}: {unit_name(document.units)}; {' '.join(used)}")
    for entity in document.modelspace():
        if isinstance(entity, Text) and entity.dxf.layer == "A-AREA-IDEN":
            print(" ", decode_dxf_unicode(entity.plain_text()))
    undeclared = [f"no layer {name}" for name in used if name not in document.layers]
    return [entry.message for entry in auditor.errors + auditor.fixes] + undeclared


def main() -> int:
    found = [f"{name}: {fault}" for name in sys.argv[1:] for fault in faults(Path(name))]
    print(*found, sep="\n", file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
