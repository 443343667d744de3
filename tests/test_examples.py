"""The examples are the graphs that they claim to be."""

import networkx as nx
import pytest

from tests.oracles import brute_force
from tsp8viz import examples, steps


def top_degree(graph):
    return max(degree for _, degree in graph.degree)


def test_the_named_graphs():
    assert nx.is_isomorphic(examples.petersen(), nx.petersen_graph())
    assert nx.is_isomorphic(examples.dodecahedron(), nx.dodecahedral_graph())
    assert set(examples.knight(8)["a1"]) == {"b3", "c2"}
    assert nx.is_isomorphic(
        examples.king(3, 4), nx.strong_product(nx.path_graph(3), nx.path_graph(4))
    )


@pytest.mark.parametrize("name", examples.NAMES)
def test_every_example_is_within_the_paper(name):
    assert 3 <= top_degree(examples.by_name(name)) <= 8


def test_the_first_lecture_fits_a_class():
    graph = examples.first_lecture()
    trace = list(steps(graph))
    assert trace[1].rule.degree == 8
    assert len({step.rule for step in trace if step.rule and step.rule.degree == 8}) >= 4
    assert len(trace) < 80
    assert trace[-1].best == brute_force(graph, [("A", "L")])


def test_the_cities_are_as_far_apart_as_on_the_globe():
    graph = examples.cities()
    assert graph.edges["London", "Paris"]["weight"] == pytest.approx(344, abs=2)
    assert top_degree(graph) == 8


@pytest.mark.parametrize("make", [examples.random_graph, examples.regular])
def test_random_graphs_follow_their_seed(make):
    first, again, other = (make(20, 5, seed=seed) for seed in (1, 1, 2))
    assert nx.utils.graphs_equal(first, again)
    assert not nx.utils.graphs_equal(first, other)
    assert top_degree(first) == 5


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: examples.by_name("nope"), "no example 'nope'.*petersen"),
        (lambda: examples.king(0), "rows must be"),
        (lambda: examples.regular(8), "no graph on 8 vertices"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(ValueError, match=message):
        call()
