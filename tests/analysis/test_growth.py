import math
import random

import pytest
from scipy.optimize import brentq

from tsp8viz.analysis import crossover, factor


@pytest.mark.parametrize(
    ("drops", "expected"),
    [
        ((1, 1), 2),
        ((2, 1), (1 + 5**0.5) / 2),
        ((2, 3), 1.324717957245),  # the plastic number
        ((1, 2, 3), 1.839286755214),  # the tribonacci constant
        ((3, 3), 2 ** (1 / 3)),
        ((0.01, 0.01), 2**100),
        ((1,), 1),
        ((1, math.inf), 1),
        ((1, 1, math.inf), 2),
        ((1, 0), math.inf),
        ((1, -1), math.inf),
        ((1e-9, 1e-9), math.inf),
    ],
)
def test_known_factors(drops, expected):
    assert factor(*drops) == pytest.approx(expected, rel=1e-10)


def test_lopsided_vectors_against_another_root_finder():
    rng = random.Random(0)
    for _ in range(200):
        a, b = 10 ** rng.uniform(-6, 3), 10 ** rng.uniform(-1, 3)
        y = brentq(lambda y, a, b: math.exp(-a * y) + math.exp(-b * y) - 1, 0, 700, args=(a, b))
        assert factor(a, b) == pytest.approx(math.exp(y), rel=1e-7)


@pytest.mark.parametrize("drops", [(), ("1", 2), (1, math.nan), ((1, 2),)])
def test_a_bad_vector(drops):
    with pytest.raises(ValueError, match="some numbers"):
        factor(*drops)


@pytest.mark.parametrize("base", [4.1485, 4.2017, 5, 8, 9])
def test_the_crossover_against_a_scan(base):
    below = [n for n in range(1, 9000) if n * math.log(base / 4) <= math.log2(n) * math.log(n)]
    assert crossover(base) == max(below, default=0) + 1


def test_the_papers_bound_wins_until_about_2400():
    assert round(crossover(), -2) == 2400
    assert crossover(4) == math.inf
    with pytest.raises(ValueError, match="positive number"):
        crossover(math.nan)
