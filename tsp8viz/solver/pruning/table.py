"""The problem as flat arrays of integers that are small enough for a machine word."""

import math
import sys
from array import array
from dataclasses import dataclass, replace
from functools import cached_property
from heapq import nsmallest
from itertools import pairwise
from typing import Any, NamedTuple

from tsp8viz.solver.instance import Instance, edges_of
from tsp8viz.solver.problem import Problem
from tsp8viz.solver.pruning.compiled import COMPILER, Ints, Loop, loop, zeros
from tsp8viz.solver.step import Tour
from tsp8viz.solver.watch import Watch, unwatched, watched

LARGE = 30_000  # with more work than this in one 1-tree, plain Python would hold up a time limit


class Arcs(NamedTuple):
    """Each edge in both directions. The arcs from v are first[v] up to first[v + 1], by head."""

    first: Ints
    tail: Ints
    head: Ints
    cost: Ints  # in ticks; a forced arc has 8 spans taken off, so that it is always preferred


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    """The input's edges with their costs in ticks, which never overstate the true costs.

    Every tour has n edges and holds the input's forced ones, so it costs `base` units plus a
    whole number of grains. A grain is ``2 ** shift`` ticks, and ticks are rounded down.
    """

    problem: Problem
    watch: Watch
    n: int
    base: int
    grain: int  # in units
    first: Ints
    head: Ints
    grains: list[int]  # for each arc
    most: int  # no arc counts for more grains than this
    long: bool = False  # whether ticks are Python's integers of any length

    @classmethod
    def of(cls, problem: Problem, watch: Watch = unwatched) -> "Table":
        """The table of a problem."""
        n, forced = len(problem.root), edges_of(problem.root.N_F)
        costs = dict(problem.units)
        for edge in forced:
            del costs[edge]
        least = min(costs.values(), default=0)
        grain = math.gcd(*[units - least for units in costs.values()]) or 1
        costs.update(dict.fromkeys(forced, least))
        rows: list[dict[int, int]] = [{} for _ in range(n)]
        for (v, t), units in watched(costs.items(), watch):
            rows[v][t] = rows[t][v] = (units - least) // grain
        first, head, grains = zeros(1), zeros(0), list[int]()
        for row in rows:
            watch()
            head.extend(ends := sorted(row))
            grains += map(row.__getitem__, ends)
            first.append(len(head))
        base = problem.units_of(forced) + (n - len(forced)) * least
        return cls(problem, watch, n, base, grain, first, head, grains, max(grains, default=0))

    @cached_property
    def shift(self) -> int:
        """The largest shift at which no sum in the loops can pass 2 ** 63; or an ample one."""
        bits, dearest_tour = self.n.bit_length(), self.n * (self.most + 1)
        return bits + 16 if self.long else min(46, 56 - bits) - dearest_tour.bit_length()

    @cached_property
    def span(self) -> int:
        """More ticks than any tour costs. No multiplier is allowed to grow beyond it."""
        return self.ticks(self.n * (self.most + 1)) + 1

    @property
    def blur(self) -> int:
        """How many ticks of a gap may be due to rounding; 0 if a grain has ticks enough."""
        return self.n << 10 if self.shift < self.n.bit_length() + 10 else 0

    @cached_property
    def exact(self) -> "Table":
        """The same table without rounding. Its loops run as plain Python."""
        return replace(self, long=True)

    @cached_property
    def cost(self) -> Ints:
        """The ticks of each arc."""
        cost, most, grains = self.zeros(0), self.most, watched(self.grains, self.watch)
        up, down = max(self.shift, 0), max(-self.shift, 0)
        cost.extend([(each if each < most else most) << up >> down for each in grains])
        return cost

    def plain_bound(self) -> int:
        """A bound in units that needs no loop: each vertex pays half of its two cheapest edges."""
        twice = 0
        for low, high in pairwise(self.first):
            self.watch()
            twice += sum(nsmallest(2, self.grains[low:high]))
        return self.base + (twice + 1) // 2 * self.grain

    def below(self, tour: Tour) -> "Table":
        """The table for beating a tour, in which no edge counts for more than that whole tour."""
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

    @property
    def work(self) -> int:
        """Roughly the operations in one 1-tree of the whole input."""
        return len(self.head) + self.n * self.n // 8

    @property
    def allowance(self) -> int:
        """Roughly the operations that one call of a loop can do in a fiftieth of a second."""
        return 100 * LARGE if COMPILER.loops and not self.long else LARGE

    def run(self, function: Loop, *arguments: Any) -> Any:
        """Call one of the inner loops."""
        self.watch()
        if self.long:
            return function(*arguments)
        if not COMPILER.loops and self.work > LARGE:
            COMPILER.load(self.watch)
        return COMPILER.run(function, arguments, self.watch)

    def arcs(self, G: Instance) -> Arcs:
        """The arcs that are left in an instance."""
        sets, width = G.N_U + G.N_F, 8 * (self.n // 64 + 1)
        size = sum(map(int.bit_count, sets))
        arcs = Arcs(zeros(self.n + 1), zeros(size), zeros(size), self.zeros(size))
        words = array("q", b"".join([each.to_bytes(width, "little") for each in sets]))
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
