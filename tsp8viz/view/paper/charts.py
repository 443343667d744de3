"""The plots of the ladder and of the audit."""

import math

from tsp8viz.analysis.degrees import Ladder
from tsp8viz.analysis.drops import SIDES
from tsp8viz.analysis.growth import GUREVICH_SHELAH
from tsp8viz.analysis.runs import Audit
from tsp8viz.view.picture import Picture
from tsp8viz.view.style import EDGES, INK, MUTED

RED, BLUE = EDGES["forced"].colour, EDGES["newly forced"].colour
_KEY = {"fontsize": 11.5, "frameon": False, "handletextpad": 0, "columnspacing": 0.6}


def ladder_chart(ladder: Ladder) -> Picture:
    """The base of the running time against the top degree."""
    picture = Picture(figsize=(8.5, 5.4), layout="constrained")
    ax = picture.add_subplot()
    series = [
        ("proved: the paper and its references", ladder.published, "o-", INK.colour),
        ("computed: this code", ladder.this_code, "^--", RED),
        ("computed: with a stronger cubic algorithm", ladder.stronger_cubic, "v:", BLUE),
    ]
    picture.note("The base of the running time, by top degree:", repr(ladder))
    for name, bases, marks, colour in series:
        ax.plot([*bases], [*bases.values()], marks, color=colour, label=name, lw=2, ms=7)
    rival = f"Gurevich and Shelah, any degree: {GUREVICH_SHELAH:g}"
    ax.axhline(GUREVICH_SHELAH, color=MUTED.colour, lw=1.5, zorder=0)
    ax.text(0.01, GUREVICH_SHELAH + 0.05, rival, size=14, transform=ax.get_yaxis_transform())
    ax.set_xticks([*ladder.this_code])
    ax.set_ylim(0.6, max(4.5, *ladder.this_code.values()) + 0.2)
    ax.set_xlabel("top degree", size=14)
    ax.set_ylabel("base of the running time", size=14)
    ax.tick_params(labelsize=13)
    ax.spines[["top", "right"]].set_visible(False)
    ax.legend(loc="lower right", fontsize=13, frameon=False)
    return picture


def audit_chart(audit: Audit) -> Picture:
    """Real drops against promised ones, for each branch."""
    picture = Picture(figsize=(10, 5), layout="constrained")
    picture.suptitle(audit.summary, size=14)
    picture.note(audit.summary)
    for ax, side in zip(picture.subplots(1, 2), SIDES, strict=True):
        pairs = [(getattr(b.promise, side), getattr(b, side)) for b in audit if b.promise]
        alive = sorted({pair for pair in pairs if pair[1] < math.inf})
        groups = {
            "as promised": ([p for p in alive if abs(p[1] - p[0]) <= 1e-9], "o", INK.colour),
            "more": ([p for p in alive if p[1] > p[0] + 1e-9], "^", BLUE),
            "less": ([p for p in alive if p[1] < p[0] - 1e-9], "X", RED),
        }
        counts = {name: sum(map(pairs.count, found)) for name, (found, *_) in groups.items()}
        for name, (found, marker, colour) in groups.items():
            x, y = [p[0] for p in found], [p[1] for p in found]
            ax.scatter(x, y, 45, colour, marker=marker, label=f"{name} ({counts[name]:,})", lw=0)
        ax.axline((0, 0), slope=1, color=MUTED.colour, lw=1, zorder=0)
        rest = len(audit) - sum(counts.values())
        unseen = f"; {rest:,} infeasible or without a vector" * bool(rest)
        ax.set_title(side, size=15, weight="bold")
        ax.set_xlabel(
            f"promised drop{unseen.replace('; ', ', omitting ')}", size=13 - 3 * bool(rest)
        )
        ax.set_ylabel("real drop in μ", size=13)
        for axis, limit in enumerate((ax.set_xlim, ax.set_ylim)):
            limit(0, 1.1 * max([0.1, *(abs(pair[axis]) for pair in alive)]))
        ax.tick_params(labelsize=12)
        ax.spines[["top", "right"]].set_visible(False)
        ax.legend(loc="upper center", bbox_to_anchor=(0.5, -0.17), ncols=3, **_KEY)
        picture.note(f"{side}: {', '.join(f'{n:,} {name}' for name, n in counts.items())}{unseen}")
    return picture
