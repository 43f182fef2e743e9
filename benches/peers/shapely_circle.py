"""Times shapely's maximum_inscribed_circle, to 1 mm, on rooms read from standard input.

The input is a JSON list of rooms, each a list of rectangles [x0, y0, x1, y1]. The output has a
[seconds, diameter] pair for each room. Building the polygon is not timed.
"""

import json
import sys
import time

import shapely  # type: ignore[import-untyped]

ROUNDS = 20
TOLERANCE_MM = 1.0


def measure(rectangles: list[list[int]]) -> tuple[float, float]:
    """The best time of several rounds, and the diameter found."""
    union = shapely.union_all([shapely.box(*corners) for corners in rectangles])
    # Corners that the union leaves along straight edges would only slow the peer down.
    room = shapely.simplify(union, 0)
    best = float("inf")
    for _ in range(ROUNDS):
        start = time.perf_counter()
        radius = shapely.maximum_inscribed_circle(room, TOLERANCE_MM)
        best = min(best, time.perf_counter() - start)
    return best, 2 * radius.length


if __name__ == "__main__":
    json.dump([measure(room) for room in json.load(sys.stdin)], sys.stdout)
