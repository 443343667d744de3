"""The inner loops of the Held–Karp bound.

A 1-tree is a spanning tree on the vertices 1 to n - 1, and two edges at vertex 0. Every tour is
one. Adding a multiplier pi[v] to each edge at v adds 2 pi[v] to every tour, so for any
multipliers the cheapest 1-tree, less twice their sum, is a lower bound on the tours.

Costs and multipliers are in the ticks of `table`, and neither is larger than `span`.
"""

from tsp8viz.solver.pruning.compiled import Ints, helper, loop

CLIMBING, TOUR, NO_TREE = range(3)  # how a call of `climb` ends
FULL_STEP = 1024  # the pace at which a step would just close the gap, were the bound linear


@helper
def _cheapest(
    first: Ints, head: Ints, cost: Ints, pi: Ints, span: int, tree: Ints, key: Ints, order: Ints
) -> int:
    """Prim's algorithm. Returns whether there is a 1-tree.

    tree[v] becomes the arc that reaches v, and key[v] its cost. Entries 0 and 1 hold the two arcs
    from vertex 0, the dearer one first. order[1:] lists the vertices as they joined.
    """
    n, unseen, joined = len(pi), 16 * span, 32 * span
    for v in range(n):
        key[v] = unseen
    # While the tree grows, a vertex in it has its key lowered so far that no arc can beat it.
    key[0], key[1], order[1], seen = -joined, 0, 1, 2
    for done in range(1, n):
        if done == seen:
            return False
        at, least = done, unseen
        for i in range(done, seen):
            if key[order[i]] < least:
                at, least = i, key[order[i]]
        v = order[at]
        order[at], order[done] = order[done], v
        key[v] -= joined
        for a in range(first[v], first[v + 1]):
            t = head[a]
            price = cost[a] + pi[v] + pi[t]
            if price < key[t]:
                if key[t] == unseen:
                    order[seen] = t
                    seen += 1
                key[t], tree[t] = price, a
    for v in range(2, n):
        key[v] += joined
    key[0] = key[1] = unseen
    for a in range(first[1]):
        price = cost[a] + pi[0] + pi[head[a]]
        if price < key[1]:
            key[0], tree[0], key[1], tree[1] = key[1], tree[1], price, a
        elif price < key[0]:
            key[0], tree[0] = price, a
    return key[0] < unseen


@loop
def climb(
    first: Ints, tail: Ints, head: Ints, cost: Ints, span: int,
    pi: Ints, drift: Ints, best: Ints, votes: Ints,
    tree: Ints, key: Ints, order: Ints, excess: Ints,
    trees: int, pace: int, limit: int, target: int,
) -> int:  # fmt: skip
    """Try some 1-trees, each time raising pi where the degree is above 2 and lowering it below.

    `best` holds the best multipliers so far and then their bound; `votes` counts the 1-trees
    that use each arc. The climb aims at the target, and ends as soon as it passes the limit.
    """
    n = len(pi)
    for _ in range(trees):
        if not _cheapest(first, head, cost, pi, span, tree, key, order):
            return NO_TREE
        value = faults = norm = 0
        for v in range(n):
            excess[v] = -2
        for v in range(n):
            a = tree[v]
            value += key[v] - 2 * pi[v] + (8 * span if cost[a] < 0 else 0)
            excess[tail[a]] += 1
            excess[head[a]] += 1
            votes[a] += 1
        for v in range(n):
            faults += excess[v] * excess[v]
            drift[v] = 16 * excess[v] + ((drift[v] * 15 + 8) >> 4)  # momentum, in sixteenths
            norm += drift[v] * drift[v]
        if value > best[n] or not faults:
            for v in range(n):
                best[v] = pi[v]
            best[n] = value
        if not faults:
            return TOUR
        if value > limit:
            break
        stride = min(target - best[n], span) * pace // max(norm, 256 * faults)
        for v in range(n):
            pi[v] = max(-span, min(span, pi[v] + (stride * drift[v] >> 6)))
    return CLIMBING


@loop
def surcharges(
    first: Ints, head: Ints, cost: Ints, span: int, pi: Ints,
    tree: Ints, key: Ints, order: Ints, dearest: Ints, extra: Ints,
) -> None:  # fmt: skip
    """Find the cheapest 1-tree, and for each arc how much more the cheapest one through it costs.

    The arc would replace the dearest edge on the tree's path between its ends. That edge costs
    as much as the dearest one that Prim's algorithm took between reaching one end and the other.
    """
    n = len(pi)
    _cheapest(first, head, cost, pi, span, tree, key, order)
    for i in range(1, n):
        v, ahead, behind = order[i], -16 * span, -16 * span
        dearest[0] = key[0]
        for j in range(i + 1, n):
            dearest[order[j]] = ahead = max(ahead, key[order[j]])
        for j in range(i, 1, -1):
            dearest[order[j - 1]] = behind = max(behind, key[order[j]])
        for a in range(first[v], first[v + 1]):
            extra[a] = max(0, cost[a] + pi[v] + pi[head[a]] - dearest[head[a]])
    for a in range(first[1]):
        extra[a] = max(0, cost[a] + pi[0] + pi[head[a]] - key[0])
