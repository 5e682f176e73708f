"""One price for all requests, where none is repeated: `one-price`, and on a ring `ring-price`.

The sweep goes over every wavelength that all-to-all traffic allows. Its state is the sizes of the
groups into which the open requests fall by origin: two from one origin cannot end together. With
them goes the load, since on a ring a request still counts once it has ended.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from math import prod

from .claim import Claim, Work
from .prices import Prices, rational

Groups = tuple[int, ...]
States = dict[tuple[Groups, int], int]  # the most that a part is worth so far, less its ADMs


def one_price_bound(claim: Claim) -> int:
    instance = claim.instance
    prices, y = one_price(claim)
    claim.work.spend(100 * instance.nodes)
    best: States = {((), 0): 0}
    for node in range(instance.nodes):
        nodes_left, gain = instance.nodes - 1 - node, cache(prices.gain)
        after: States = {}
        for (groups, load_before), excess in best.items():
            for ends, going_on in endings(groups, nodes_left, claim.work):
                load = load_before if instance.topology == "ring" else load_before - ends
                most = min(instance.ratio - load, nodes_left)
                claim.work.spend((most + 1) * (5 + len(groups)), len(after) + most)
                for starts in range(most + 1):
                    state = groups_of((*going_on, starts)), load + starts
                    value = excess + y * starts + gain(node, ends, starts, load + starts)
                    after[state] = max(value, after.get(state, value))
        best = after
    prices.require_no_excess(max(best.values()), claim.place)
    return prices.bound(y * instance.unit_count)


def one_price(claim: Claim) -> tuple[Prices, int]:
    """The evidence's prices, and among them the price y of a request."""
    prices = Prices(claim, [rational(claim.evidence["price"], f"{claim.place}.price", claim)])
    return prices, prices.others[0]


def groups_of(sizes: Iterable[int]) -> Groups:
    return tuple(sorted(filter(None, sizes)))


def endings(groups: Groups, nodes_left: int, work: Work) -> Iterator[tuple[int, Groups]]:
    """Each way to end at most one request of each group: how many end, and the groups left."""
    sizes = Counter(groups)
    work.spend(prod(count + 1 for count in sizes.values()) * (10 + len(groups)))
    for shrunk in product(*(range(count + 1) for count in sizes.values())):
        left: list[int] = []
        for (size, count), k in zip(sizes.items(), shrunk, strict=True):
            left += [size - 1] * k + [size] * (count - k)
        if all(size <= nodes_left for size in left):
            yield sum(shrunk), groups_of(left)
