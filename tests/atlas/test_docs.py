import re
from pathlib import Path

from tsp8viz import analysis, atlas

ROOT = Path(__file__).parents[2]


def rows(page, first_cell):
    lines = (ROOT / "docs" / page).read_text(encoding="utf-8").splitlines()
    cells = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines)
    return [tuple(row) for row in cells if row and re.fullmatch(first_cell, row[0])]


def test_the_table_of_rules_is_the_solvers():
    assert rows("paper.md", r"c-\d+(\(\w+\))?") == list(atlas.rules().rows)


def test_the_ladder_is_the_one_computed():
    ladder = analysis.ladder()
    expected = [(*row, f"{ladder.unmended[int(row[0])]:.4f}") for row in ladder._table().rows]
    assert rows("analysis.md", r"\d+") == expected


def test_every_place_in_the_map_exists():
    text = (ROOT / "docs" / "paper.md").read_text(encoding="utf-8")
    places = re.findall(r"`([\w/]+\.py)(?:: ([\w, ]+))?`", text)
    assert len(places) > 20
    for file, names in places:
        source = (ROOT / "tsp8viz" / file).read_text(encoding="utf-8")
        for name in filter(None, names.split(", ")):
            assert re.search(rf"^\s*(def |class )?{name}\b", source, re.M), (file, name)


def test_the_reference_names_everything_public():
    text = (ROOT / "docs" / "analysis.md").read_text(encoding="utf-8")
    assert [name for name in analysis.__all__ + atlas.__all__ if f"`{name}" not in text] == []
