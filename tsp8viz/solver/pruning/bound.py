"""The Held–Karp bound on one instance: how long to climb, and what follows from the result."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

from tsp8viz.solver.instance import Edge, Instance
from tsp8viz.solver.pruning.compiled import Ints, zeros
from tsp8viz.solver.pruning.heuristic import as_tour, better
from tsp8viz.solver.pruning.one_tree import CLIMBING, FULL_STEP, NO_TREE, TOUR, climb, surcharges
from tsp8viz.solver.pruning.table import Table
from tsp8viz.solver.step import Tour

BEYOND = 14  # an ascent first aims past the goal by one part in 2 ** BEYOND
NEAR = 4  # a stall within so many of those parts may be a tie


class Effort(NamedTuple):
    """How long an ascent goes on. It tries 1-trees in batches, and halves its pace at a stall."""

    trees: int  # in one batch
    batches: int  # at most
    stalls: int  # at most
    share: int  # a batch stalls if it closes less of the gap than one part in so many


class Ascent:
    """A search for multipliers that raise the bound on an instance. It lives for one step.

    Ticks never overstate a cost and all the arithmetic is exact, so the bound holds whatever the
    multipliers are. The forced edges must pass the infeasibility tests of Algorithm 1.
    """

    def __init__(self, table: Table, G: Instance, pi: Sequence[int], tour: Tour | None) -> None:
        n = table.n
        self.table, self.G, self.tour, self.arcs = table, G, tour, table.arcs(G)
        self.outcome = CLIMBING
        self._pi, self._best = table.zeros(0), table.zeros(0)
        self._pi.extend(pi)
        self._best.extend([*pi, -8 * n * table.span])
        self._drift, self._votes = zeros(n), zeros(len(self.arcs.head))
        self._tree, self._key, self._order = zeros(n), table.zeros(n), zeros(n)

    @property
    def pi(self) -> Ints:
        """The best multipliers so far."""
        return self._best[:-1]

    @property
    def units(self) -> int:
        """Their bound, rounded up to a cost that a tour can have."""
        return self.table.units(self._best[-1])

    @property
    def goal(self) -> int:
        """The grains that a tour must stay below to be of interest."""
        table = self.table
        return table.grains_of(self.tour) if self.tour else table.n * table.most + 1

    @property
    def gap(self) -> int:
        """By how many ticks the bound may rise and still leave room for such a tour."""
        return self.table.ticks(self.goal - 1) - self._best[-1]

    @property
    def closed(self) -> bool:
        """Whether the instance is proved to hold no such tour."""
        return self.outcome == NO_TREE or self.gap < 0

    def rise(self, effort: Effort) -> "Ascent":
        """Raise the bound. Returns this ascent, or its sequel in long integers if it needs one.

        A climb creeps up on its target from below. With weights as fine as floats, one aimed at
        the goal would never pass it, and every node would look like a tie. So it first aims a
        little beyond, and at the goal itself only if it then stalls close by.
        """
        table = self.table
        beyond = (table.ticks(self.goal) >> BEYOND) - table.ticks(1)
        if beyond > 0 and not table.long:
            ascent = self._aim(effort, beyond)
            if ascent is not self or self.closed or self.gap > NEAR * beyond:
                return ascent
        return self._aim(effort, 0)

    def _aim(self, effort: Effort, beyond: int) -> "Ascent":
        pace, stalls = FULL_STEP, 0
        for _ in range(effort.batches):
            before = self.gap
            self._climb(effort.trees, pace, beyond)
            if self.closed:
                break
            if self.gap < self.table.blur:
                return self._without_rounding().rise(effort)
            if (before - self.gap) * effort.share <= before:
                pace, stalls = pace // 2, stalls + 1
                if stalls == effort.stalls:
                    break
        return self

    def evidence(self) -> tuple[list[Edge], Ints]:
        """The best 1-tree, and for each arc the ticks that using it would add to the bound."""
        table, (first, _, head, cost) = self.table, self.arcs
        extra = table.zeros(len(head))
        scratch = self._tree, self._key, self._order, table.zeros(table.n)
        table.run(surcharges, first, head, cost, table.span, self.pi, *scratch, extra)
        return sorted(map(self._edge, self._tree)), extra

    def ruled_out(self, extra: Ints) -> list[Edge]:
        """The edges whose use would close the gap."""
        (first, _, head, _), gap, edges = self.arcs, self.gap, list[Edge]()
        for v in range(self.table.n):
            self.table.watch()
            arcs = range(first[v], first[v + 1])
            edges += [(v, head[a]) for a in arcs if extra[a] > gap and v < head[a]]
        return edges

    def doubts(self) -> dict[Edge, int]:
        """For each edge, how many pairs of the 1-trees disagree on it, unless none do."""
        votes = dict[Edge, int]()
        for a in compress(range(len(self._votes)), self._votes):
            edge = self._edge(a)
            votes[edge] = votes.get(edge, 0) + self._votes[a]
        trees = sum(votes.values()) // self.table.n
        return {edge: count * (trees - count) for edge, count in votes.items() if count < trees}

    def _climb(self, trees: int, pace: int, beyond: int) -> None:
        """Try some more 1-trees. One that is a tour is kept if it is the best so far."""
        table, goal = self.table, self.goal
        at_once = table.allowance // table.work + 1
        for done in range(0, trees, at_once):
            self.outcome = table.run(
                climb, *self.arcs, table.span, self._pi, self._drift, self._best, self._votes,
                self._tree, self._key, self._order, zeros(table.n),
                min(at_once, trees - done), pace, table.ticks(goal - 1), table.ticks(goal) + beyond,
            )  # fmt: skip
            if self.outcome == TOUR:
                edges = list(map(self._edge, self._tree))
                cycle = Instance.of(table.n, edges).force(edges).cycle_through(0)
                self.tour = better(self.tour, as_tour(table.problem, cycle))
            if self.outcome == TOUR or self.closed:
                return
            table.watch(self.tour, self.units)

    def _without_rounding(self) -> "Ascent":
        exact = self.table.exact
        finer, span = exact.shift - self.table.shift, exact.span
        pi = [max(-span, min(span, each << finer)) for each in self.pi]
        return Ascent(exact, self.G, pi, self.tour)

    def _edge(self, a: int) -> Edge:
        v, t = self.arcs.tail[a], self.arcs.head[a]
        return (v, t) if v < t else (t, v)
