"""The unpruned search: ``python -m benchmarks.search``. Prints a Markdown table."""

import statistics
import time
import tracemalloc
from collections import deque
from collections.abc import Callable, Hashable
from itertools import islice

import networkx as nx

from tsp8viz import examples, steps
from tsp8viz.course.experiments import held_karp_entries


def seconds(work: Callable[[], object], repeats: int) -> float:
    """The median time of some work."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return statistics.median(times)


def peak_kilobytes(work: Callable[[], object]) -> float:
    """The most memory that some work holds at once."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def backtracking_count(graph: nx.Graph) -> int:
    """The peer: count tours by extending a path, never past a vertex that it would strand."""
    around = {v: set(graph[v]) for v in graph}
    home = min(graph, key=graph.degree)
    assert len(around[home]) == 2
    first, last = around[home]

    def extend(v: Hashable, left: set[Hashable]) -> int:
        if left == {last}:
            return int(last in around[v])
        onward = (around[v] & left) - {last}
        urgent = [t for t in onward if len(around[t] & left) < 2]
        if len(urgent) > 1 or left.isdisjoint(around[last]):
            return 0
        return sum(extend(t, left - {t}) for t in urgent or onward)

    return extend(first, set(graph) - {home, first})


def main() -> None:
    """Measure and print."""
    big, huge, knight = examples.regular(200), examples.regular(2000), examples.knight(6)
    counts = set()
    ours = seconds(lambda: counts.add(sum(s.kind == "tour" for s in steps(knight))), 3)
    peer = seconds(lambda: counts.add(backtracking_count(knight)), 1)
    assert counts == {9862}

    def run(n: int, count: int) -> float:
        graph = examples.regular(n)
        return peak_kilobytes(lambda: deque(islice(steps(graph), count), maxlen=0))

    run(50, 1000)  # fills the caches of rule tables, which would count against the first figure
    early, late = run(50, 100_000), run(50, 1_000_000)
    table = peak_kilobytes(lambda: held_karp_entries(examples.regular(18)))
    rows = {
        "first step, 200 vertices": (
            f"{1000 * seconds(lambda: next(steps(big)), 21):.1f} ms",
            f"`graph.copy()`: {1000 * seconds(big.copy, 21):.1f} ms",
        ),
        "all 9,862 tours of the 6 x 6 knight": (f"{ours:.1f} s", f"backtracking: {peer:.1f} s"),
        "first leaf, 2,000 vertices": (
            f"{seconds(lambda: next(s for s in steps(huge) if s.is_leaf), 1):.1f} s",
            "",
        ),
        "peak memory, 50 vertices, 100,000 steps": (f"{early:.0f} kB", ""),
        "peak memory, 50 vertices, 1,000,000 steps": (
            f"{late:.0f} kB ({late / early - 1:+.1%})",
            f"two layers of Held-Karp's table at 18 vertices: {table:,.0f} kB",
        ),
    }
    print("| Work | tsp8viz | Peer |\n| --- | --- | --- |")
    for work, cells in rows.items():
        print(f"| {work} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
