"""The same bare figure by the usual route: Shapely for the neighbourhood, matplotlib to draw.

Usage: reference.py P Q OUT.png
"""

import math
import sys

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import shapely
from matplotlib.collections import PolyCollection


def fold(w: float) -> float:
    return abs(w - 2 * round(w / 2))


def main(p: int, q: int, out: str) -> None:
    a, r = 0.02, 0.45 / math.hypot(p, q)
    heights = sorted([*range(2 * p + 1), *((m - a) * p / q for m in range(1, 2 * q + 1))])
    points = [(fold(a + y * q / p), fold(y)) for y in heights]
    strips = [shapely.LineString(ends).buffer(r) for ends in zip(points, points[1:])]
    missed = shapely.box(0, 0, 1, 1).difference(shapely.union_all(strips))

    figure = plt.figure(figsize=(20, 20), dpi=100, facecolor="#deeed3")
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, 1), ylim=(0, 1))
    axes.set_axis_off()
    gaps = [gap.exterior.coords for gap in shapely.get_parts(missed)]
    axes.add_collection(PolyCollection(gaps, facecolor="#e0553a", linewidth=0))
    axes.plot(*zip(*points), color="#1f4a44", linewidth=0.45)
    figure.savefig(out)


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
