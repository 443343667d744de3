"""Good tours, with no promise that they are the best."""

from array import array
from bisect import bisect
from collections.abc import Sequence

from tsp8viz.solver.problem import Problem
from tsp8viz.solver.pruning.compiled import Ints, zeros
from tsp8viz.solver.pruning.lin_kernighan import DEPTH, NEAR, RECORDS, improve
from tsp8viz.solver.pruning.rotations import mended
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
    inner = {v for v in range(table.n) if G.d_F(v) > 1}
    left = dict.fromkeys(sorted(range(table.n), key=inner.__contains__))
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


def lowest(table: Table, rank: Sequence[int], count: int) -> Ints:
    """For each vertex in turn, so many of its arcs of lowest rank, padded with -1."""
    arcs = zeros(0)
    for v in range(table.n):
        table.watch()
        low, high = table.first[v], table.first[v + 1]
        after = bisect(table.head, v, low, high)  # in ties, let not all choose the same vertices
        row = sorted([*range(after, high), *range(low, after)], key=rank.__getitem__)
        arcs.extend((row + [-1] * count)[:count])
    return arcs


def polished(
    table: Table, arcs: Arcs, near: Ints, pi: Ints, order: Sequence[int], kicks: int, seed: int
) -> Ints:
    """An order of the vertices, improved along the `near` arcs of the input."""
    n, records, more = table.n, 0, True
    now, best, stack = array("q", order), array("q", order), array("q", [*order, *[1] * n])
    place = array("q", sorted(range(n), key=order.__getitem__))
    moves, state = zeros(5 * DEPTH), table.zeros(0)
    state.extend([n, kicks if n > 4 else 0, seed * 7919 % 2147483646 + 1, 0, 0])
    graph = arcs.first, arcs.head, arcs.cost, pi, table.span, near
    while more:
        effort = table.allowance // (5000 + 10 * n) + 1
        more = table.run(improve, *graph, now, place, best, stack, moves, state, effort)
        if more and state[RECORDS] > records:
            records = state[RECORDS]
            table.watch(as_tour(table.problem, best))
    return best


def good_tour(
    table: Table, arcs: Arcs, rank: Ints, pi: Ints, order: Sequence[int], kicks: int, seed: int
) -> Tour | None:
    """A tour made from an order of the vertices, with a liking for the arcs of lowest rank."""
    near = lowest(table, rank, NEAR)
    order = polished(table, arcs, near, pi, order, kicks, seed)
    if (tour := as_tour(table.problem, order)) is None:
        order = polished(table, arcs, near, pi, mended(table, order, seed), kicks, seed)
        tour = as_tour(table.problem, order)
    table.watch(tour)
    return tour


def first_tour(table: Table) -> tuple[Table, Tour | None]:
    """A good tour if one turns up soon, and the table with which to go on."""
    order: Sequence[int] = nearest_neighbour(table)
    best = as_tour(table.problem, order)
    table.watch(best)
    table.watch(bound=table.plain_bound())
    while True:
        arcs = table.arcs(table.problem.root)
        best = better(best, good_tour(table, arcs, arcs.cost, zeros(table.n), order, 0, 0))
        # A few huge weights can round all the others to nothing. A tour without them ends that.
        if not (best and table.blur and table.below(best).shift > table.shift):
            return table, best
        table, order = table.below(best), best.vertices
