"""The Held–Karp bound on one instance: how long to climb, and what follows from the result."""

from collections.abc import Sequence
from itertools import compress

from tsp8viz.solver.instance import Edge, Instance
from tsp8viz.solver.pruning.compiled import Ints, zeros
from tsp8viz.solver.pruning.heuristic import as_tour, better
from tsp8viz.solver.pruning.one_tree import NO_TREE, TOUR, climb, surcharges
from tsp8viz.solver.pruning.table import Table
from tsp8viz.solver.step import Tour

P = dict(
    batch=10,
    pace=1024,
    gain=16,
    stalls=3,
    keep=3,
    rgain=300,
    rkeep=3,
    floor=8,
    kicks=1.0,
    every=64,
    tk=0.5,
    again=0,
    skip=0,
)


class Ascent:
    """A search for multipliers that raise the bound on an instance. It lives for one step.

    The instance must be reduced. Ticks never overstate a cost and all the arithmetic is exact, so
    the bound holds whatever the multipliers are.
    """

    def __init__(self, table: Table, G: Instance, pi: Sequence[int], tour: Tour | None) -> None:
        n = table.n
        self.table, self.G, self.tour, self.arcs = table, G, tour, table.arcs(G)
        self.outcome: int | None = None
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
    def ticks(self) -> int:
        """Their bound."""
        return self._best[-1]

    @property
    def goal(self) -> int:
        """The grains that a tour must stay below to be of interest."""
        table = self.table
        return table.grains_of(self.tour) if self.tour else table.n * table.most + 1

    @property
    def gap(self) -> int:
        """By how many ticks the bound may rise and still leave room for such a tour."""
        return self.table.ticks(self.goal - 1) - self.ticks

    @property
    def closed(self) -> bool:
        """Whether the instance is proved to hold no such tour."""
        return self.outcome == NO_TREE or self.gap < 0

    @property
    def blurred(self) -> bool:
        """Whether so little is missing that rounding may be to blame."""
        return not self.closed and self.gap < self.table.blur

    def climb(self, trees: int, pace: int) -> None:
        """Try some more 1-trees. One that is a tour is kept if it is the best so far."""
        table, goal = self.table, self.goal
        self.outcome = table.run(
            climb, *self.arcs, table.span, self._pi, self._drift, self._best, self._votes,
            self._tree, self._key, self._order, zeros(table.n),
            trees, pace, table.ticks(goal - 1), table.ticks(goal),
        )  # fmt: skip
        if self.outcome == TOUR:
            cycle = Instance.of(table.n, edges := self._edges()).force(edges).cycle_through(0)
            self.tour = better(self.tour, as_tour(table.problem, cycle))
        if self.outcome != NO_TREE:
            table.watch(self.tour, table.units(self.ticks))

    def rise(self, pace: int, batches: int, gain: int, stalls: int) -> int:
        """Climb in batches, more slowly after each poor one. Returns the last pace."""
        for _ in range(batches):
            before = self.gap
            self.climb(P["batch"], pace)
            if self.closed or self.blurred or self.outcome == TOUR:
                break
            if (before - self.gap) * gain < before:
                pace, stalls = max(1, pace * P["keep"] // 6), stalls - 1
                if not stalls:
                    break
        return pace

    def evidence(self) -> tuple[list[Edge], Ints]:
        """The best 1-tree, and for each arc the ticks that using it would add to the bound."""
        table, (first, _, head, cost) = self.table, self.arcs
        extra = table.zeros(len(head))
        scratch = self._tree, self._key, self._order, table.zeros(table.n)
        table.run(surcharges, first, head, cost, table.span, self.pi, *scratch, extra)
        return self._edges(), extra

    def ruled_out(self, extra: Ints) -> list[Edge]:
        """The edges whose use would close the gap."""
        (first, _, head, _), gap, edges = self.arcs, self.gap, list[Edge]()
        for v in range(self.table.n):
            self.table.watch()
            edges += [
                (v, head[a])
                for a in range(first[v], first[v + 1])
                if extra[a] > gap and v < head[a]
            ]
        return edges

    def doubts(self) -> dict[Edge, int]:
        """For each edge that some 1-trees used, the pairs of 1-trees that disagree on it."""
        votes, (_, tail, head, _) = dict[Edge, int](), self.arcs
        for a in compress(range(len(head)), self._votes):
            v, t = tail[a], head[a]
            edge = (v, t) if v < t else (t, v)
            votes[edge] = votes.get(edge, 0) + self._votes[a]
        trees = sum(votes.values()) // self.table.n
        return {edge: count * (trees - count) for edge, count in votes.items() if count < trees}

    def exactly(self) -> "Ascent":
        """The same ascent, to be continued without rounding."""
        exact = self.table.exact
        pi = [
            max(-exact.span, min(exact.span, p << exact.shift - self.table.shift)) for p in self.pi
        ]
        return Ascent(exact, self.G, pi, self.tour)

    def _edges(self) -> list[Edge]:
        ends = ((self.arcs.tail[a], self.arcs.head[a]) for a in self._tree)
        return sorted([(v, t) if v < t else (t, v) for v, t in ends])
