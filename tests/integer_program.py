"""The TSP as an integer program on HiGHS: an oracle that shares nothing with the package."""

import math
import time

import networkx as nx
import numpy as np
from scipy.optimize import LinearConstraint, milp
from scipy.sparse import csc_array


def optimum(graph, forced=(), seconds=math.inf):
    """The least cost of a tour, or infinity: degree 2 everywhere, and subtours cut as they come."""
    deadline, edges = time.monotonic() + seconds, list(graph.edges)
    weights = [graph.edges[edge].get("weight", 1) for edge in edges]
    must = {frozenset(edge) for edge in forced}
    lower = [frozenset(edge) in must for edge in edges]
    rules = [LinearConstraint(nx.incidence_matrix(graph, edgelist=edges), 2, 2)]
    while True:
        options = {"mip_rel_gap": 0, "time_limit": max(0, deadline - time.monotonic())}
        answer = milp(weights, integrality=1, bounds=(lower, 1), constraints=rules, options=options)
        if answer.status == 1:
            raise TimeoutError
        if answer.status == 2:
            return math.inf
        assert answer.success, answer.message
        chosen = np.flatnonzero(answer.x > 0.5)
        cycles = list(nx.connected_components(nx.Graph([edges[i] for i in chosen])))
        if len(cycles) == 1:
            return sum(weights[i] for i in chosen)
        for cycle in cycles:
            inside = csc_array([[float(a in cycle and b in cycle) for a, b in edges]])
            rules.append(LinearConstraint(inside, 0, len(cycle) - 1))
