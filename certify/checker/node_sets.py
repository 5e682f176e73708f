"""A price for each demand, checked over the sets of nodes at which a wavelength may have ADMs.

The evidence is a decision tree over the nodes, with a toll for each link at every leaf. Whatever
the tolls, a wavelength's units pay at most C times their sum, so its requests are worth at most
that much plus what each is worth over its own tolls.
"""

from itertools import accumulate
from typing import Any

from .faults import invalid, shown
from .prices import Case, Prices, ceil_div, demand_prices, rational
from .shapes import integers, record, typed


def node_sets_bound(evidence: dict[str, Any], case: Case) -> int:
    instance, place = case.instance, f"{case.place}.sets"
    toll_unit = rational(evidence["toll_unit"], f"{case.place}.toll_unit")
    prices = Prices([*demand_prices(evidence, case), toll_unit], evidence["terms"], case)
    *ys, unit = prices.scaled
    demands = [(*demand, y) for demand, y in zip(instance.demands(), ys, strict=True)]
    links = 1 if instance.topology == "ring" else instance.nodes - 1
    term_steps = sum(3 + len(term.at) for term, _ in prices.terms)

    def visit(tree: Any, sure: frozenset[int], possible: frozenset[int]) -> None:
        """Check the wavelengths with ADMs at all the `sure` nodes, and only at `possible` ones."""
        case.work.spend(20 + instance.nodes + (len(demands) + term_steps) // 2)
        if type(tree) is dict:
            node = typed(record(tree, place, "node with without")["node"], int, f"{place}.node")
            if node not in possible - sure:
                raise invalid("bound-node", f"{place}: expected an undecided node, found {node}")
            visit(tree["with"], sure | {node}, possible)
            visit(tree["without"], sure, possible - {node})
            return
        tolls = [unit * toll for toll in integers(tree, place)]
        if len(tolls) != links or min(tolls, default=0) < 0:
            message = f"{place}: expected {links} tolls, none negative, found {shown(tree)}"
            raise invalid("bound-tolls", message)
        excess = most_excess(sure, possible, tolls, demands, prices)
        prices.require_no_excess(excess, f"a wavelength with ADMs at {sorted(sure)} may be worth")

    visit(evidence["sets"], frozenset(), frozenset(range(instance.nodes)))
    return prices.bound(sum(units * y for _, _, units, y in demands))


def most_excess(
    sure: frozenset[int],
    possible: frozenset[int],
    tolls: list[int],
    demands: list[tuple[int, int, int, int]],
    prices: Prices,
) -> int:
    """At least the worth, less the ADMs, of each wavelength at a leaf.

    A gain that needs an ADM at a node is credited to that node. An undecided node then counts
    only if its credit exceeds its ADM.
    """
    ratio, ring = prices.case.instance.ratio, prices.case.instance.topology == "ring"
    excess, credit = ratio * sum(tolls), dict.fromkeys(possible, -prices.adm)
    toll_up_to = [0, *accumulate(tolls)]
    for u, v, units, y in demands:
        if u in possible and v in possible:
            toll = tolls[0] if ring else toll_up_to[v] - toll_up_to[u]
            if y > toll:
                gain = min(units, ratio) * (y - toll)
                share = 0 if u in sure else gain if v in sure else gain // 2
                credit[u] += share
                credit[v] += gain - share
    for term, z in prices.terms:
        most_units = 2 * ratio if term.of == "degree" and not ring else ratio
        most = 1 if term.of == "adm" else ceil_div(most_units, term.divisor)
        if z < 0:
            if term.of == "adm" and not sure.isdisjoint(term.at):
                excess += z
        elif term.of == "load":
            if len(possible) > 1 and (ring or min(possible) <= term.at[0] < max(possible)):
                excess += z * most
        elif not sure.isdisjoint(term.at):
            excess += z * most
        else:
            for node in possible.intersection(term.at):
                credit[node] += z * most
    return excess + sum(gain for node, gain in credit.items() if node in sure or gain > 0)
