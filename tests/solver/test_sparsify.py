import copy
import math
import random

import networkx as nx
import pytest

import tsp8viz
from tests.integer_program import optimum
from tests.oracles import random_instance
from tsp8viz import solve, sparsify


def top_degree(graph):
    return max(degree for _, degree in graph.degree)


@pytest.mark.parametrize("max_degree", [2, 3, 8])
def test_a_tour_and_the_forced_edges_are_kept(max_degree):
    graph, _ = random_instance(random.Random(max_degree), 30, 29, weights=range(1, 1000))
    forced = [(0, 1), (1, 2), (7, 9)]
    for edge in forced:
        graph.edges[edge].update(forced=True, weight=5000)
    thin = sparsify(graph, max_degree)
    assert top_degree(thin) == max_degree
    assert thin.number_of_edges() >= 0.9 * 30 * max_degree / 2
    assert all(thin.edges[edge]["forced"] for edge in forced)
    assert optimum(thin, forced) <= 1.01 * optimum(graph, forced)


def test_attributes_are_copied_and_the_graph_is_left_alone():
    graph = nx.complete_graph([(i, "x") for i in range(12)])
    graph.graph["name"] = "map"
    nx.set_node_attributes(graph, {v: (v[0], 0) for v in graph}, "pos")
    nx.set_edge_attributes(graph, {(a, b): abs(a[0] - b[0]) for a, b in graph.edges}, "km")
    before = copy.deepcopy(graph)
    thin = sparsify(graph, 4, weight="km")
    assert list(thin.nodes(data=True)) == list(graph.nodes(data=True))
    assert thin.graph == {"name": "map"}
    assert all(data == graph.edges[a, b] for a, b, data in thin.edges(data=True))
    assert solve(thin, weight="km").cost == 22  # along the line and back
    nx.set_edge_attributes(thin, 0, "km")
    nx.set_node_attributes(thin, None, "pos")
    assert nx.utils.graphs_equal(graph, before)


@pytest.mark.parametrize("graph", [nx.Graph(), nx.path_graph(2), nx.complete_graph(9)])
def test_a_graph_of_low_degree_keeps_every_edge(graph):
    assert nx.utils.graphs_equal(sparsify(graph), graph)


def test_equal_weights_fill_the_graph_evenly():
    assert sparsify(nx.complete_graph(60)).number_of_edges() >= 0.9 * 60 * 4


@pytest.mark.parametrize("graph", [nx.complete_bipartite_graph(10, 11), nx.star_graph(12)])
def test_a_graph_without_a_tour_is_still_thinned(graph):
    thin = sparsify(graph)
    assert (len(thin), top_degree(thin)) == (len(graph), 8)


def test_of_parallel_edges_the_cheapest_is_kept():
    graph = nx.MultiGraph(nx.complete_graph(4))
    nx.set_edge_attributes(graph, 5, "weight")
    graph.edges[0, 1, 0]["forced"] = True
    graph.add_edge(0, 1, weight=2)
    with pytest.warns(UserWarning, match="parallel"):
        assert sparsify(graph).edges[0, 1] == {"weight": 2, "forced": True}


@pytest.mark.parametrize(("name", "best"), [("att48", 10628), ("berlin52", 7542), ("st70", 675)])
def test_small_maps_keep_their_published_optimum(data, name, best):
    thin = sparsify(tsp8viz.read(data / "tsplib" / f"{name}.tsp"))
    assert top_degree(thin) == 8
    assert optimum(thin) == best


@pytest.mark.parametrize("max_degree", [1, -3, 2.5, "8", None, True, math.inf])
def test_a_bad_degree_is_refused(max_degree):
    with pytest.raises(ValueError, match="max_degree must be"):
        sparsify(nx.complete_graph(5), max_degree)


def test_too_many_forced_edges_are_refused():
    graph = nx.complete_graph("ABCDE")
    nx.set_edge_attributes(graph, {("A", other): True for other in "BCD"}, "forced")
    with pytest.raises(ValueError, match="'A' has 3 forced edges"):
        sparsify(graph, 2)
