"""Tables that read well both as plain text and in a notebook."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from tsp8viz.analysis.notation import Formula

_LEFT = 'style="text-align: left"'


def _html(text: str) -> str:
    return text.html if isinstance(text, Formula) else escape(text).replace("$", "<span>$</span>")


@dataclass(frozen=True, repr=False)
class Table:
    """Rows of text under a header, with lines of prose above and below."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    above: Sequence[str] = ()
    below: Sequence[str] = ()

    def __repr__(self) -> str:
        grid = [self.header, *self.rows] if self.rows else []
        widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in grid]
        return "\n".join([*self.above, *lines, *self.below])

    def _repr_html_(self) -> str:
        def line(tag: str, row: Sequence[str]) -> str:
            return f"<tr>{''.join(f'<{tag} {_LEFT}>{_html(cell)}</{tag}>' for cell in row)}</tr>"

        above, below = ([f"<p>{_html(p)}</p>" for p in text] for text in (self.above, self.below))
        body = "".join(line("td", row) for row in self.rows)
        grid = f"<table><thead>{line('th', self.header)}</thead><tbody>{body}</tbody></table>"
        return "".join([*above, grid if self.rows else "", *below])


class Tabular:
    """A result that shows itself as its table."""

    __slots__ = ()

    def _table(self) -> Table:
        raise NotImplementedError

    def __repr__(self) -> str:
        return repr(self._table())

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()
