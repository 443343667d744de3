"""The unpruned search against brute force and published tour counts."""

import math
import os
import random
import subprocess
import sys
from itertools import islice, pairwise

import networkx as nx
import pytest

from tests.oracles import all_tours, brute_force, cost_of, edge_set, random_instance, tour_edges
from tsp8viz import examples, solve, steps

COUNTS = {
    "K6": (nx.complete_graph(6), 60),  # (n - 1)! / 2
    "K9": (nx.complete_graph(9), 20_160),
    "Petersen": (examples.petersen(), 0),
    "Tutte": (nx.tutte_graph(), 0),
    "dodecahedron": (examples.dodecahedron(), 30),
    "king 3x3": (examples.king(3), 16),  # OEIS A140519
    "king 4x4": (examples.king(4), 2830),
    "knight 5x5": (examples.knight(5), 0),
    "knight 5x6": (examples.knight(5, 6), 8),  # OEIS A383661
    "knight 6x6": (examples.knight(6), 9862),  # OEIS A001230
    "grid 6x6": (nx.grid_2d_graph(6, 6), 1072),
}


@pytest.mark.parametrize("name", COUNTS)
def test_each_tour_is_found_exactly_once(name):
    graph, count = COUNTS[name]
    tours = [step.tour for step in steps(graph) if step.kind == "tour"]
    assert len(tours) == len({frozenset(tour_edges(tour)) for tour in tours}) == count


@pytest.mark.parametrize("forced", [0, 1, 3])
@pytest.mark.parametrize("degree", range(2, 9))
def test_tours_and_costs_agree_with_brute_force(degree, forced):
    rng = random.Random(10 * degree + forced)
    for n in (max(degree + 1, 5), 8) if degree > 5 else (5, 6, 7, 8, 9, 10):
        graph, F = random_instance(rng, n, degree, forced, weights=range(-5, 30))
        tours = all_tours(graph, F)
        found = {frozenset(edge_set(s.forced)) for s in steps(graph, F) if s.kind == "tour"}
        assert found == tours
        cheapest = min((cost_of(graph, tour) for tour in tours), default=math.inf)
        result = solve(graph, F, prune=False)
        assert (result.cost, result.optimal) == (cheapest, True)


def test_the_scheme_is_exact_above_degree_8():
    rng = random.Random(9)
    graph, _ = random_instance(rng, 10, 4)
    graph.add_weighted_edges_from((0, v, rng.randint(1, 30)) for v in range(1, 10))
    branch = next(step for step in steps(graph) if step.rule)
    assert str(branch.rule).startswith("degree-9 c-")
    assert "outside the paper" in branch.explanation
    assert solve(graph, prune=False).cost == brute_force(graph)


def test_two_cheap_triangles_are_not_a_tour():
    graph = nx.circular_ladder_graph(3)
    for a, b in graph.edges:
        graph.edges[a, b]["weight"] = 1 if (a < 3) == (b < 3) else 100
    assert solve(graph, prune=False).cost == 4 + 200
    failure = list(steps(graph, [(0, 1), (1, 2), (2, 0)]))[1]
    assert (failure.kind, set(failure.culprit)) == ("infeasible", {0, 1, 2})


@pytest.mark.parametrize("seed", range(6))
def test_each_step_is_what_the_pseudocode_asks(seed):
    """Replay Algorithms 1 and 2 on plain sets, from steps that were all made beforehand."""
    graph, F = random_instance(random.Random(seed), 12, 8, forced=seed)
    trace, branches = list(islice(steps(graph, F), 400)), {}
    for before, step in pairwise(trace):
        if step.kind in ("force", "delete"):
            assert step.path[-1] == step.kind
            assert (step.kind == "force") == (before.kind == "branch")
            before = branches[step.path[:-1]]
        elif step.kind == "done":
            continue
        U, forced = edge_set(before.unforced), edge_set(before.forced)
        d = {v: sum(v in e for e in U | forced) for v in graph}
        d_F = {v: sum(v in e for e in forced) for v in graph}
        to_force = {e for e in U if any(d[v] == 2 for v in e)}
        to_delete = set() if to_force else {e for e in U if any(d_F[v] == 2 for v in e)}
        if step.kind in ("force", "delete"):
            edge = edge_set([before.edge])
            to_force, to_delete = (edge, set()) if step.kind == "force" else (set(), edge)
        else:
            cycles = nx.cycle_basis(nx.Graph(map(tuple, forced)))
            short = any(len(cycle) < len(graph) for cycle in cycles)
            failed = min(d.values()) < 2 or max(d_F.values()) > 2 or short
            reducible = to_force or to_delete
            kind = "infeasible" if failed else "reduce" if reducible else "branch" if U else "tour"
            assert step.kind == kind
            to_force, to_delete = (set(), set()) if failed else (to_force, to_delete)
        assert edge_set(step.newly_forced) == to_force
        assert edge_set(step.newly_deleted) == to_delete
        assert edge_set(step.forced) == forced | to_force
        assert edge_set(step.unforced) == U - to_force - to_delete
        assert edge_set(step.deleted) == edge_set(graph.edges) - U - forced | to_delete
        assert step.cost == cost_of(graph, step.forced)
        if step.kind == "branch":
            branches[step.path] = step


def test_a_deep_search_meets_no_recursion_limit():
    graph = nx.circulant_graph(2000, [1, 2, 3, 4])
    leaf = next(step for step in steps(graph) if step.is_leaf and len(step.path) > 1000)
    assert len(leaf.forced) >= leaf.path.count("force")


def test_the_trace_does_not_depend_on_the_hash_seed():
    code = """if True:
        import itertools, networkx, tsp8viz
        labels = ["x", "yy", 3, (1, "z"), frozenset("pq"), 2.5, "Łódź", b"b", "t10"]
        graph = networkx.Graph(list(set(itertools.combinations(labels, 2))))
        print(ascii([(s, s.path) for s in itertools.islice(tsp8viz.steps(graph), 300)]))
    """
    traces = {
        subprocess.check_output(
            [sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": s}
        )
        for s in "123"
    }
    assert len(traces) == 1
