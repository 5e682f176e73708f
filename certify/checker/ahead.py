"""What a wavelength can still be worth under one price: the sweep of `one_price`, backwards."""

from functools import cache

from .claim import Claim
from .one_price import Groups, endings, groups_of, one_price


class Ahead:
    """Each answer is the most that the wavelength is worth from the node on, less its ADMs."""

    def __init__(self, claim: Claim) -> None:
        self.n, self.ratio, self.work = claim.instance.nodes, claim.instance.ratio, claim.work
        self.work.spend(self.n**4)  # refuses a long path before the recursion below gets deep
        self.prices, self.y = one_price(claim)
        self.arriving, self.by_starts = cache(self._arriving), cache(self._by_starts)

    def _arriving(self, node: int, groups: Groups) -> int:
        """For a wavelength that reaches the node with these groups of open requests."""
        if node == self.n:
            return 0
        ways = endings(groups, self.n - 1 - node, self.work)
        return max(max(self.by_starts(node, ends, left)) for ends, left in ways)

    def _by_starts(self, node: int, ends: int, left: tuple[int, ...]) -> list[int]:
        """Once `ends` requests have ended at the node: an answer for each number that may start."""
        load, values = sum(left), []
        for starts in range(min(self.ratio - load, self.n - 1 - node) + 1):
            self.work.spend(50 + node)
            here = self.y * starts + self.prices.gain(node, ends, starts, load + starts)
            values.append(here + self.arriving(node + 1, groups_of((*left, starts))))
        return values
