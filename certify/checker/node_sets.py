"""A price for each demand, checked over the sets of nodes at which a wavelength may have ADMs.

The evidence is a decision tree over the nodes, with a toll for each link at every leaf. Whatever
the tolls, a wavelength's units pay at most C times their sum, so its requests are worth at most
that much plus what each is worth over its own tolls.
"""

from itertools import accumulate
from typing import Any

from .claim import Claim
from .faults import invalid, shown
from .prices import Prices, demand_prices, rational
from .shapes import integers, record, typed


def node_sets_bound(claim: Claim) -> int:
    instance = claim.instance
    n, ratio, ring = instance.nodes, instance.ratio, instance.topology == "ring"
    toll_unit = rational(claim.evidence["toll_unit"], f"{claim.place}.toll_unit", claim)
    prices = Prices(claim, [*demand_prices(claim), toll_unit])
    *ys, unit = prices.others
    demands = [(*demand, y) for demand, y in zip(instance.demands(), ys, strict=True)]
    # The most that an ADM gains by its node's terms, and the most that a link's terms give.
    most = {"ends": ratio, "starts": ratio, "degree": ratio if ring else 2 * ratio, "load": 0}
    at_node = [prices.worth_of(x, most) - prices.adm for x in range(n)]
    at_link = [prices.terms_worth(x, 0, 0, ratio) for x in range(n)]

    def most_excess(sure: set[int], barred: set[int], tolls: list[int]) -> int:
        """What needs an ADM is credited to its node; an undecided node counts only if it gains."""
        credit = {x: at_node[x] for x in range(n) if x not in barred}  # for each possible node
        excess = ratio * sum(tolls)
        if len(credit) > 1:
            excess += sum(at_link if ring else at_link[min(credit) : max(credit)])
        toll_up_to = [0, *accumulate(tolls)]
        for u, v, units, y in demands:
            if u in credit and v in credit:
                toll = tolls[0] if ring else toll_up_to[v] - toll_up_to[u]
                gain = min(units, ratio) * max(y - toll, 0)
                share = 0 if u in sure else gain if v in sure else gain // 2
                credit[u] += share
                credit[v] += gain - share
        return excess + sum(gain for x, gain in credit.items() if x in sure or gain > 0)

    def visit(tree: Any, place: str, sure: set[int], barred: set[int]) -> None:
        """Check the wavelengths with ADMs at all the `sure` nodes, and at no `barred` one."""
        claim.work.spend(20 + n + len(demands))
        if type(tree) is dict:
            node = typed(record(tree, place, "node with without")["node"], int, f"{place}.node")
            if node not in range(n) or node in sure | barred:
                raise invalid("bound-node", place, f"expected an undecided node, found {node}")
            visit(tree["with"], f"{place}.with", sure | {node}, barred)
            visit(tree["without"], f"{place}.without", sure, barred | {node})
            return
        tolls, links = [unit * toll for toll in integers(tree, place)], 1 if ring else n - 1
        if len(tolls) != links or any(toll < 0 for toll in tolls):
            problem = f"expected {links} tolls, none negative, found {shown(tree)}"
            raise invalid("bound-tolls", place, problem)
        prices.require_no_excess(most_excess(sure, barred, tolls), place)

    visit(claim.evidence["sets"], f"{claim.place}.sets", set(), set())
    return prices.bound(sum(units * y for _, _, units, y in demands))
