import itertools
import math

import networkx as nx
import pytest

from tests.analysis import paper
from tests.oracles import edge_set, tour_edges
from tsp8viz import atlas, solve, steps


def test_the_labels_are_the_papers_in_its_order():
    assert tuple(paper.CASES) == atlas.CASES


@pytest.mark.parametrize("label", paper.CASES)
def test_the_case_fires_first_and_both_branches_hold_a_tour(label):
    graph, forced = atlas.case(label)
    _, branch = itertools.islice(steps(graph, forced), 2)
    assert (branch.kind, str(branch.rule)) == ("branch", label)
    assert (branch.edge[0].lower(), branch.edge[1]) == ("v", "t1")
    assert len(graph) <= 16
    assert max(degree for _, degree in graph.degree) == 8

    without = nx.restricted_view(graph, [], [branch.edge])
    for child, needed in (graph, [*forced, branch.edge]), (without, forced):
        tour = solve(child, needed).tour
        assert sorted(tour) == sorted(graph)
        assert edge_set(needed) <= tour_edges(tour) <= edge_set(child.edges)

    spots = [pos for _, pos in graph.nodes(data="pos")]
    assert min(itertools.starmap(math.dist, itertools.combinations(spots, 2))) > 0.4


def test_each_call_gives_a_fresh_equal_instance():
    graph, forced = atlas.case("c-7")
    edges = list(graph.edges)
    graph.clear()
    forced.clear()
    again, forced = atlas.case("c-7")
    assert (list(again.edges), forced) == (edges, [("v", "p"), ("t1", "q")])


def test_a_bad_label_is_named():
    for function in atlas.case, atlas.figure, atlas.picker:
        with pytest.raises(ValueError, match="no case 'c-0'"):
            function("c-0")
