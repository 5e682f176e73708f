"""Whether nodes whose ADMs are placed can stand on a path so that each link, alone, has room.

A node is given by the wavelengths on which it has an ADM, as bits.
"""

from collections.abc import Sequence
from itertools import product

from .claim import Claim


def can_line_up(first: Sequence[int], second: Sequence[int], claim: Claim) -> bool:
    """Go from the middle link to each end, and keep every set of nodes that may lie further out."""
    for half, other in ((first, second), (second, first)):
        cuts = {(tuple(half), tuple(other))}
        for _ in half:
            cuts = {
                (outer[:i] + outer[i + 1 :], tuple(sorted((*inner, node))))
                for outer, inner in cuts
                if has_room(outer, inner, claim, len(cuts))
                for i, node in enumerate(outer)
            }
        if not cuts:
            return False
    return True


def has_room(outer: Sequence[int], inner: Sequence[int], claim: Claim, held: int) -> bool:
    """Hall's condition: what can ride none of some wavelengths must fit on the others."""
    k, requests = max((*outer, *inner)).bit_length(), len(outer) * len(inner)
    bulk = 1 + requests // 200
    steps = bulk * ((2 << k) + k * (5 + requests)) + len(outer) * (len(outer) + len(inner))
    claim.work.spend(steps, bulk * ((1 << k) + held * len(outer)))
    shared = [a & b for a, b in product(outer, inner)]
    riding = [0]  # for each set of wavelengths, the requests that can ride one of them
    for j in range(k):
        own = sum(1 << i for i, bits in enumerate(shared) if bits >> j & 1)
        riding += [others | own for others in riding]
    ratio = claim.instance.ratio
    return all(
        requests - each.bit_count() <= ratio * (k - some.bit_count())
        for some, each in enumerate(riding)
    )
