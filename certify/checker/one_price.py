"""One price for all requests, on a path where none is repeated.

The sweep goes over every wavelength that all-to-all traffic allows. Its state is the sizes of the
groups into which the open requests fall by origin: two from one origin cannot end together.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import product
from math import prod
from typing import Any

from .faults import Work, invalid
from .prices import Case, Prices, rational

Groups = tuple[int, ...]


def one_price_bound(evidence: dict[str, Any], case: Case) -> int:
    instance = case.instance
    prices = Prices([rational(evidence["price"], f"{case.place}.price")], evidence["terms"], case)
    if any(term.of == "adm" for term, _ in prices.terms):
        raise invalid("bound-term", f"{case.place}: one-price takes no adm term")
    y = prices.scaled[0]
    best: dict[Groups, int] = {(): 0}  # the most that the part so far is worth, less its ADMs
    for node in range(instance.nodes):
        nodes_left = instance.nodes - 1 - node
        gain_at = cache(prices.gain_at)
        after: dict[Groups, int] = {}
        for groups, excess in best.items():
            for ends, going_on in endings(groups, case.work):
                if going_on and going_on[-1] > nodes_left:
                    continue
                load = sum(going_on)
                most = min(instance.ratio - load, nodes_left)
                case.work.spend((most + 1) * (3 + len(groups)), len(after) + most)
                for starts in range(most + 1):
                    state = tuple(sorted((*going_on, starts))) if starts else going_on
                    value = excess + y * starts + gain_at(node, ends, starts, load + starts)
                    after[state] = max(value, after.get(state, value))
        best = after
    prices.require_no_excess(best[()])
    return prices.bound(y * sum(instance.degrees[0]))


def endings(groups: Groups, work: Work) -> Iterator[tuple[int, Groups]]:
    """Each way to end at most one request of each group: how many end, and the groups left."""
    sizes = Counter(groups)
    work.spend(prod(count + 1 for count in sizes.values()) * (5 + len(groups)))
    for shrunk in product(*(range(count + 1) for count in sizes.values())):
        left: list[int] = []
        for (size, count), k in zip(sizes.items(), shrunk, strict=True):
            left += [size - 1] * k + [size] * (count - k)
        yield sum(shrunk), tuple(sorted(size for size in left if size))
