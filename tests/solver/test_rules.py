"""The table of rules against a direct reading of the paper's rule box."""

import random
from itertools import islice

import networkx as nx
import pytest

from tests.oracles import random_instance
from tsp8viz import atlas, steps
from tsp8viz.solver.rules import cases, rule_box

# c-i: the type of v, the type of t, and whether their unforced neighbourhoods meet.
BOX = """
    1 f8 f3 no    2 f8 f3 yes   3 f8 u3 any   4 f8 f4 no    5 f8 f4 yes   6 f8 u4 any
    7 f8 f5 no    8 f8 f5 yes   9 f8 u5 any  10 f8 f6 no   11 f8 f6 yes  12 f8 u6 any
   13 f8 f7 no   14 f8 f7 yes  15 f8 u7 any  16 f8 f8 no   17 f8 f8 yes  18 f8 u8 any
   19 u8 f3 any  20 u8 u3 any  21 u8 f4 any  22 u8 u4 any  23 u8 f5 any  24 u8 u5 any
   25 u8 f6 any  26 u8 u6 any  27 u8 f7 any  28 u8 u7 any  29 u8 u8 any
""".split()  # noqa: SIM905
DIVIDED = {"5": 2, "8": 3, "11": 4, "14": 5, "17": 6}
NUMERALS = ["I", "II", "III", "IV", "V", "VI"]
CONDITIONS = {}
for number, v_type, t_type, meet in zip(*[iter(BOX)] * 4, strict=True):
    sizes = {"no": [0], "yes": range(1, 9), "any": range(9)}[meet]
    parts = {f"({NUMERALS[k]})": [k + 1] for k in range(DIVIDED.get(number, 0))} or {"": sizes}
    CONDITIONS |= {f"c-{number}{part}": (v_type, t_type, fit) for part, fit in parts.items()}


def read_the_box(step):
    """The first case that some edge meets, and the edges that meet it."""
    U, F = nx.Graph(step.unforced), nx.Graph(step.forced)
    kind = {v: f"f{U.degree(v) + 1}" if v in F else f"u{U.degree(v)}" for v in U}
    facts = {(v, t): (kind[v], kind[t], len(set(U[v]) & set(U[t]))) for v in U for t in U[v]}
    for label, (v_type, t_type, fit) in CONDITIONS.items():
        if edges := [
            e for e, (a, b, k) in facts.items() if (a, b) == (v_type, t_type) and k in fit
        ]:
            return label, edges
    return None, []


def test_every_branch_agrees_with_the_box_and_all_44_cases_fire():
    rng, fired = random.Random(8), set()
    instances = [random_instance(rng, rng.randint(9, 30), 8, rng.randint(0, 9)) for _ in range(60)]
    for graph, forced in [*instances, *map(atlas.case, CONDITIONS)]:
        for step in islice((step for step in steps(graph, forced) if step.rule), 25):
            label, edges = read_the_box(step)
            if label is None:
                assert str(step.rule).startswith("degree-")
            else:
                assert str(step.rule) == label
                assert step.edge in edges
                fired.add(label)
    assert fired == set(CONDITIONS)
    assert len(fired) == 44


def test_the_cases_are_in_the_papers_order():
    assert [str(case) for case in cases()] == list(CONDITIONS)


@pytest.mark.parametrize(
    ("degree", "rules", "with_sub_cases"),
    [(3, 4, 4), (4, 9, 10), (5, 14, 17), (6, 19, 25), (7, 24, 34), (8, 29, 44)],
)
def test_the_size_of_the_table_at_each_degree(degree, rules, with_sub_cases):
    assert (len(rule_box(degree)), len(cases(degree))) == (rules, with_sub_cases)


@pytest.mark.parametrize("degree", [3, 4, 5, 6, 7, 9, 11])
def test_other_degrees_follow_the_same_scheme(degree):
    graph, forced = random_instance(random.Random(degree), 16, degree, forced=2)
    branches = list(islice((step for step in steps(graph, forced) if step.rule), 80))
    assert branches[0].rule.degree == degree
    for step in branches:
        U, F = nx.Graph(step.unforced), nx.Graph(step.forced)
        d = {v: U.degree(v) + (v in F) for v in U}
        rank = {
            (v, t): (
                -d[v],
                v not in F,
                d[t],
                t not in F,
                len(set(U[v]) & set(U[t])) * (v in F and t in F),
            )
            for v in U
            for t in U[v]
        }
        assert rank[step.edge] == min(rank.values())
