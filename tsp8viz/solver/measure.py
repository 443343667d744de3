"""The measure of an instance: Eq. 1 under the vertex weights of Eq. 26."""

import math
from collections.abc import Mapping
from types import MappingProxyType

from tsp8viz.solver.instance import Instance
from tsp8viz.solver.rules import PAPER_DEGREE

WEIGHTS: Mapping[str, float] = MappingProxyType(
    {
        "f3": 0.116721,
        "u3": 0.208484,
        "f4": 0.259479,
        "u4": 0.454189,
        "f5": 0.349250,
        "u5": 0.636671,
        "f6": 0.406731,
        "u6": 0.779985,
        "f7": 0.464212,
        "u7": 0.899136,
        "f8": 0.511412,
        "u8": 1.0,
    }
)


def weight_of(vertex_type: str, weights: Mapping[str, float] = WEIGHTS) -> float:
    """The weight of a vertex of this type: 0 below degree 3 and with two forced edges.

    The paper has no weights above degree 8. Such a vertex weighs what it would at degree 8, so
    that the measure still never rises.
    """
    if not vertex_type:
        return 0.0
    return weights.get(f"{vertex_type[0]}{min(int(vertex_type[1:]), PAPER_DEGREE)}", 0.0)


def measure(G: Instance, weights: Mapping[str, float] = WEIGHTS) -> float:
    """The sum of the weights of all vertices."""
    return math.fsum(weight_of(G.type(v), weights) for v in range(len(G)))
