"""Find room for the names of vertices and the weights of edges. Text never covers text."""

import unicodedata
from collections.abc import Sequence

import numpy as np

from tsp8viz.solver.instance import Edge
from tsp8viz.view.geometry.curves import along
from tsp8viz.view.geometry.positions import HEIGHT, WIDTH, Points

_COMPASS = np.exp(2j * np.pi * np.array([4, 12, 0, 8, 2, 6, 14, 1, 7, 3, 5, 13, 15, 9, 11]) / 16)
_STOPS = np.array([0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78])
_EMS = {"iljI.,:;'|! ": 0.34, "frt()[]-/": 0.43, "mwMW@%": 0.99, "<>=+#&~^": 0.84}


def text_width(text: str) -> float:
    """About how many ems wide a text is in DejaVu Sans, one of the widest sans-serif fonts."""

    def ems(letter: str) -> float:
        if unicodedata.east_asian_width(letter) in "WF":
            return 1.05
        usual = 0.75 if letter.isupper() else 0.64
        return next((width for letters, width in _EMS.items() if letter in letters), usual)

    return sum(map(ems, text))


class Room:
    """The boxes that are taken on the canvas, each a centre and a half-diagonal."""

    def __init__(self, points: Points, curves: Points) -> None:
        self.points = points
        self.centres = np.zeros(0, complex)
        self.halves = np.zeros(0, complex)
        self.curves = curves
        self.ink = along(curves[:600], np.linspace(0, 1, 60))

    def take(self, centres: Points | complex, half: complex) -> None:
        """Mark boxes of one size as taken."""
        self.centres = np.append(self.centres, centres)
        self.halves = np.append(self.halves, np.full(np.size(centres), half))

    def free(self, spots: Points, half: complex) -> Points:
        """The spots at which a box of this size overlaps nothing taken."""
        gap, need = spots[:, None] - self.centres, self.halves + half
        return spots[~((abs(gap.real) < need.real) & (abs(gap.imag) < need.imag)).any(axis=1)]

    def crossings(self, spot: complex, half: complex) -> int:
        """How many edges pass through a box."""
        gap = self.ink - spot
        return int(((abs(gap.real) < half.real) & (abs(gap.imag) < half.imag)).any(axis=1).sum())

    def beside(self, point: complex, radius: float, half: complex) -> complex | None:
        """Take the clearest spot next to a vertex, if there is one."""
        x, y = _COMPASS.real, _COMPASS.imag
        square = np.maximum(abs(x), abs(y))
        reach = (1.12 * radius + 1) * _COMPASS + (half.real * x + 1j * half.imag * y) / square
        spots = self.free(point + reach, half)
        if not len(spots):
            return None

        def clutter(spot: complex) -> float:
            beyond = max(abs(spot.real) + half.real - WIDTH / 2 - radius, 0)
            beyond += max(abs(spot.imag) + half.imag - HEIGHT / 2 - radius, 0)
            gap = self.points - spot
            away = np.hypot(*np.maximum([abs(gap.real) - half.real, abs(gap.imag) - half.imag], 0))
            claimants = int((away < 1.7 * radius).sum())  # vertices that could pass for its owner
            return self.crossings(spot, half) + 2.5 * claimants + beyond / 60

        spot = complex(min(spots, key=clutter))
        self.take(spot, half)
        return spot

    def on_edge(self, e: int, half: complex) -> complex | None:
        """Take a spot on an edge that no other edge comes near, if there is one."""
        for spot in self.free(along(self.curves[e], _STOPS), half):
            if self.crossings(spot, half + 2 + 2j) <= 1:
                self.take(spot, half)
                return complex(spot)
        return None

    def bounds(self) -> tuple[complex, complex]:
        """The top left and bottom right corners of everything."""
        curves = along(self.curves, np.linspace(0, 1, 9)).ravel()
        corners = np.concatenate(
            [self.centres - self.halves, self.centres + self.halves, curves, [0]]
        )
        x, y = corners.real, corners.imag
        return complex(x.min(), y.min()), complex(x.max(), y.max())


def openings(n: int, edges: Sequence[Edge], curves: Points) -> Points:
    """For each vertex, a direction in which no edge leaves it; the upper left if that is open."""
    ways = np.exp(2j * np.pi * np.arange(32) / 32)
    nearest = np.full((n, len(ways)), 0.75)  # the angle to the nearest edge, up to a wide one
    for (v, t), curve in zip(edges, curves, strict=True):
        for end, leaving in ((v, curve[1] - curve[0]), (t, curve[2] - curve[3])):
            nearest[end] = np.minimum(nearest[end], abs(np.angle(leaving / ways)))
    return np.asarray(ways[(nearest - 0.01 * abs(np.angle(ways / (-1 - 1j)))).argmax(axis=1)])


def half_box(text: str, size: float) -> complex:
    """Half the diagonal of the box around a text."""
    return complex(text_width(text) * size / 2 + 1.5, 0.58 * size)


def fit_inside(names: Sequence[str]) -> bool:
    """Whether the names are short enough to be written in the vertices."""
    return all(text_width(name) <= 1.95 for name in names)
