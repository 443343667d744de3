"""The player's JavaScript and CSS. There is no build step: the scripts are joined in order."""

from importlib.resources import files

_SCRIPTS = (
    "dom.js",
    "graph.js",
    "tree.js",
    "panels.js",
    "quiz.js",
    "feed.js",
    "controls.js",
    "player.js",
)


def asset(name: str) -> str:
    """The text of a file in the web folder."""
    return files("tsp8viz.view").joinpath("web", name).read_text(encoding="utf-8")


def player_module() -> str:
    """The player as one ES module, the same in a notebook and on an exported page."""
    return "\n".join(map(asset, _SCRIPTS))
