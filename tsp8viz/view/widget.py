"""What every widget needs in order to be saved in a notebook."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tsp8viz.view.picture import Picture


class Still:
    """A mixin, listed before the widget class, that adds a text form and a still picture.

    The picture is what a reader sees where no kernel runs. The text is what nbval compares.
    """

    model_id: str

    def still(self) -> "Picture":
        """The widget's present state as a picture."""
        raise NotImplementedError

    def __repr__(self) -> str:
        return f"{type(self).__name__}: {self.still()!r}"

    def _repr_mimebundle_(self, **_: Any) -> Any:
        picture = self.still()
        view = {"version_major": 2, "version_minor": 1, "model_id": self.model_id}
        return {
            "text/plain": f"{type(self).__name__}: {picture!r}",
            "image/png": picture.png(),
            "application/vnd.jupyter.widget-view+json": view,
        }
