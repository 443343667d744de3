"""The player in real JupyterLab: ``python -m benchmarks.player``. Prints a Markdown table."""

import statistics
import tempfile
from pathlib import Path

from playwright.sync_api import Page

from tests.browser import PANEL, Lab, command, in_kernel, open_chromium

SETUP = """
import itertools
import ipywidgets, networkx as nx
from matplotlib import pyplot as plt
import tsp8viz
graph = tsp8viz.examples.regular(50)
"""
PEER = """
trace, pos = list(itertools.islice(tsp8viz.steps(graph), 60)), nx.spring_layout(graph, seed=0)

@ipywidgets.interact(i=(0, 59))
def show(i=0):
    step = trace[i]
    colours = ["grey"] * len(step.unforced) + ["red"] * len(step.forced)
    nx.draw(graph, pos, edgelist=step.unforced + step.forced, edge_color=colours, with_labels=True)
    plt.title(step.explanation)
    plt.show()
"""

# Each trial acts, watches every animation frame until the picture has changed, and stops the clock
# once that frame has been painted. A frame without a picture counts as blank.
CLICK_TO_PAINT = """async ([ours, trials]) => {
    const frame = () => new Promise(requestAnimationFrame);
    const picture = () => ours
        ? document.querySelector(".t8 [data-edge]") && document.querySelector(".t8").dataset.index
        : [...document.querySelectorAll(".widget-interact img")].find(i => i.complete)?.src;
    const press = () => document.querySelector(".noUi-handle")
        .dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
    const times = [];
    let blanks = 0;
    for (let i = 0; i < trials; i++) {
        await new Promise(done => setTimeout(done, ours ? 40 + 17 * Math.random() : 300));
        const before = picture(), began = performance.now();
        ours ? document.querySelector("[data-action=forward]").click() : press();
        do { await frame(); blanks += !picture(); } while (!picture() || picture() === before);
        await new Promise(done => setTimeout(done));
        times.push(performance.now() - began);
    }
    return [times, blanks];
}"""

# Every step is really shown, as fast as the frames arrive.
WALK = """async last => {
    const root = document.querySelector(".t8");
    const forward = root.querySelector("[data-action=forward]");
    const pause = () => new Promise(done => setTimeout(done));
    while (Number(root.dataset.index) < last) {
        const before = root.dataset.index;
        forward.click();
        for (let i = 0; i < 20; i++) await null;
        while (root.dataset.index === before) await pause();
        if (before % 50 === 0) await pause();
    }
}"""


def opening(page: Page) -> float:
    """Milliseconds from running the player's cell to its first picture."""
    script = f"""async () => {{
        const old = document.querySelector(".t8"), began = performance.now();
        {PANEL}.content.activeCellIndex = 1;
        jupyterapp.commands.execute("notebook:run-cell");
        do await new Promise(requestAnimationFrame);
        while ([null, old].includes(document.querySelector(".t8[data-index]")));
        return performance.now() - began;
    }}"""
    return float(page.evaluate(script))


def latency(page: Page, ours: bool, trials: int) -> str:
    """The median and the 95th percentile of click to paint, and the blank frames."""
    times, blanks = page.evaluate(CLICK_TO_PAINT, [ours, trials])
    worst = statistics.quantiles(times, n=20)[-1]
    return f"{statistics.median(times):.0f} ms | {worst:.0f} ms | {blanks}"


def memory(page: Page) -> str:
    """The kernel's peak resident memory and the page's heap after a collection."""
    tools = page.context.new_cdp_session(page)
    tools.send("HeapProfiler.collectGarbage")
    heap = tools.send("Runtime.getHeapUsage")["usedSize"]
    kernel = in_kernel(page, "print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)")
    return f"{int(kernel) / 1000:.0f} MB | {heap / 1e6:.0f} MB"


def main() -> None:
    """Measure and print."""
    with open_chromium() as browser, tempfile.TemporaryDirectory() as folder:
        lab = Lab(browser, Path(folder))
        try:
            print("| Click to paint | Median | 95th percentile | Blank frames |")
            print("| --- | --- | --- | --- |")
            with lab.run(SETUP, PEER) as page:
                page.locator(".widget-interact img").wait_for()
                print(f"| `interact` with `nx.draw` | {latency(page, False, 50)} |")
            with lab.run("import tsp8viz", "tsp8viz.Player(tsp8viz.examples.regular(50))") as page:
                page.locator(".t8[data-index]").scroll_into_view_if_needed()
                print(f"| `Player` | {latency(page, True, 300)} |")
                warm = statistics.median(opening(page) for _ in range(5))
                page.evaluate(f"{PANEL}.sessionContext.restartKernel()")
                in_kernel(page, "import tsp8viz")
                cold = opening(page)
                print(f"\nOpening: {warm:.0f} ms; {cold:.0f} ms as the first in a new kernel.\n")
                in_kernel(page, "import resource")
                command(page, "notebook:enter-command-mode")
                print("| Steps shown | Kernel, peak | Browser heap |\n| --- | --- | --- |")
                for last in (10_000, 50_000, 100_000):
                    page.evaluate(WALK, last)
                    print(f"| {last:,} | {memory(page)} |", flush=True)
        finally:
            lab.stop()


if __name__ == "__main__":
    main()
