"""Times shapely's maximum_inscribed_circle, to 1 mm, on rooms read from standard input.

The input is a JSON list of rooms, each a list of rings of [x, y] corners. The output has a
[seconds, diameter] pair for each room. Building the polygon is not timed.
"""

import functools
import json
import sys
import time

import shapely  # type: ignore[import-untyped]

ROUNDS = 5
TOLERANCE_MM = 1.0


def measure(rings: list[list[list[float]]]) -> tuple[float, float]:
    """The best time of several rounds, and the diameter found."""
    polygons = (shapely.make_valid(shapely.Polygon(ring)) for ring in rings)
    room = functools.reduce(shapely.symmetric_difference, polygons)
    best = float("inf")
    for _ in range(ROUNDS):
        start = time.perf_counter()
        radius = shapely.maximum_inscribed_circle(room, TOLERANCE_MM)
        best = min(best, time.perf_counter() - start)
    return best, 2 * radius.length


if __name__ == "__main__":
    json.dump([measure(room) for room in json.load(sys.stdin)], sys.stdout)
