"""Reading and importing: ``python -m benchmarks.reading``. Prints Markdown tables.

The peer builds a graph of the same edges from a clean edge list with
``networkx.read_weighted_edgelist``, which detects and checks nothing.
"""

import itertools
import random
import subprocess
import sys
import tempfile
from pathlib import Path

SIZES = (250, 500, 1000)  # vertices of a complete graph

# Each measurement has a process of its own, so that its peak memory is its own.
MEASURE = """
import re, sys, time, pathlib
import networkx as nx
from tsp8viz import read
peak = lambda: int(re.search(r"VmHWM:\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1])
before, began = peak(), time.process_time()
edges = {call}.number_of_edges()
print((time.process_time() - began) / edges * 1e6, (peak() - before) * 1024 / edges)
"""
IMPORT = "import time; t = time.process_time(); import {}; print(time.process_time() - t)"


def texts(n: int) -> dict[str, str]:
    """One complete graph in each format."""
    rng = random.Random(n)
    places = [(rng.randrange(10**5), rng.randrange(10**5)) for _ in range(n)]
    matrix = [[round(abs(complex(*a) - complex(*b))) for b in places] for a in places]
    edges = [(u, v, matrix[u][v]) for u, v in itertools.combinations(range(n), 2)]
    head = f"TYPE: TSP\nDIMENSION: {n}\nEDGE_WEIGHT_TYPE: "
    numbered = "".join(f"{v} {x} {y}\n" for v, (x, y) in enumerate(places, start=1))
    rows = "\n".join(" ".join(map(str, row)) for row in matrix)
    nodes = ",".join(f'{{"id":{v}}}' for v in range(n))
    links = ",".join(f'{{"source":{u},"target":{v},"weight":{w}}}' for u, v, w in edges)
    return {
        "TSPLIB EUC_2D": f"{head}EUC_2D\nNODE_COORD_SECTION\n{numbered}",
        "TSPLIB FULL_MATRIX": (
            f"{head}EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n{rows}"
        ),
        "table of places": f"id x y\n{numbered}",
        "matrix": rows.replace(" ", ","),
        "edge list": "".join(f"{u} {v} {w}\n" for u, v, w in edges),
        "node-link JSON": f'{{"nodes":[{nodes}],"edges":[{links}]}}',
    }


def python(code: str, *arguments: object) -> list[float]:
    """The numbers that some code prints in a new interpreter."""
    command = [sys.executable, "-Wignore", "-c", code, *map(str, arguments)]
    return list(map(float, subprocess.check_output(command).split()))


def main() -> None:
    """Print the processor time and peak memory for each edge, and then the import times."""
    table: dict[str, list[str]] = {}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph")
        for n in SIZES:
            files = texts(n)
            runs = [(name, text, "read(sys.argv[1])") for name, text in files.items()]
            peer = "nx.read_weighted_edgelist(sys.argv[1], nodetype=int)"
            for name, text, call in [*runs, ("peer: networkx", files["edge list"], peer)]:
                path.write_text(text)
                micros, size = python(MEASURE.format(call=call), path)
                table.setdefault(name, []).append(f"{micros:.1f} µs, {size:,.0f} B")
    print("| For each edge |", " | ".join(f"{n * (n - 1) // 2:,} edges" for n in SIZES), "|")
    print("|---" * (len(SIZES) + 1) + "|")
    for name, cells in table.items():
        print(f"| {name} | {' | '.join(cells)} |")
    print("\n| Import | Least of 7 |\n|---|---|")
    for module in ("networkx", "tsp8viz"):
        seconds = min(python(IMPORT.format(module))[0] for _ in range(7))
        print(f"| `import {module}` | {1000 * seconds:.0f} ms |")


if __name__ == "__main__":
    main()
