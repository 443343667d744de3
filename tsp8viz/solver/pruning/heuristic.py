"""Good tours, with no promise that they are the best."""

from array import array
from collections.abc import Sequence

from tsp8viz.solver.problem import Problem
from tsp8viz.solver.pruning import compiled
from tsp8viz.solver.pruning.compiled import Ints, zeros
from tsp8viz.solver.pruning.lin_kernighan import DEPTH, NEAR, RECORD, improve
from tsp8viz.solver.pruning.table import Arcs, Table
from tsp8viz.solver.step import Tour, around


def as_tour(problem: Problem, order: Sequence[int]) -> Tour | None:
    """The tour through all vertices in this order, if it uses only edges, and every forced one."""
    G, edges = problem.root, around(order)
    if not all((G.N_U[v] | G.N_F[v]) >> t & 1 for v, t in edges):
        return None
    if 2 * sum(G.N_F[v] >> t & 1 for v, t in edges) < sum(map(int.bit_count, G.N_F)):
        return None
    at = order.index(0)
    rest = (*order[at + 1 :], *order[:at])
    return Tour((0, *min(rest, rest[::-1])), problem.units_of(edges))


def better(old: Tour | None, new: Tour | None) -> Tour | None:
    """The cheaper of two tours; the old one in a tie."""
    return new if new and (old is None or new.units < old.units) else old


def nearest_neighbour(table: Table) -> list[int]:
    """All vertices, each followed by a forced neighbour or else the nearest one that is left.

    A path of forced edges is entered at an end. At a dead end the order jumps to any vertex.
    """
    G, head = table.problem.root, table.head
    left = dict.fromkeys(sorted(range(table.n), key=lambda v: G.d_F(v) > 1))
    inner = {v for v in left if G.d_F(v) > 1}
    order, v = list[int](), next(iter(left))
    while True:
        table.watch()
        order.append(v)
        del left[v]
        if not left:
            return order
        arcs = [a for a in range(table.first[v], table.first[v + 1]) if head[a] in left]
        forced = [a for a in arcs if G.N_F[v] >> head[a] & 1] if G.N_F[v] else []
        arcs = forced or [a for a in arcs if head[a] not in inner]
        v = head[min(arcs, key=table.grains.__getitem__)] if arcs else next(iter(left))


def candidates(table: Table, arcs: Arcs, rank: Ints) -> Ints:
    """For each vertex its NEAR arcs of lowest rank, padded with -1."""
    near = zeros(0)
    for v in range(table.n):
        table.watch()
        row = sorted(range(arcs.first[v], arcs.first[v + 1]), key=rank.__getitem__)
        near.extend((row + [-1] * NEAR)[:NEAR])
    return near


def polish(
    table: Table,
    arcs: Arcs,
    near: Ints,
    pi: Sequence[int],
    order: Sequence[int],
    kicks: int,
    seed: int,
) -> tuple[Tour | None, Sequence[int]]:
    """Improve an order of the vertices. Returns the tour, if it has become one, and the order."""
    n, problem = table.n, table.problem
    place = array("q", sorted(range(n), key=order.__getitem__))
    now, best = array("q", order), array("q", order)
    queue, moves = array("q", [*order, *[1] * n]), zeros(5 * DEPTH)
    state = array("q", [n, kicks if n > 4 else 0, seed * 7919 % 2147483646 + 1, 0, 0])
    graph = arcs.first, arcs.head, arcs.cost, array("q", pi), table.span, near
    record, more = -1, True
    while more:
        effort = 500 if compiled.COMPILER.compiled else 5
        more = table.run(improve, *graph, now, place, best, queue, moves, state, effort)
        if state[RECORD] > record or not more:
            record, tour = state[RECORD], as_tour(problem, best)
            table.watch(tour)
    return tour, best


def first_tour(table: Table) -> tuple[Table, Tour | None]:
    """A good tour if one turns up, and the table with which to go on."""
    order: Sequence[int] = nearest_neighbour(table)
    best = as_tour(table.problem, order)
    table.watch(best)
    while True:
        arcs = table.arcs(table.problem.root)
        near = candidates(table, arcs, arcs.cost)
        tour, order = polish(table, arcs, near, zeros(table.n), order, 0, 0)
        for attempt in range(8):
            if tour:
                break
            tour, order = polish(table, arcs, near, zeros(table.n), order, 1 << attempt, attempt)
        best = better(best, tour)
        # A few huge weights can round all the others to nothing. A tour without them ends that.
        if not (best and table.blur and table.below(best).shift > table.shift):
            return table, best
        table = table.below(best)
