"""Run the search to its end, or to a time limit, and report the answer."""

import math
import time
from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

import networkx as nx

from tsp8viz.solver.problem import Cost, Pair, Weight, prepare
from tsp8viz.solver.search import onward, start


@dataclass(frozen=True)
class Result:
    """The answer of `solve`.

    Attributes
    ----------
    tour : list or None
        The best tour found, each vertex once.
    cost : number
        Its cost, or infinity without a tour.
    optimal : bool
        Whether the search finished. Only then does ``tour is None`` mean that no tour exists.
    nodes : int
        The nodes of the search tree that were visited.
    rule_counts : Counter
        How often each case fired, by its label.
    explanation : str
        The answer as a sentence; with no tour, the reason.
    """

    tour: list[Hashable] | None
    cost: Cost
    optimal: bool
    nodes: int
    rule_counts: Counter[str]
    explanation: str


def solve(
    graph: nx.Graph,
    forced: Iterable[Pair] = (),
    *,
    weight: Weight = "weight",
    prune: bool = True,
    time_limit: float | None = None,
) -> Result:
    """Find a cheapest tour. The arguments are those of `steps`, with a limit in seconds.

    >>> import networkx as nx
    >>> solve(nx.cycle_graph("ABCD")).tour
    ['A', 'B', 'C', 'D']
    """
    deadline = time.monotonic() + (math.inf if time_limit is None else time_limit)
    problem = prepare(graph, forced, weight)
    nodes, counts, why = 1, Counter[str](), ""
    for step in onward(start(problem, prune)):
        if step.kind == "branch":
            counts[str(step.rule)] += 1
        elif step.kind in ("force", "delete"):
            nodes += 1
        elif step.kind == "infeasible" and step.parent is None:
            why = step.explanation
        if time.monotonic() > deadline:
            break
    finished = step.kind == "done"
    tour = [problem.labels[v] for v in step.incumbent.vertices] if step.incumbent else None
    why = why or (step.explanation if finished else "The search was stopped before its end.")
    return Result(tour, step.best, finished, nodes, counts, why)
