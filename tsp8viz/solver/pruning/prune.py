"""The steps that pruning adds to the search."""

from dataclasses import replace

from tsp8viz.solver.event import Event
from tsp8viz.solver.instance import edges_of
from tsp8viz.solver.pruning.bound import Ascent, P
from tsp8viz.solver.pruning.heuristic import (
    better,
    candidates,
    first_tour,
    nearest_neighbour,
    polish,
)
from tsp8viz.solver.pruning.one_tree import FULL_STEP, NO_TREE
from tsp8viz.solver.pruning.table import Table, Watch
from tsp8viz.solver.reductions import hopeless, one_pass
from tsp8viz.solver.step import Bound, Step, Tour


def with_first_tour(start: Step, watch: Watch) -> Step:
    """The start step of a pruned search."""
    G = start.instance
    event = hopeless(G) or one_pass(G, edges_of(G.N_F))
    if event and event.kind == "infeasible":
        return start
    table, tour = first_tour(Table.of(start.problem, watch))
    return replace(start, incumbent=tour, bound=Bound(table, (0,) * len(G), table.base))


def hunt(ascent: Ascent, kicks: int, seed: int) -> Tour | None:
    table = ascent.table
    whole = Ascent(table, table.problem.root, ascent.pi, ascent.tour)
    _, extra = whole.evidence()
    near = candidates(table, whole.arcs, extra)
    order = ascent.tour.vertices if ascent.tour else nearest_neighbour(table)
    return better(ascent.tour, polish(table, whole.arcs, near, ascent.pi, order, kicks, seed)[0])


def use_bound(step: Step) -> Step:
    """The step that bounds a reduced instance."""
    old = step.bound
    assert old is not None
    ascent = Ascent(old.table, step.instance, old.pi, step.incumbent)
    n, root = old.table.n, step.parent is None
    pace = FULL_STEP
    if root:
        pace = ascent.rise(P["pace"], 3**old.uses, P["rgain"], 3 + 2 * old.uses)
    else:
        ascent.rise(P["pace"], 1000, P["gain"], P["stalls"])
    if ascent.blurred:
        ascent = ascent.exactly()
        ascent.rise(P["pace"], 1000, P["gain"], P["stalls"])
    cause = "bound"
    found = ascent.tour
    if not ascent.closed and not ascent.table.long:
        if root and old.uses:
            ascent.tour = hunt(ascent, int(P["kicks"] * n * n * 3**old.uses) // 1000, old.uses)
        elif not root and not old.uses and step.nodes % P["every"] == 0:
            ascent.tour = hunt(ascent, int(P["tk"] * P["every"]), step.nodes)
    finder = (
        "heuristic" if ascent.tour is not found else "1-tree" if found is not step.incumbent else ""
    )
    if ascent.outcome == NO_TREE:
        return step.then(Event("prune", "no 1-tree"), bound=old._replace(units=None))
    tree, extra = ascent.evidence()
    units = max(old.units, ascent.table.units(ascent.ticks))
    if ascent.closed:
        event = Event("prune", "bound closes", one_tree=tree, finder=finder)
        return step.then(event, ascent.tour, old._replace(units=units))
    deleted = ascent.ruled_out(extra)
    if root:
        due = old.uses < 3 or ascent.tour is not step.incumbent
    else:
        due = bool(P["again"]) and len(deleted) * P["again"] > n
    bound = Bound(ascent.table, tuple(ascent.pi), units, ascent.doubts(), min(old.uses + 1, 4), due)
    event = Event("prune", "bound", deleted=deleted, one_tree=tree, finder=finder)
    return step.then(event, ascent.tour, bound)
