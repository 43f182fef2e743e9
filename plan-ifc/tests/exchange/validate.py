"""Validates IFC files with IfcOpenShell and meshes every product. Exits 1 on any fault."""

import sys
from collections.abc import Iterator
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.validate


def schema_faults(path: str) -> Iterator[str]:
    """What breaks the schema: syntax, attribute types, cardinalities and WHERE rules."""
    validator: Any = ifcopenshell.validate
    logger = validator.json_logger()
    validator.validate(path, logger, express_rules=True)
    for statement in logger.statements:
        yield f"{statement.get('instance')}: {statement['message']}"


def meshing_faults(path: str) -> Iterator[str]:
    """The elements and spaces that give no triangles."""
    geom: Any = ifcopenshell.geom
    model: Any = ifcopenshell.open(path)
    settings = geom.settings()
    for product in [*model.by_type("IfcElement"), *model.by_type("IfcSpace")]:
        try:
            shape = geom.create_shape(settings, product)
            if not shape.geometry.faces:
                yield f"{product}: the mesh is empty"
        except RuntimeError as error:
            yield f"{product}: {error}"


def main(paths: list[str]) -> int:
    faults = [
        f"{path}: {fault}"
        for path in paths
        for check in (schema_faults, meshing_faults)
        for fault in check(path)
    ]
    print("\n".join(faults) or f"{len(paths)} files are valid")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
