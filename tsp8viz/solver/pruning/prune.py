"""The steps that pruning adds to the search."""

from collections.abc import Sequence
from dataclasses import replace

from tsp8viz.solver.event import Event
from tsp8viz.solver.instance import edges_of
from tsp8viz.solver.pruning.bound import Ascent, Effort
from tsp8viz.solver.pruning.compiled import COMPILER, Ints
from tsp8viz.solver.pruning.heuristic import better, first_tour, good_tour, nearest_neighbour
from tsp8viz.solver.pruning.one_tree import NO_TREE
from tsp8viz.solver.pruning.table import Arcs, Table
from tsp8viz.solver.reductions import hopeless, one_pass
from tsp8viz.solver.step import Bound, Step, Tour
from tsp8viz.solver.watch import Watch

TINY = 12  # up to this many vertices, loading numba would take longer than the whole search
LAST_ROUND = 4  # the root is bounded in rounds 0 to 4, and again for as long as the tour improves
HUNT_EVERY = 64  # below the root, the heuristic has another turn once in so many nodes


def with_first_tour(start: Step, watch: Watch) -> Step:
    """The start step of a pruned search."""
    G = start.instance
    event = hopeless(G) or one_pass(G, edges_of(G.N_F))
    if event and event.kind == "infeasible":  # the next step will say so
        return start
    table, tour = first_tour(Table.of(start.problem, watch))
    return replace(start, incumbent=tour, bound=Bound(table, (0,) * len(G), table.base))


def use_bound(step: Step) -> Step:
    """The step that bounds a reduced instance, and closes its node or rules out edges."""
    assert step.bound is not None
    table, uses = step.bound.table, step.bound.uses
    if table.n > TINY and table.most:  # without weights, one 1-tree often settles it
        COMPILER.load(table.watch)
    effort, kicks = plan(step, table.n, uses)
    ascent = Ascent(table, step.instance, step.bound.pi, step.incumbent).rise(effort)
    if ascent.outcome == NO_TREE:
        return step.then(Event("prune", "no 1-tree"), bound=Bound(table, (), None))

    finder = "" if ascent.tour is step.incumbent else "1-tree"
    if kicks and not ascent.closed:
        tour = hunt(ascent, kicks, seed=step.nodes + uses)
        ascent.tour, finder = tour, finder if tour is ascent.tour else "heuristic"

    tree, extra = ascent.evidence()
    bound = Bound(ascent.table, tuple(ascent.pi), ascent.units)
    if ascent.closed:
        event = Event("prune", "bound closes", one_tree=tree, finder=finder)
        return step.then(event, ascent.tour, bound if ascent.tour else bound._replace(units=None))
    again = step.parent is None and (uses < LAST_ROUND or bool(finder))
    event = Event("prune", "bound", deleted=ascent.ruled_out(extra), one_tree=tree, finder=finder)
    bound = bound._replace(doubts=ascent.doubts(), uses=uses + 1, due=again)
    return step.then(event, ascent.tour, bound)


def plan(step: Step, n: int, uses: int) -> tuple[Effort, int]:
    """How hard to climb at this use of the bound, and how many kicks the heuristic gets.

    The root begins cheaply, since each round leaves the next a thinner graph. Its last round is
    patient, because a graph with many ties gives no gain for a long time and then all of it.
    """
    if step.parent:
        return Effort(10, 1000, 3, 16), 0 if step.nodes % HUNT_EVERY else n
    kicks = n * min(n, 500) * 3 ** min(uses, LAST_ROUND) // 3000 if uses else 0
    if uses < LAST_ROUND:
        return Effort(min(10, 4 + 6 * uses), 3**uses, 3 + 2 * uses, 300), kicks
    return Effort(min(1000, 20 + n * n // 25), 1000, 6, 32), kicks


def promise(table: Table, pi: Sequence[int]) -> tuple[Arcs, Ints]:
    """The input's arcs, and what each would add to the bound: the less, the more promising."""
    whole = Ascent(table, table.problem.root, pi, None)
    return whole.arcs, whole.evidence()[1]


def hunt(ascent: Ascent, kicks: int, seed: int) -> Tour | None:
    """The best tour after another turn of the heuristic, guided by the multipliers."""
    table, best = ascent.table, ascent.tour
    order = best.vertices if best else nearest_neighbour(table)
    arcs, rank = promise(table, ascent.pi)
    kicks //= 30 if table.long else 1
    return better(best, good_tour(table, arcs, rank, ascent.pi, order, kicks, seed))
