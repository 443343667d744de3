"""Run the inner loops as plain Python on tiny tasks, and through numba on all others.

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
Loop = Callable[..., Any]
Marked = TypeVar("Marked", bound=Loop)

PATIENCE = 0.5  # the most seconds that a process spends in plain loops before it loads numba

_loops: list[Loop] = []
_helpers: list[Loop] = []


def loop(function: Marked) -> Marked:
    """Mark a function for compiling. Each parameter is annotated as `Ints` or as int."""
    _loops.append(function)
    return function


def helper(function: Marked) -> Marked:
    """Mark a function that loops call. It must be in their file, which keys numba's cache."""
    _helpers.append(function)
    return function


def zeros(size: int) -> Ints:
    """An array of 64-bit zeros."""
    return array("q", bytes(8 * size))


class Compiler:
    """The compiled loops, which are made at most once."""

    def __init__(self) -> None:
        self.loops: dict[Loop, Loop] = {}
        self.patience = PATIENCE
        self._lock = threading.Lock()
        self._thread: threading.Thread | None = None
        self._failure: Exception | None = None

    @property
    def busy(self) -> bool:
        """Whether the loops are being compiled just now."""
        return self._thread is not None and not self.loops

    def run(self, function: Loop, arguments: tuple[Any, ...], watch: Callable[[], None]) -> Any:
        """Call a loop on arrays."""
        if not self.loops and self.patience <= 0:
            self.load(watch)
        if self.loops:
            return self.loops[function](*arguments)
        began = time.perf_counter()
        result = function(*arguments)
        self.patience -= time.perf_counter() - began
        return result

    def load(self, watch: Callable[[], None] = lambda: None) -> None:
        """Compile the loops, or read them from numba's cache.

        A thread does it, so that a time limit or Ctrl-C can end the wait without harming the work.
        """
        with self._lock:
            if self._thread is None:
                thread = threading.Thread(target=self._compile, name="tsp8viz compiler")
                thread.start()
                self._thread = thread
        while not self.loops:
            watch()
            time.sleep(0.01)
        if failure := self._failure:
            self._failure = None
            warnings.warn(f"pruning will be slow, because numba failed: {failure}", stacklevel=2)

    def _compile(self) -> None:
        try:
            self.loops = _through_numba()
        except Exception as failure:
            self._failure = failure
            self.loops = {function: function for function in _loops}


def _through_numba() -> dict[Loop, Loop]:
    numba: Any = __import__("numba.extending")
    # The loops allocate nothing, and run a third faster without numba's reference counts (_nrt).
    for function in _helpers:
        numba.extending.register_jitable(_nrt=False)(function)
    types = {int: numba.int64, Ints: numba.typeof(zeros(1))}
    compiled = {}
    for function in _loops:
        hints = function.__annotations__
        signature = tuple(types[hint] for name, hint in hints.items() if name != "return")
        try:
            compiled[function] = numba.njit(signature, cache=True, _nrt=False)(function)
        except (RuntimeError, OSError):  # there is nowhere to write the cache
            compiled[function] = numba.njit(signature, _nrt=False)(function)
    return compiled


COMPILER = Compiler()
