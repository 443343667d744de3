"""How fast a search tree grows: the branching factor of Section 4.1."""

import math
from numbers import Real

PAPER_FACTOR = 4.1485  # Theorem 1
GUREVICH_SHELAH = 4.0  # the base of their 4^n n^(log n)


def factor(*drops: float) -> float:
    """The branching factor of a vector (a, b, ...): the root of x^-a + x^-b + ... = 1.

    It is infinite if some branch need not shrink at all. An infinite drop stands for a branch
    that ends at once.

    Examples
    --------
    >>> factor(1, 1), factor(1, 2), factor(1, 0)
    (2.0, 1.61803398875, inf)
    """
    if not drops or not all(isinstance(a, Real) and not math.isnan(a) for a in drops):
        raise ValueError(f"a branching vector is some numbers, as in factor(1, 2); got {drops!r}")
    least, *others = sorted(map(float, drops))
    if least <= 0:
        return math.inf
    others = [a for a in others if a < math.inf]
    if not others:
        return 1.0
    # In y = ln x the sum is convex and falls, so Newton's method climbs to the root from the left.
    y = math.log(2) / others[0]
    while y < 709:  # beyond that, e^y is too large for a float
        excess = math.expm1(-least * y) + sum(math.exp(-a * y) for a in others)
        step = excess / sum(a * math.exp(-a * y) for a in (least, *others))
        y += step
        if step <= 1e-14 * y:
            return round(math.exp(y), 11)
    return math.inf


def crossover(base: float = PAPER_FACTOR) -> float:
    """The n from which base^n stays above Gurevich and Shelah's 4^n n^(log2 n).

    Both sides leave out their polynomial factors. The answer is infinite if base is at most 4.

    Examples
    --------
    >>> crossover(5), crossover(3.5939)
    (171, inf)
    """
    if not isinstance(base, Real) or not 0 < base < math.inf:
        raise ValueError(f"the base must be a positive number, such as 4.1485, not {base!r}")
    if base <= GUREVICH_SHELAH:
        return math.inf

    def above(n: int) -> bool:
        return n * math.log2(base / GUREVICH_SHELAH) > math.log2(n) ** 2

    # (log n)^2 / n peaks at n = 7, so past the peak the comparison changes only once.
    if above(7):
        return 1
    low, high = 7, 1 << 80
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if above(middle) else (middle, high)
    return high
