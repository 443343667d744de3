"""Run the inner loops as plain Python at first, and through numba once that pays.

The loops use integers only, so both ways give the same result. Which one runs may therefore
depend on the clock, while the steps of the search do not.
"""

import threading
import time
import warnings
from array import array
from collections.abc import Callable, MutableSequence
from typing import Any, TypeVar

Ints = MutableSequence[int]  # an array of 64-bit integers, or a list if they may be longer
Loop = TypeVar("Loop", bound=Callable[..., int | None])

PATIENCE = 0.25  # seconds of plain Python that a process spends before it loads numba
LARGE = 30_000  # arcs; with more, one call in plain Python would hold up a time limit

_loops: list[Callable[..., Any]] = []
_helpers: list[Callable[..., Any]] = []


def loop(function: Loop) -> Loop:
    """Mark a function for `run`. Each parameter is annotated as `Ints` or as int."""
    _loops.append(function)
    return function


def helper(function: Loop) -> Loop:
    """Mark a function that loops call. It must be in their file, which keys numba's cache."""
    _helpers.append(function)
    return function


def zeros(size: int) -> Ints:
    """An array of 64-bit zeros."""
    return array("q", bytes(8 * size))


class Compiler:
    """The compiled loops, and the decision when to make them."""

    def __init__(self, patience: float = PATIENCE) -> None:
        self.patience = patience
        self.compiled: dict[Callable[..., Any], Callable[..., Any]] = {}
        self._lock = threading.Lock()
        self._thread: threading.Thread | None = None
        self._failure: Exception | None = None

    def run(self, function: Callable[..., Any], arcs: Ints, watch: Any, *arguments: Any) -> Any:
        """Call a loop that works on these arc costs. `watch` is called first, and may raise."""
        watch()
        if isinstance(arcs, list):
            return function(*arguments)
        if not self.compiled and (self.patience <= 0 or len(arcs) > LARGE):
            self.load(watch)
        if self.compiled:
            return self.compiled[function](*arguments)
        began = time.perf_counter()
        result = function(*arguments)
        self.patience -= time.perf_counter() - began
        return result

    def load(self, watch: Callable[[], object] = lambda: None) -> None:
        """Compile the loops, or read them from numba's cache.

        A thread does it, so that a time limit or Ctrl-C can end the wait without harming the work.
        """
        with self._lock:
            if self._thread is None:
                self._thread = threading.Thread(target=self._compile, name="tsp8viz compiler")
                self._thread.start()
        while not self.compiled:
            watch()
            time.sleep(0.01)
        if failure := self._failure:
            self._failure = None
            warnings.warn(f"pruning will be slow, because numba failed: {failure}", stacklevel=2)

    def _compile(self) -> None:
        try:
            self.compiled = _through_numba()
        except Exception as failure:
            self._failure = failure
            self.compiled = {function: function for function in _loops}


def _through_numba() -> dict[Callable[..., Any], Callable[..., Any]]:
    numba: Any = __import__("numba.extending")
    for function in _helpers:
        numba.extending.register_jitable(_nrt=False)(function)
    types = {int: numba.int64, Ints: numba.typeof(zeros(1))}
    compiled = {}
    for function in _loops:
        hints = function.__annotations__
        signature = tuple(types[hint] for name, hint in hints.items() if name != "return")
        # The loops allocate nothing, so they can do without numba's reference counting.
        try:
            compiled[function] = numba.njit(signature, cache=True, _nrt=False)(function)
        except (RuntimeError, OSError):  # there is nowhere to write the cache
            compiled[function] = numba.njit(signature, _nrt=False)(function)
    return compiled


COMPILER = Compiler()
