"""Time ezdxf on one drawing: ezdxf_load.py DRAWING ROUNDS.

Prints the best seconds to load the file.
Starting Python and importing the library are not counted.
"""

import sys
import time

from ezdxf import filemanagement


def time_once(path: str) -> float:
    start = time.perf_counter()
    filemanagement.readfile(path)
    return time.perf_counter() - start


def main() -> None:
    path, rounds = sys.argv[1:]
    print(min(time_once(path) for _ in range(int(rounds))))


if __name__ == "__main__":
    main()
