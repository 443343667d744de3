"""The ladder: the weight program at each top degree, every rung standing on the one below."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from tsp8viz.analysis.bound import Below, Bound
from tsp8viz.analysis.derive import recurrences, square
from tsp8viz.analysis.growth import GUREVICH_SHELAH, PAPER_FACTOR
from tsp8viz.analysis.program import best_bound
from tsp8viz.analysis.table import Table, Tabular
from tsp8viz.analysis.weights import FACTOR_7, checked_degree
from tsp8viz.solver.rules import PAPER_DEGREE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# The best polynomial-space bounds in Section 1 of the paper, and its own Theorem 1.
PUBLISHED = {3: 1.2312, 4: 1.692, 5: 2.4723, 6: 3.0335, 7: FACTOR_7, 8: PAPER_FACTOR}
# A cubic algorithm as strong as Eppstein's, with an f3 vertex weighing half of a u3 vertex.
CUBIC = (2 ** (1 / 3), {"f3": 0.5, "u3": 1.0})


@dataclass(frozen=True, repr=False)
class Ladder(Tabular):
    """Three bases of the running time for each top degree, as dicts from degree to base.

    Attributes
    ----------
    published : dict
        What the paper and its references prove, with special algorithms at low degrees.
    this_code : dict
        Computed for the scheme that this package runs, all the way down to degree 3.
    stronger_cubic : dict
        Computed for the same scheme on top of a cubic algorithm of factor 2^(1/3).
    unmended : dict
        `this_code` without the vector that Eq. 27 misses, where x closes a 4-cycle with v. That
        is the paper's program to the letter, but real branchings at degree 3 exceed it.
    rungs : dict
        The `Bound` behind each figure of `this_code`, with its weights and tight cases.
    """

    published: Mapping[int, float]
    this_code: Mapping[int, float]
    stronger_cubic: Mapping[int, float]
    unmended: Mapping[int, float]
    rungs: Mapping[int, Bound]

    def plot(self) -> "Figure":
        """The three series beside Gurevich and Shelah's base."""
        from tsp8viz.view.paper.charts import ladder_chart

        return ladder_chart(self)

    def _table(self) -> Table:
        rows = [
            (str(d), str(self.published.get(d, "")), f"{own:.4f}", f"{self.stronger_cubic[d]:.3f}")
            for d, own in self.this_code.items()
        ]
        names = ("published (proved)", "this code (computed)", "stronger cubic (computed)")
        columns = (self.published, self.this_code, self.stronger_cubic)
        last = (max(d for d in column if column[d] < GUREVICH_SHELAH) for column in columns)
        where = ", ".join(f"{name.split(' (')[0]} {d}" for name, d in zip(names, last, strict=True))
        note = f"The highest degree here with a base below Gurevich and Shelah's 4: {where}."
        top = min(max(self.this_code), PAPER_DEGREE)
        mend = (
            "The computed columns add one vector that Eq. 27 misses; "
            f"without it, this code's base at degree {top} would read {self.unmended[top]:.4f}."
        )
        return Table(("degree", *names), rows, below=[note, mend])


def _climb(degrees: range, below: Below, mended: bool = True) -> dict[int, Bound]:
    rungs = {}
    for degree in degrees:
        symbolic = [*recurrences(degree), *[square(degree)] * mended]
        rungs[degree] = best = best_bound(symbolic, below)
        below = best.factor, best.weights
    return rungs


def ladder(top: int = 10) -> Ladder:
    """Solve the weight program at each degree from 3 to `top`, switching to the degree below.

    Examples
    --------
    >>> steps = ladder(8)
    >>> steps.published[8], round(steps.this_code[8], 2), round(steps.stronger_cubic[8], 1)
    (4.1485, 4.21, 4.1)
    """
    degrees = range(3, checked_degree(top) + 1)
    own, helped = _climb(degrees, None), _climb(degrees[1:], CUBIC)
    return Ladder(
        {d: base for d, base in PUBLISHED.items() if d in degrees},
        {d: rung.factor for d, rung in own.items()},
        {3: CUBIC[0]} | {d: rung.factor for d, rung in helped.items()},
        {d: rung.factor for d, rung in _climb(degrees, None, mended=False).items()},
        own,
    )
