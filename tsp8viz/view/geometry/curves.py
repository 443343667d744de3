"""Bend each edge just enough to keep it clear of the vertices that it does not touch."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from tsp8viz.solver.instance import Edge
from tsp8viz.view.geometry.positions import HEIGHT, WIDTH, Points

MOST_BENT = 900  # in a denser graph only this many, the shortest, are bent, and only gently
_MARGIN = 70  # how far outside the box of the vertices a curve may stray
_RASTER = int(WIDTH) + 2 * _MARGIN + 1, int(HEIGHT) + 2 * _MARGIN + 1
_FREE, _OUTSIDE = -1, -2

# Sideways shifts of a cubic's two control points, in radii: gentle arcs first, S-bends last.
_SHIFTS = np.array(
    sorted(
        ((a / 2, b / 2) for a in range(-22, 23) for b in range(-22, 23)),
        key=lambda pair: abs(pair[0]) + abs(pair[1]) + 0.8 * abs(pair[0] - pair[1]),
    )
)


def along(curves: Points, t: NDArray[np.float64]) -> Points:
    """The points at parameters t on cubic Bézier curves, each given by its four control points."""
    shares = np.array([(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t**2, t**3])
    # Not a matrix product: for arrays this small, BLAS's threads cost more than they save.
    return np.asarray(np.einsum("...k,kt->...t", curves, shares))


def route(points: Points, radius: float, edges: Sequence[Edge]) -> tuple[Points, int]:
    """A curve for each edge, and how many of those tried still graze a vertex."""
    ends = points[np.array(edges, dtype=int).reshape(-1, 2)]
    curves = ends[:, :1] + (ends[:, 1:] - ends[:, :1]) * np.linspace(0, 1, 4)
    owners = _owners(points, radius * 1.3 + 2)
    most = 200 if len(edges) > MOST_BENT else len(_SHIFTS)
    grazing = 0
    for e in np.argsort(np.abs(ends[:, 1] - ends[:, 0]), kind="stable")[:MOST_BENT]:
        curves[e], hits = _clearest(curves[e], edges[e], radius, owners, most)
        grazing += hits > 0
    return curves, grazing


def _cells(points: Points) -> NDArray[np.int32]:
    """The flat index of each point's cell in the raster."""
    columns, rows = _RASTER
    x = (points.real + columns / 2).clip(0.0, columns - 1.0).astype(np.int32)
    y = (points.imag + rows / 2).clip(0.0, rows - 1.0).astype(np.int32)
    return x * rows + y


def _owners(points: Points, reach: float) -> NDArray[np.int32]:
    """A raster of the canvas that holds, in each cell, the vertex within reach of it."""
    owners = np.full(_RASTER, _FREE, np.int32)
    span = np.arange(-int(reach) - 1, int(reach) + 2)
    square = (span[:, None] + 1j * span).ravel()
    for limit in (reach, 0.8 * reach):  # where two reaches overlap, the nearer vertex wins
        disc = square[np.abs(square) <= limit]
        for v, point in enumerate(points):
            owners.put(_cells(point + disc), v)
    owners[[0, -1], :] = owners[:, [0, -1]] = _OUTSIDE
    return owners


@lru_cache(maxsize=64)
def _bulges(samples: int) -> NDArray[np.float32]:
    """How far each shift moves each of so many evenly spaced points of a curve."""
    controls = np.pad(_SHIFTS, ((0, 0), (1, 1)))
    return np.asarray(along(controls, np.linspace(0, 1, samples)), np.float32)


def _clearest(
    line: Points, edge: Edge, radius: float, owners: NDArray[np.int32], most: int
) -> tuple[Points, int]:
    """The gentlest of the first so many bends of a line that meets the fewest other vertices."""
    length = abs(line[3] - line[0]) or 1.0
    sideways = complex(1j * (line[3] - line[0]) / length * max(radius, 8))
    bulges = _bulges(8 + int(length / max(radius, 8) * 2.5))[:most]
    straight = np.linspace(line[0], line[3], bulges.shape[1], dtype=np.complex64)
    best, fewest = 0, len(straight) + 1
    for first, stop in pairwise([0, *(n for n in (1, 40, 160, 500, 1000) if n < most), most]):
        met = owners.take(_cells(straight + sideways * bulges[first:stop]))
        hits = ((met != _FREE) & (met != edge[0]) & (met != edge[1])).sum(axis=1)
        if hits.min() < fewest:
            best, fewest = first + int(hits.argmin()), int(hits.min())
        if fewest == 0 or radius < 8:  # among mere dots, a bend would only add to the tangle
            break
    return line + sideways * np.array([0, *_SHIFTS[best], 0]), fewest
