"""The inner loop of the heuristic: chains of 2-opt moves, restarted by random kicks.

The tour is the array `order`, and place[v] is where v stands in it. It may use pairs that are not
edges, at a price that makes them the first to go.

Source: S. Lin and B. W. Kernighan, Operations Research 21 (1973), 498-516.
"""

from tsp8viz.solver.pruning.compiled import Ints, helper, loop

NEAR = 6  # the candidate edges at each vertex
DEPTH = 12  # the moves in one chain
WAITING, KICKS, SEED, GAINED, RECORD = range(5)  # the entries of `state`


@helper
def _price(first: Ints, head: Ints, cost: Ints, pi: Ints, span: int, v: int, t: int) -> int:
    low, high = first[v], first[v + 1] - 1
    if high - low == len(pi) - 2:  # v is joined to every other vertex
        low = high = low + t - (t > v)
    while low < high:
        middle = low + high >> 1
        low, high = (middle + 1, high) if head[middle] < t else (low, middle)
    return (cost[low] if low == high and head[low] == t else span) + pi[v] + pi[t]


@helper
def _reverse(order: Ints, place: Ints, i: int, j: int) -> None:
    """Reverse the tour from place i to place j, or the rest of it if that is shorter."""
    n = len(order)
    size = j - i + 1 if i <= j else j - i + 1 + n
    if 2 * size > n:
        i, j, size = j + 1, i - 1, n - size
    for _ in range(size >> 1):
        i, j = i if i < n else 0, j if j >= 0 else n - 1
        v, t = order[j], order[i]
        order[i], order[j], place[v], place[t] = v, t, i, j
        i, j = i + 1, j - 1


@helper
def _beside(order: Ints, i: int) -> int:
    return order[i if i < len(order) else 0]  # and -1 is the last place


@helper
def _wake(queue: Ints, state: Ints, v: int) -> None:
    """Put v on the stack of vertices to look at. The second half of `queue` marks those on it."""
    if not queue[len(queue) // 2 + v]:
        queue[len(queue) // 2 + v] = 1
        queue[state[WAITING]] = v
        state[WAITING] += 1


@loop
def improve(
    first: Ints, head: Ints, cost: Ints, pi: Ints, span: int, near: Ints,
    order: Ints, place: Ints, best: Ints, queue: Ints, moves: Ints, state: Ints, effort: int,
) -> int:  # fmt: skip
    """Look at up to `effort` vertices, and return whether there is more to do.

    `near` holds NEAR arcs from each vertex, or -1. The best tour so far is kept in `best`.
    """
    n = len(order)
    for _ in range(effort):
        if not state[WAITING]:  # a local optimum: keep it or go back, and then kick
            if state[GAINED] >= 0:
                for i in range(n):
                    best[i] = order[i]
                state[RECORD] += state[GAINED] > 0
            for i in range(n):
                order[i], place[best[i]] = best[i], i
            if not state[KICKS]:
                return False
            state[KICKS] -= 1
            state[GAINED] = 0
            # Cut the tour after four vertices met on a random walk, and join it as A D C B.
            state[SEED] = state[SEED] * 48271 % 2147483647
            v, cuts = state[SEED] % n, 0
            while cuts < 4:
                for _ in range(WALK):
                    state[SEED] = state[SEED] * 48271 % 2147483647
                    a = near[v * NEAR + state[SEED] % NEAR]
                    v = head[a] if a >= 0 else v
                while place[v] in (
                    moves[0] if cuts > 0 else -1,
                    moves[1] if cuts > 1 else -1,
                    moves[2] if cuts > 2 else -1,
                ):
                    v = _beside(order, place[v] + 1)
                i = cuts
                while i and moves[i - 1] > place[v]:
                    moves[i] = moves[i - 1]
                    i -= 1
                moves[i] = place[v]
                cuts += 1
            at = moves[0] + 1
            for k in range(4):
                v, t = best[moves[k]], _beside(best, moves[k] + 1)
                state[GAINED] += _price(first, head, cost, pi, span, v, t)
                state[GAINED] -= _price(
                    first, head, cost, pi, span, v, _beside(best, moves[k ^ 2] + 1)
                )
                _wake(queue, state, v)
                _wake(queue, state, t)
                if k < 3:
                    for i in range(moves[2 - k] + 1, moves[3 - k] + 1):
                        order[at], place[best[i]] = best[i], at
                        at += 1

        state[WAITING] -= 1
        t1 = queue[state[WAITING]]
        queue[n + t1] = 0
        for opening in range(2 * NEAR):
            t2 = _beside(order, place[t1] + (1 if opening < NEAR else -1))
            gain = _price(first, head, cost, pi, span, t1, t2)
            depth = kept = profit = 0
            while depth < DEPTH:  # drop t1 t2 and t3 t4, add t2 t3, and close up with t4 t1
                way = 1 if _beside(order, place[t1] + 1) == t2 else -1
                t3 = t4 = -1
                most = 0
                low = t2 * NEAR + (0 if depth else opening % NEAR)
                for k in range(low, low + (NEAR if depth else 1)):
                    a = near[k]
                    if a < 0:
                        break
                    v = head[a]
                    left = gain - cost[a] - pi[t2] - pi[v]
                    t = _beside(order, place[v] - way)
                    if left <= 0 or v == t1 or t == t2:
                        continue
                    for i in range(0, 5 * depth, 5):  # an edge that the chain added must stay
                        if moves[i] + moves[i + 1] == v + t and (moves[i] == v or moves[i] == t):
                            break
                    else:
                        left += _price(first, head, cost, pi, span, v, t)
                        if left > most or t3 < 0:
                            t3, t4, most = v, t, left
                if t3 < 0:
                    break
                i, j = (place[t2], place[t4]) if way > 0 else (place[t4], place[t2])
                _reverse(order, place, i, j)
                at = 5 * depth
                moves[at], moves[at + 1], moves[at + 2], moves[at + 3], moves[at + 4] = (
                    t2,
                    t3,
                    t4,
                    i,
                    j,
                )
                t2, gain, depth = t4, most, depth + 1
                closed = gain - _price(first, head, cost, pi, span, t2, t1)
                if closed > profit:
                    kept, profit = depth, closed
            for at in range(5 * depth - 5, 5 * kept - 5, -5):
                _reverse(order, place, moves[at + 3], moves[at + 4])
            if kept:
                state[GAINED] += profit
                for at in range(5 * kept):
                    if at % 5 < 3:
                        _wake(queue, state, moves[at])
                _wake(queue, state, t1)
                break
    return True


WALK = 5
