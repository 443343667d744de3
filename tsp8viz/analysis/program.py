"""Find the best weights: the quasiconvex program of Section 4.7, solved as a convex one.

A vector (a, b) has factor at most τ when τ^-a + τ^-b ≤ 1. The drops a and b are linear in the
weights w and the minima m, so in the variables y = w ln τ that reads exp(-a) + exp(-b) ≤ 1, which
is convex. The top weight is 1, so its y is ln τ, and that is what we minimise.
"""

import math
from collections.abc import Sequence
from typing import Any

from tsp8viz.analysis.bound import Below, Bound, bound_of
from tsp8viz.analysis.derive import Recurrence, Terms, minimum_names, recurrences
from tsp8viz.analysis.notation import Drop, gains, loses
from tsp8viz.analysis.weights import FACTOR_7, WEIGHTS_7
from tsp8viz.solver.rules import PAPER_DEGREE, types_up_to

# Some weights have slack. A slight pull toward light ones makes the answer unique, and leaves the
# most room to a program one degree up.
PULL = 1e-4


def best_bound(symbolic: Sequence[Recurrence], below: Below) -> Bound:
    """The optimum for some vectors of one top degree and the switch to a lower degree."""
    import cvxpy
    import numpy as np

    cp: Any = cvxpy
    degree = symbolic[0].rule.degree
    types, minima = types_up_to(degree), [*minimum_names(degree)]
    names: list[Any] = [*types, *minima]  # each minimum is a variable, held below all its drops
    unit = dict(zip(names, np.eye(len(names)), strict=True))

    def paid(drop: Drop) -> Any:
        return unit[drop.before] - unit.get(drop.after, 0)

    def total(terms: Terms) -> Any:
        return sum(len(t.who) * unit.get(t.drops, paid(t.drops[0])) for t in terms)

    force = np.array([total(found.force) for found in symbolic])
    delete = np.array([total(found.delete) for found in symbolic])
    at_least_zero = [paid(change(name)) for name in types for change in (loses, gains)]  # Eqs. 4-6
    at_least_zero += [paid(drop) - unit[drops] for drops in minima for drop in drops]  # Eqs. 7-25

    y = cp.Variable(len(names))
    constraints = [cp.exp(-force @ y) + cp.exp(-delete @ y) <= 1, np.array(at_least_zero) @ y >= 0]
    if below:  # Eq. 73
        constraints += [unit[name] @ y >= w * math.log(below[0]) for name, w in below[1].items()]
    top = unit[types[-1]] @ y
    program = cp.Problem(cp.Minimize(top + PULL * cp.sum(y[: len(types)])), constraints)
    program.solve(solver=cp.CLARABEL)
    if y.value is None:
        raise RuntimeError(f"the weight program of degree {degree} ended as {program.status}")
    weights = {name: float(y.value[i] / y.value[len(types) - 1]) for i, name in enumerate(types)}
    return bound_of(symbolic, weights, below)  # the factor is worked out afresh, not taken on trust


def optimise(*, switch: bool = True) -> Bound:
    """Solve the weight program from scratch, with cvxpy and Clarabel.

    Parameters
    ----------
    switch : bool
        Whether to include the switching constraint of Eq. 73. Without it, the weights of low
        degrees collapse and the factor bounds only the branchings at degree 8.

    Examples
    --------
    >>> best = optimise()
    >>> round(best.factor, 4), best.tight
    (4.1485, ('c-10', 'c-21', 'c-23', 'c-25', 'c-28', 'the switching constraint'))
    """
    return best_bound(recurrences(PAPER_DEGREE), (FACTOR_7, WEIGHTS_7) if switch else None)
