"""From an .xlsx workbook to rows of cells."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from tsp8viz.formats.cells import Exact, Row, row_of
from tsp8viz.formats.request import MAX_BYTES, ReadError, Request, check_limit


def workbook_rows(data: bytes, request: Request) -> Iterator[Row]:
    """The rows of one sheet of an .xlsx workbook. Their line numbers are the sheet's."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        check_limit(size, MAX_BYTES, "bytes once unpacked")
        with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
        title = _sheet_title(formulas, request.sheet)
        pairs = zip(_values(values[title]), _values(formulas[title]), strict=True)
        for n, (row, typed) in enumerate(pairs, start=1):
            if any(v is None and f is not None for v, f in zip(row, typed, strict=True)):
                raise ReadError("a formula has no value yet; save the file from a spreadsheet", n)
            cells = [Exact(v) if type(v) in (int, float) else str(v).strip() for v in row]
            cells = ["" if v is None else cell for v, cell in zip(row, cells, strict=True)]
            if not (cells and cells[0].startswith("# ")):
                yield from row_of(n, cells)
    except ReadError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML parsers raise
        raise ReadError(f"this is a zip archive, but no sound .xlsx workbook ({error})") from None


def _values(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # the size that a file states is often wrong
    yield from sheet.iter_rows(values_only=True)


def _sheet_title(book: Any, wanted: str | int | None) -> str:
    titles: list[str] = [sheet.title for sheet in book.worksheets]
    if wanted is not None:
        for number, title in enumerate(titles, start=1):
            if title.casefold() == str(wanted).casefold():
                return title
            if str(number) == str(wanted) and str(wanted) not in titles:
                return title
        raise ReadError(f"there is no sheet {wanted!r}", sheet=titles)
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    used = [sheet.title for sheet in visible if any(map(any, _values(sheet)))] or titles[:1]
    if len(used) > 1:
        raise ReadError(f"the workbook has {len(used)} sheets with data", sheet=used)
    return str(used[0])
