import itertools
import math
import random

import networkx as nx
import pytest

from tests.analysis.paper import EQ_26
from tsp8viz import analysis, steps

TIGHT = ("c-10", "c-21", "c-23", "c-25", "c-28", "the switching constraint")


def test_the_papers_weights_prove_theorem_1():
    bound = analysis.check()
    assert bound.weights == EQ_26
    assert (round(bound.kappa, 6), round(bound.switch, 6)) == (1.112182, 4.148494)
    assert bound.factor == bound.switch < 4.1485
    assert (bound.tight, bound.broken) == (TIGHT, ())


def test_broken_constraints_are_named():
    bound = analysis.check(EQ_26 | {"f5": 0.7, "u8": 1.1, "u3": 0.5})
    assert bound.broken == (
        "w8 ≤ 1 (Eq. 3)",
        "w'5 ≤ w5 (Eq. 4)",
        "w3 ≤ w4 (Eq. 5)",
        "w'5 ≤ w'6 (Eq. 6)",
    )
    assert "proves nothing" in repr(bound)


def test_nothing_is_broken_just_when_eqs_3_to_6_hold():
    rng, seen = random.Random(0), set()
    for _ in range(100):
        w = EQ_26 | {rng.choice([*EQ_26]): rng.uniform(0, 1.2)}
        pairs = list(itertools.combinations(range(3, 9), 2))
        holds = w["u8"] <= 1 and all(w[f"f{i}"] <= w[f"u{i}"] for i in range(3, 9))
        holds = holds and all(w[f"{x}{i}"] <= w[f"{x}{j}"] for x in "fu" for i, j in pairs)
        assert holds == (not analysis.check(w).broken)
        seen.add(holds)
    assert seen == {True, False}


@pytest.mark.parametrize("tiny", [0, 1e-4, 1e-320])
def test_a_vanishing_weight_makes_the_switch_infinite(tiny):
    assert analysis.check(EQ_26 | {"f3": tiny}).switch == math.inf


@pytest.mark.parametrize(
    ("weights", "cause"),
    [
        ({"f3": 1}, "no weight for u3"),
        (EQ_26 | {"w8": 1}, "'w8' is not one of"),
        (EQ_26 | {"f4": -1}, "weight of f4 is -1"),
        (EQ_26 | {"f4": math.nan}, "weight of f4 is nan"),
        (EQ_26 | {"f4": "1"}, "weight of f4 is '1'"),
        ([1] * 12, "must be a dict"),
    ],
)
def test_bad_weights_are_named(weights, cause):
    for function in analysis.check, analysis.vectors, analysis.minima:
        with pytest.raises(ValueError, match=cause):
            function(weights)


def test_the_measure_of_a_graph_and_of_a_step():
    wheel = nx.wheel_graph(9)
    assert analysis.measure(wheel) == pytest.approx(1 + 8 * 0.208484)
    assert analysis.measure(wheel, [(0, 1)]) == pytest.approx(0.511412 + 0.116721 + 7 * 0.208484)
    assert analysis.measure(next(steps(wheel)), weights=dict.fromkeys(EQ_26, 1)) == 9
