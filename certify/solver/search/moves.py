"""The annealer's move: lift some pieces, then put each back where it costs least.

What is lifted is a piece, a whole demand, a whole ADM, a side of a block or a whole block. A piece
may push others off a full block, and they are put back in their turn. A move is undone as soon as
it costs more than the temperature allows, so the grooming is valid between any two moves.
Under a limit on wavelengths some pieces may wait in a pool, at a penalty, until a move finds room.
"""

import math
from typing import Any

import numpy as np

from certify.solver.search import tuning
from certify.solver.search.layout import (
    NO_GROOMING,
    NONE,
    POOL,
    Layout,
    kernel,
    links_under,
    position,
    shift,
    step,
    wide,
)

PIECE, ADM, LEFT, RIGHT, BLOCK = range(5)


@step
def _uniform(s: Layout) -> float:
    """A number in [0, 1), from Knuth's linear congruential generator."""
    t = s.totals[0]
    t.random = t.random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return float(wide(t.random >> np.uint64(11))) * 2.0**-53


@step
def _below(s: Layout, n: int) -> int:
    return int(_uniform(s) * n)


@step
def _logged_shift(s: Layout, w: int, u: int, v: int, k: int) -> None:
    t = s.totals[0]
    entry = s.log[t.logged]
    entry.u, entry.v, entry.units, entry.block = u, v, k, w
    t.logged += 1
    shift(s, w, u, v, k)


@step
def _loosen(s: Layout, u: int, v: int, k: int, origin: int) -> None:
    t = s.totals[0]
    i = t.loose if t.whole else 0
    while i < t.loose and not (s.loose[i].u == u and s.loose[i].v == v):
        i += 1
    entry = s.loose[i]
    if i == t.loose:
        t.loose += 1
        entry.u, entry.v, entry.units = u, v, 0
    entry.units += k
    entry.block = origin


@step
def _lift(s: Layout, w: int, what: int, x: int, y: int) -> None:
    """Take off the block its piece between x and y, its ADM at x, a side of x, or everything."""
    p = s.blocks[w].first
    while p != NONE and s.totals[0].logged < len(s.log) // 2:
        piece = s.pieces[p]
        u, v, k, p = wide(piece.u), wide(piece.v), piece.units, piece.next
        if what == PIECE:
            chosen = u == min(x, y) and v == max(x, y)
            if chosen and s.totals[0].whole:
                chosen = _uniform(s) < tuning.LIFT_CIRCUIT
        elif what == ADM:
            chosen = u == x or v == x
        else:
            chosen = what == BLOCK or (v <= x if what == LEFT else u >= x)
        if chosen:
            _logged_shift(s, w, u, v, -k)
            _loosen(s, u, v, k, w if s.totals[0].loose == 0 else NONE)


@step
def _partner(s: Layout, w: int, x: int) -> int:
    """The other end of a random piece of the block at x."""
    skip, p = _below(s, s.adms[w, position(s, w, x)].degree), s.blocks[w].first
    while True:
        piece = s.pieces[p]
        skip -= (piece.u == x) | (piece.v == x)
        if skip < 0:
            return int(piece.u + piece.v - x)
        p = piece.next


@step
def _block_at(s: Layout, x: int) -> int:
    """A random block with an ADM at x, or an empty one if there is none."""
    node = s.nodes[x]
    if node.start == node.stop:
        return int(s.blocks[s.totals[0].live].of_rank)
    return int(s.blocks_at[node.start + _below(s, node.stop - node.start)])


@step
def _ruin(s: Layout) -> int:
    """Lift pieces near a random ADM. Returns the block that is to take them all, if any."""
    t = s.totals[0]
    w = s.blocks[_below(s, t.live)].of_rank
    x = wide(s.adms[w, _below(s, s.blocks[w].size)].node)
    y = _partner(s, w, x)
    draw = _uniform(s)
    what = PIECE if draw < tuning.LIFT_PIECE else ADM
    if draw > 1 - tuning.LIFT_BLOCK:
        what = BLOCK if t.ring else LEFT + _below(s, 3)
    _lift(s, w, what, x, y)
    draw = _uniform(s)
    if what != PIECE:
        if draw < tuning.ONTO_ONE_BLOCK:
            return _block_at(s, y)
    elif draw < tuning.LIFT_DEMAND:
        node = s.nodes[x]
        # Downwards, since a block that leaves the blocks_at is replaced by the last.
        for slot in range(min(node.stop, node.start + tuning.MAX_SCANNED) - 1, node.start - 1, -1):
            if s.blocks[s.blocks_at[slot]].mask >> (y & 63) & 1:
                _lift(s, s.blocks_at[slot], what, x, y)
    elif draw > 1 - tuning.LIFT_PART and not t.whole and s.loose[0].units > 1:
        stays = 1 + _below(s, s.loose[0].units - 1)
        _logged_shift(s, w, min(x, y), max(x, y), stays)
        s.loose[0].units -= stays
    while _uniform(s) < tuning.LIFT_MORE:
        w = _block_at(s, x)
        _lift(s, w, wide(ADM), x, y)
    return NONE


@step
def _has_spare(s: Layout, first: int, stop: int) -> bool:
    """Whether each of these links may lie under one more block."""
    x = first
    while x < stop and s.nodes[x].spare > 0:
        x += 1
    s.totals[0].steps += x - first
    return x >= stop


@step
def _allows(s: Layout, w: int, u: int, v: int, new_adms: int) -> bool:
    """Whether the limits let the block take a piece from u to v."""
    t = s.totals[0]
    if s.blocks[w].size + new_adms > t.adm_limit:
        return False
    if not t.limited:
        return True
    first, stop = links_under(s, w)
    return _has_spare(s, s.nodes[u].left, first) and _has_spare(s, stop, s.nodes[v].right)


@step
def _offer(s: Layout, w: int, u: int, v: int) -> tuple[int, int]:
    """The ADMs that a piece from u to v would add on the block, and the units that would fit.

    Where a limit forbids it, the units are NONE.
    """
    t, block = s.totals[0], s.blocks[w]
    added, peak, load = 2, 0, 0
    for i in range(block.size):
        adm = s.adms[w, i]
        added -= (adm.node == u) | (adm.node == v)
        load = adm.load if adm.node <= u else load
        peak = max(peak, adm.load * ((u < adm.node) & (adm.node < v)))
    t.steps += 5 + block.size
    if not _allows(s, w, u, v, added):
        return added, NONE
    if t.ring:
        return added, t.ratio - block.units
    left, right = s.adms[w, 0].node, s.adms[w, block.size - 1].node
    if t.shares and u < left:
        added += (s.nodes[left].balance >= 0) - (s.nodes[u].balance > 0)
    if t.shares and v > right:
        added += (s.nodes[right].balance <= 0) - (s.nodes[v].balance < 0)
    return added, t.ratio - max(peak, load)


@step
def _pool_cost(s: Layout, pieces: int, units: int) -> float:
    """In ADMs."""
    t = s.totals[0]
    return float(t.penalty * (pieces + tuning.POOL_UNITS * units / t.ratio))


@step
def _cost(s: Layout) -> float:
    t = s.totals[0]
    return float(t.adms + (_pool_cost(s, t.pooled, t.pooled_units) if t.pooled else 0.0))


@step
def _choose(s: Layout, u: int, v: int, k: int, origin: int, push: bool) -> tuple[int, int]:
    """The block for a loose piece, and how many of its units go there."""
    t = s.totals[0]
    best, taken = s.blocks[t.live].of_rank, min(k, t.ratio)
    least = 2.0 - (s.nodes[u].balance > 0) - (s.nodes[v].balance < 0) + tuning.NOISE * _uniform(s)
    least += tuning.NEW_BLOCK + tuning.SPLIT * (taken < k)
    barred = t.limited and not _has_spare(s, s.nodes[u].left, s.nodes[v].right)
    if barred:
        best, taken, least = POOL, k, 2.0 + _pool_cost(s, 1, k)
    # Where no new block may open, those at some third node are tried too.
    for turn in range(3 if barred else 2):
        x, y = (u, v) if turn == 0 else (v, u)
        if turn == 2:
            x = _below(s, len(s.nodes))
        node = s.nodes[x]
        count = node.stop - node.start
        slot, one_end_trials = node.start + _below(s, count), tuning.MAX_ONE_END_TRIALS
        t.steps += min(count, tuning.MAX_SCANNED)
        for _ in range(min(count, tuning.MAX_SCANNED)):
            slot = slot + 1 if slot + 1 < node.stop else node.start
            w = s.blocks_at[slot]
            if w == origin:
                continue
            if s.blocks[w].mask >> (y & 63) & 1:
                if x == v:
                    continue
            elif one_end_trials > 0:
                one_end_trials -= 1
            else:
                continue
            added, room = _offer(s, w, u, v)
            score, units = added + tuning.NOISE * _uniform(s), k
            if room == NONE:
                continue
            if room < k:
                if room > 0 and not t.whole and (not push or _uniform(s) < tuning.SPLIT_RATHER):
                    score, units = score + tuning.SPLIT * (2 - room / k), room
                elif push and k <= t.ratio:
                    score += tuning.PUSH
                else:
                    continue
            if score < least:
                least, best, taken = score, w, units
    return best, taken


@step
def _push_off(s: Layout, w: int, u: int, v: int) -> bool:
    """If the block is overloaded, loosen a piece that is in the way of (u, v).

    The best piece to push clears the overload on its own and frees ADMs.
    """
    t, block = s.totals[0], s.blocks[w]
    excess, first, last = block.units - t.ratio, NONE, NONE
    if not t.ring:
        excess = 0
        for i in range(block.size):
            adm = s.adms[w, i]
            if adm.load > t.ratio:
                first = adm.node if first == NONE else first
                excess, last = max(excess, adm.load - t.ratio), adm.node
    if excess <= 0:
        return False
    lonely = 0
    for i in range(block.size):
        lonely |= (s.adms[w, i].degree == 1) << (s.adms[w, i].node & 63)
    best, most, p = NONE, -math.inf, block.first
    while p != NONE:
        piece = s.pieces[p]
        t.steps += 3
        if t.ring or piece.u <= first < piece.v:
            score = _uniform(s) + (piece.v > last) + (piece.units >= excess)
            score += (lonely >> (piece.u & 63) & 1) + (lonely >> (piece.v & 63) & 1)
            score -= 9 * (piece.u == u and piece.v == v)
            if score > most:
                best, most = p, score
        p = piece.next
    piece = s.pieces[best]
    x, y, k = wide(piece.u), wide(piece.v), piece.units
    if k > excess and not t.whole and _uniform(s) < tuning.PUSH_PART:
        k = excess
    _logged_shift(s, w, x, y, -k)
    _loosen(s, x, y, k, w)
    return True


@step
def _has_space(s: Layout, w: int, u: int, v: int) -> bool:
    """Whether the arrays can hold one more piece, whatever ADMs and blocks it needs."""
    t = s.totals[0]
    if w == POOL:
        return bool(t.pooled < len(s.pool))
    return bool(
        t.unused != NONE
        and t.live + 2 < len(s.blocks)
        and s.blocks[w].size + 2 <= s.adms.shape[1]
        and s.nodes[u].stop < s.nodes[u].limit
        and s.nodes[v].stop < s.nodes[v].limit
    )


@step
def _recreate(s: Layout, target: int, ceiling: float) -> bool:
    """Place the loose pieces, unless the cost passes the ceiling first, or a limit is broken."""
    t = s.totals[0]
    lifted, pushes = t.loose if target != NONE else 0, tuning.MAX_PUSHES
    while t.loose:
        lifted = min(lifted, t.loose)
        i = lifted - 1 if lifted else _below(s, t.loose)
        entry = s.loose[i]
        u, v, k, origin = wide(entry.u), wide(entry.v), entry.units, wide(entry.block)
        if lifted:
            w, taken = target, min(k, t.ratio)
            lifted -= 1
        else:
            w, taken = _choose(s, u, v, k, origin, pushes > 0)
        entry.units -= taken
        if entry.units == 0:
            t.loose -= 1
            s.loose[i] = s.loose[t.loose]
        if t.logged + 2 > len(s.log) or not _has_space(s, w, u, v):
            return False
        _logged_shift(s, w, u, v, taken)
        while w != POOL and t.logged < len(s.log) and _push_off(s, w, u, v):
            pushes -= 1
        if t.logged == len(s.log) or (lifted == 0 and _cost(s) > ceiling):
            return False
        if w != POOL and s.blocks[w].size > t.adm_limit:
            return False
    return bool(t.overfull == 0)


@kernel
def advance(s: Layout, fresh: Any, best: Any, steps: int, temperature: float, goal: int) -> None:
    """Lay out the `fresh` pieces, then anneal for some steps or until the ADMs reach the goal.

    `best` receives the pieces of each new best grooming.
    """
    t = s.totals[0]
    for piece in fresh:
        shift(s, wide(piece.block), wide(piece.u), wide(piece.v), piece.units)
    t.steps = saved = 0
    while True:
        complete = t.pooled == 0
        done = t.steps >= steps or (complete and t.adms <= goal)
        # A large grooming improves at almost every move: copying each would take all the time.
        due = done or t.steps - saved > tuning.COPY_SPACING * (len(best) - tuning.CHEAP_COPY)
        if complete and t.adms < t.best and due:
            t.best, saved = t.adms, t.steps
            for p in range(len(best)):
                best[p] = s.pieces[p]
        if done:
            return
        t.loose = t.logged = 0
        t.steps += 20
        if t.limited:
            # The penalty settles where the grooming is complete for a part of the time.
            rise = tuning.PENALTY_RISE if t.best < NO_GROOMING else tuning.FIRST_PENALTY_RISE
            t.penalty *= tuning.PENALTY_FALL if complete else rise
            t.penalty = min(max(t.penalty, tuning.MIN_PENALTY), tuning.MAX_PENALTY)
        ceiling = _cost(s) - temperature * math.log(1 - _uniform(s))
        draw = 1.0 if complete else _uniform(s)
        target = _ruin(s) if t.live and draw > tuning.LIFT_POOLED / 2 else NONE
        if draw < tuning.LIFT_POOLED:
            entry = s.pool[_below(s, t.pooled)]
            u, v, k = wide(entry.u), wide(entry.v), entry.units
            _logged_shift(s, wide(POOL), u, v, -k)
            _loosen(s, u, v, k, wide(NONE))
        if not _recreate(s, target, ceiling):
            for i in range(t.logged - 1, -1, -1):
                entry = s.log[i]
                shift(s, wide(entry.block), wide(entry.u), wide(entry.v), -entry.units)
