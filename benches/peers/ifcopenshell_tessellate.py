"""Time IfcOpenShell on one model: ifcopenshell_tessellate.py MODEL THREADS ROUNDS.

Prints, as JSON, the best seconds to open the file and the best to mesh it.
Starting Python and importing the library are not counted.
"""

import importlib
import json
import sys
import time

# Imported by name because the package's annotations do not pass a strict check.
ifcopenshell = importlib.import_module("ifcopenshell")
geom = importlib.import_module("ifcopenshell.geom")


def time_once(path: str, threads: int) -> tuple[float, float]:
    """Return the seconds taken to open the file, and to mesh every product."""
    start = time.perf_counter()
    model = ifcopenshell.open(path)
    opened = time.perf_counter()
    shapes = geom.iterator(geom.settings(), model, threads)
    if not shapes.initialize():
        raise SystemExit(f"{path} has no geometry")
    shapes.get()
    while shapes.next():
        shapes.get()
    return opened - start, time.perf_counter() - opened


def main() -> None:
    path, threads, rounds = sys.argv[1:]
    times = [time_once(path, int(threads)) for _ in range(int(rounds))]
    print(json.dumps([min(stage) for stage in zip(*times, strict=True)]))


if __name__ == "__main__":
    main()
