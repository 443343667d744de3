"""The problem as flat arrays of integers that are small enough for a machine word."""

import math
import sys
from array import array
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from tsp8viz.solver.instance import Instance, edges_of, members
from tsp8viz.solver.problem import Problem
from tsp8viz.solver.pruning import compiled
from tsp8viz.solver.pruning.compiled import Ints, loop, zeros
from tsp8viz.solver.step import Tour


class Watch(Protocol):
    """Called many times a second during long work, with any news. It may raise to end the work."""

    def __call__(self, tour: Tour | None = None, bound: int | None = None) -> None:
        """Take note of a tour, or of a lower bound on the node at hand, in units."""


def unwatched(tour: Tour | None = None, bound: int | None = None) -> None:
    """The watch that never interrupts."""


class Arcs(NamedTuple):
    """Each edge in both directions. The arcs from v are first[v] up to first[v + 1], by head."""

    first: Ints
    tail: Ints
    head: Ints
    cost: Ints  # in ticks; a forced arc has 8 spans taken off, so that it is always preferred


@dataclass(frozen=True, eq=False)
class Table:
    """The input's edges with their costs in ticks, which never overstate the true costs.

    Every tour has n edges and holds the input's forced ones, so it costs `base` units plus a
    whole number of grains. A grain is ``2 ** shift`` ticks, and ticks are rounded down.
    """

    problem: Problem
    watch: Watch
    base: int
    grain: int
    first: Ints
    tail: Ints
    head: Ints
    grains: list[int]  # for each arc
    most: int  # no arc counts for more grains than this
    long: bool = False  # whether ticks are Python's integers of any length

    @classmethod
    def of(cls, problem: Problem, watch: Watch = unwatched) -> "Table":
        """The table of a problem, in time linear in its edges."""
        G, units = problem.root, problem.units
        first, tail, head, costs = zeros(1), zeros(0), zeros(0), list[int]()
        for v in range(len(G)):
            watch()
            ends = list(members(G.N_U[v] | G.N_F[v]))
            tail.extend([v] * len(ends))
            head.extend(ends)
            costs += [units[(v, t) if v < t else (t, v)] for t in ends]
            first.append(len(head))
        forced = [
            a
            for v in range(len(G))
            if G.N_F[v]
            for a in range(first[v], first[v + 1])
            if G.N_F[v] >> head[a] & 1
        ]
        dearest = max(costs, default=0)
        for a in forced:
            costs[a] = dearest
        least = min(costs, default=0)
        for a in forced:
            costs[a] = least
        watch()
        grains = [cost - least for cost in costs]
        if (grain := math.gcd(*grains) or 1) > 1:
            watch()
            grains = [cost // grain for cost in grains]
        base = problem.units_of(edges_of(G.N_F)) + (len(G) - len(forced) // 2) * least
        return cls(problem, watch, base, grain, first, tail, head, grains, max(grains, default=0))

    @cached_property
    def n(self) -> int:
        """The number of vertices."""
        return len(self.first) - 1

    @cached_property
    def shift(self) -> int:
        """The largest shift at which no sum in the loops can pass 2 ** 63; or an ample one."""
        bits = self.n.bit_length()
        return bits + 16 if self.long else min(46, 56 - bits) - self._dearest_tour.bit_length()

    @property
    def _dearest_tour(self) -> int:
        return self.n * (self.most + 1)

    @cached_property
    def span(self) -> int:
        """More ticks than any tour costs. No multiplier is allowed to grow beyond it."""
        return self.ticks(self._dearest_tour) + 1

    @property
    def blur(self) -> int:
        """How many ticks of a gap may be due to rounding; 0 if a grain has ticks enough."""
        return self.n << 10 if self.shift < self.n.bit_length() + 10 else 0

    @cached_property
    def exact(self) -> "Table":
        """This table without rounding. Its loops run as plain Python."""
        return replace(self, long=True)

    @cached_property
    def cost(self) -> Ints:
        """The ticks of each arc."""
        cost, most = self.zeros(0), self.most
        up, down = max(self.shift, 0), max(-self.shift, 0)
        for at in range(0, len(self.grains), 100_000):
            self.watch()
            some = self.grains[at : at + 100_000]
            cost.extend([(each if each < most else most) << up >> down for each in some])
        return cost

    def below(self, tour: Tour) -> "Table":
        """The table for beating a tour, in which no edge counts for more than the whole tour."""
        return replace(self, most=min(self.most, self.grains_of(tour)))

    def grains_of(self, tour: Tour) -> int:
        """A tour's cost in grains."""
        return (tour.units - self.base) // self.grain

    def ticks(self, grains: int) -> int:
        """Grains as ticks, rounded down."""
        return grains << self.shift if self.shift >= 0 else grains >> -self.shift

    def units(self, ticks: int) -> int:
        """The least that a tour of at least so many ticks can cost, in the problem's units."""
        grains = -(-ticks >> self.shift) if self.shift >= 0 else ticks << -self.shift
        return self.base + grains * self.grain

    def zeros(self, size: int) -> Ints:
        """Room for numbers of ticks."""
        return [0] * size if self.long else zeros(size)

    def run(self, function: Callable[..., Any], *arguments: Any) -> Any:
        """Call one of the inner loops."""
        return compiled.COMPILER.run(function, self.cost, self.watch, *arguments)

    def arcs(self, G: Instance) -> Arcs:
        """The arcs that are left in an instance."""
        size = sum(map(int.bit_count, G.N_U + G.N_F))
        arcs = Arcs(zeros(self.n + 1), zeros(size), zeros(size), self.zeros(size))
        width = 8 * (self.n // 64 + 1)
        sets = b"".join([each.to_bytes(width, "little") for each in G.N_U + G.N_F])
        words = array("q", sets)
        if sys.byteorder == "big":
            words.byteswap()
        self.run(_select, self.first, self.head, self.cost, words, 8 * self.span, *arcs)
        return arcs


@loop
def _select(
    all_first: Ints, all_head: Ints, all_cost: Ints, words: Ints, discount: int,
    first: Ints, tail: Ints, head: Ints, cost: Ints,
) -> None:  # fmt: skip
    """Copy the arcs that are in N_U or N_F, which `words` holds one after the other."""
    n, size = len(first) - 1, 0
    width = n // 64 + 1
    for v in range(n):
        for a in range(all_first[v], all_first[v + 1]):
            t = all_head[a]
            forced = words[(n + v) * width + (t >> 6)] >> (t & 63) & 1
            if forced or words[v * width + (t >> 6)] >> (t & 63) & 1:
                tail[size], head[size], cost[size] = v, t, all_cost[a] - forced * discount
                size += 1
        first[v + 1] = size
