"""The paper's 44 cases: an instance for each, and all its figures, redrawn by the solver."""

from pathlib import Path
from typing import TYPE_CHECKING

import networkx as nx

from tsp8viz.analysis.branching import rule_named, vector, vectors
from tsp8viz.analysis.table import Table
from tsp8viz.atlas.instances import Edges, build
from tsp8viz.solver.rules import Rule, cases
from tsp8viz.solver.step import Step

if TYPE_CHECKING:
    from os import PathLike

    from matplotlib.figure import Figure

    from tsp8viz.view.paper.picker import Picker

__all__ = ["CASES", "case", "chain", "compare", "figure", "gallery", "handout", "picker", "rules"]

CASES: tuple[str, ...] = tuple(map(str, cases()))


def case(label: str | Rule) -> tuple[nx.Graph, Edges]:
    """A small reduced instance, as ``(graph, forced)``, on which this case fires first.

    The branching edge joins "v" and "t1", and both branches hold a tour. Where the two have the
    same type, v is called "V", so that it wins the solver's tie.

    Examples
    --------
    >>> from tsp8viz import steps
    >>> next(step for step in steps(*case("c-11(II)")) if step.rule)
    [branch] c-11(II): v is f8, t1 is f6, and they share 2 unforced neighbours.
    """
    # Where the vectors differ by a vertex's type, take the worst's degree. Leave that vertex
    # unforced, or the reductions would run on beyond the paper's figure.
    given = {name: f"u{kind[1:]}" for name, kind in vector(label)._recurrence.given}
    return build(rule_named(label), given)


def rules() -> Table:
    """The rule box of Section 3.2, sub-cases included, with each case's figure and equations."""
    known, rows = vectors(), []
    for rule in cases():
        own = known[rule]
        equations = ", ".join(dict.fromkeys(str(item.equation) for item in own))
        shared = "any" if rule.overlap is None else str(rule.shared)
        rows.append((str(rule), rule.v, rule.t, shared, str(own[0].figure), equations))
    return Table(("case", "v", "t1", "common neighbours", "Figure", "Eq."), rows)


def figure(label: str | Rule) -> "Figure":
    """A case's figure (one of Figures 4 to 47), with its condition, vector and factor."""
    from tsp8viz.view.paper.plates import case_plate

    return case_plate(rule_named(label))


def gallery(number: int = 1) -> "Figure":
    """Figure 1, the cases c-1 to c-18 around an f8 vertex, or Figure 2, the rest."""
    if number not in (1, 2):
        raise ValueError(f"the galleries are Figures 1 and 2, not {number!r}")
    from tsp8viz.view.paper.plates import gallery_plate

    return gallery_plate(number)


def chain() -> "Figure":
    """Figure 3: how a change runs through two f3 vertices to the vertex x."""
    from tsp8viz.view.paper.plates import chain_plate

    return chain_plate()


def compare(step: Step) -> "Figure":
    """A branch step's real neighbourhood, together with the atlas figure of its case.

    At a top degree other than 8, the atlas figure is that of the nearest case of the paper.
    """
    if not isinstance(step, Step) or step.kind != "branch":
        got = f"a {step.kind!r} step" if isinstance(step, Step) else type(step).__name__
        raise ValueError(f"compare needs a step of kind 'branch', not {got}")
    from tsp8viz.view.paper.plates import comparison_plate

    return comparison_plate(step)


def picker(label: str | Rule = "c-1") -> "Picker":
    """A widget for leafing through the 44 figures. Its `case` can be read and set."""
    from tsp8viz.view.paper.picker import Picker

    return Picker(label)


def handout(path: "str | PathLike[str]" = "atlas.pdf") -> Path:
    """Write Figures 1 to 47 as one A4 PDF, and return its path."""
    from tsp8viz.view.paper.handout import write_handout

    return write_handout(path)
