"""The lessons' experiments, on cases whose answers are known."""

import networkx as nx

from tsp8viz import course
from tsp8viz.course.experiments import held_karp_entries


def test_held_karps_table_for_a_complete_graph():
    """The first vertex alone, then each other vertex with each subset of the remaining n - 2."""
    assert held_karp_entries(nx.complete_graph(8)) == 1 + 7 * 2**6


def test_without_the_cycle_test_two_cheap_triangles_win():
    graph = nx.circular_ladder_graph(3)
    for a, b in graph.edges:
        graph.edges[a, b]["weight"] = 1 if (a < 3) == (b < 3) else 100
    assert "cost 6 and consists of 2 cycles" in repr(course.without_cycle_test(graph))
    assert "there is no tour" in repr(course.without_cycle_test(nx.path_graph(4)))


def test_the_first_rule_on_k9_is_c_29():
    chart = repr(course.rule_frequencies([nx.complete_graph(9)], limit=2))
    assert "1 of 1 branchings" in chart
    assert chart.endswith("c-28 0, c-29 1")
