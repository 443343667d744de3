"""Execute notebooks afresh and save them clean: ``python scripts/refresh_notebooks.py [FILE ...]``.

A saved widget view reopens as "model not found", and saved widget state can make GitHub refuse
the file. So both are dropped, which leaves each widget's still picture and text.
"""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def refresh(path: Path) -> None:
    """Run one notebook and overwrite it, unless a cell fails."""
    book = nbformat.read(path, as_version=4)
    NotebookClient(book, record_timing=False, coalesce_streams=True).execute(cwd=str(path.parent))
    book.metadata = nbformat.from_dict(METADATA)
    for cell in book.cells:
        cell.metadata = {}
        if cell.cell_type == "code":
            # A progress line leaves an empty output behind.
            cell.outputs = [output for output in cell.outputs if output.get("data") != {}]
            for output in cell.outputs:
                output.get("data", {}).pop(WIDGET_VIEW, None)
    nbformat.write(book, path)


if __name__ == "__main__":
    course = Path(__file__).resolve().parents[1] / "notebooks"
    for notebook in map(Path, sys.argv[1:] or sorted(course.glob("**/[!.]*.ipynb"))):
        if ".ipynb_checkpoints" not in notebook.parts:
            print(notebook.name, flush=True)
            refresh(notebook)
