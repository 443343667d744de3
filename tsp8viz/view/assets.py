"""The widgets' JavaScript and CSS. There is no build step: scripts are joined in order."""

from importlib.resources import files

PLAYER = ("dom", "graph", "tree", "panels", "quiz", "feed", "controls", "player")
EDITOR = ("dom", "sketch", "editor")


def asset(name: str) -> str:
    """The text of a file in the web folder."""
    return files("tsp8viz.view").joinpath("web", name).read_text(encoding="utf-8")


def module(*scripts: str) -> str:
    """Some scripts as one ES module."""
    return "\n".join(asset(f"{name}.js") for name in scripts)
