"""The premise of `halves`, with the nodes in their order and the requests shared out one by one."""

from functools import cache
from itertools import combinations
from math import ceil


def stuck(requests, wavelengths, ratio):
    """Some requests that cannot all be carried, if there are any. A wavelength is its ADMs."""
    carried = [[] for _ in wavelengths]

    def carry(request, tried, met):
        met.add(request)
        for j, adms in enumerate(wavelengths):
            if j not in tried and set(request) <= set(adms):
                tried.add(j)
                if len(carried[j]) < ratio:
                    carried[j].append(request)
                    return True
                for i, other in enumerate(carried[j]):
                    if carry(other, tried, met):
                        carried[j][i] = request
                        return True
        return False

    for request in requests:
        if not carry(request, set(), met := set()):
            return met
    return None


def stuck_on_some_link(nodes, wavelengths, ratio):
    pairs = list(combinations(range(nodes), 2))
    across = ([(u, v) for u, v in pairs if u <= x < v] for x in range(nodes - 1))
    return min(
        filter(None, (stuck(each, wavelengths, ratio) for each in across)), key=len, default=None
    )


@cache
def fewest_placed(nodes, ratio):
    """The fewest ADMs with which each link, alone, has room for the requests that cross it."""
    sets = [adms for size in range(2, nodes + 1) for adms in combinations(range(nodes), size)]

    def missing(x, wavelengths):
        """A node's own requests to one side all cross one link, and each pair shares some ADMs."""
        own = [adms for adms in wavelengths if x in adms]
        strangers = [y for y in range(nodes) if y != x and not any(y in adms for adms in own)]
        return max(bool(strangers), ceil(max(x, nodes - 1 - x) / ratio) - len(own))

    @cache
    def enough(wavelengths, left):
        """Requests that are stuck need one more wavelength that some of them can ride."""
        if sum(missing(x, wavelengths) for x in range(nodes)) > left:
            return False
        requests = stuck_on_some_link(nodes, wavelengths, ratio)
        return not requests or any(
            enough(tuple(sorted((*wavelengths, adms))), left - len(adms))
            for adms in sets
            if len(adms) <= left and any(u in adms and v in adms for u, v in requests)
        )

    return next(adms for adms in range(nodes**2) if enough((), adms))
