"""Other exact solvers. Each takes a networkx graph and returns the cost of its optimal tour."""

import sys
from itertools import pairwise
from pathlib import Path

import networkx as nx
from ortools.sat.python import cp_model
from python_tsp.exact import solve_tsp_branch_and_bound, solve_tsp_dynamic_programming

sys.path.append(str(Path(__file__).resolve().parents[1]))
from tests.integer_program import optimum

CAP = 20  # seconds, after which tsp8viz, HiGHS and CP-SAT raise TimeoutError


def highs(graph: nx.Graph) -> float:
    """The subtour integer program that the tests use as their oracle."""
    return float(optimum(graph, seconds=CAP))  # type: ignore[no-untyped-call]


def cp_sat(graph: nx.Graph) -> float:
    """OR-Tools' circuit constraint."""
    model, number = cp_model.CpModel(), {label: v for v, label in enumerate(graph)}
    arcs, weights = [], []
    for a, b, weight in graph.to_directed(as_view=True).edges(data="weight", default=1):
        arcs.append((number[a], number[b], model.new_bool_var("")))
        weights.append(weight)
    model.add_circuit(arcs)
    model.minimize(cp_model.LinearExpr.weighted_sum([used for *_, used in arcs], weights))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = CAP
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2  # which turns on its subtour cuts
    if solver.solve(model) != cp_model.OPTIMAL:
        raise TimeoutError
    return round(solver.objective_value)


def python_tsp(graph: nx.Graph, method: str) -> float:
    """One of python-tsp's solvers, with missing edges priced above any tour.

    Given infinity for them, its branch and bound can close the tour with a missing edge.
    """
    matrix = nx.to_numpy_array(graph, nonedge=graph.size("weight") + 1)
    solver = {"bound": solve_tsp_branch_and_bound, "program": solve_tsp_dynamic_programming}[method]
    order, _ = solver(matrix)
    return sum(matrix[v, t] for v, t in pairwise([*order, order[0]]))
