"""Lower bounds: which rule the evidence names, and whether it applies to the instance."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from .cases import cases_bound
from .claim import Claim, Work
from .counting import degree_bound, density_bound
from .exhaustive import exhaustive_bound
from .faults import Limits, invalid
from .halves import halves_bound
from .instance import Instance
from .node_sets import node_sets_bound
from .one_price import one_price_bound
from .outlines import outlines_bound
from .ring_exhaustive import ring_exhaustive_bound
from .runs import runs_bound
from .shapes import member, one_of, record, typed
from .squares import squares_bound
from .stars import stars_bound
from .sweep import sweep_bound


def verified_bound(lower_bound: Any, instance: Instance, limits: Limits) -> int:
    """The claimed value, once the evidence is seen to give at least that much."""
    value = typed(member(lower_bound, "value", "lower_bound"), int, "lower_bound.value")
    evidence = {key: lower_bound[key] for key in lower_bound if key != "value"}
    claim = Claim(evidence, instance, Work(limits), "lower_bound")
    derived = derive(claim)
    if derived < value:
        raise invalid(
            "bound-value", claim.place, f"claims {value}, but the evidence gives {derived}"
        )
    return value


def derive(claim: Claim) -> int:
    """A number of ADMs that every grooming of the instance needs."""
    instance, place, listed = claim.instance, claim.place, claim.instance.listed or Counter()
    name = one_of(member(claim.evidence, "rule", place), tuple(RULES), f"{place}.rule")
    rule, keys, topologies, takes_repeats = RULES[name]
    record(claim.evidence, place, f"rule {keys}")
    if instance.topology not in topologies.split():
        raise invalid("bound-topology", place, f"{name} does not hold on a {instance.topology}")
    if not takes_repeats and listed.total() > len(listed):
        raise invalid("bound-repeats", place, f"{name} does not hold with repeated requests")
    claim.work.spend(10 * (instance.nodes + len(listed)))
    return rule(claim)


def one_way(counts: Counter[Any], rightward: bool) -> Counter[Any]:
    """The demands or circuits that run one way, each with its left end first."""
    own = (each for each in counts if (each[0] < each[1]) == rightward)
    return Counter({(*sorted(each[:2]), *each[2:]): counts[each] for each in own})


def directions_bound(claim: Claim) -> int:
    """No wavelength carries both directions, so each is a path of its own and the ADMs add.

    Each path inherits the constraints: what the whole obeys, so does a part.
    """
    whole, total = claim.instance, 0
    for key, rightward in (("rightward", True), ("leftward", False)):
        path = replace(whole, topology="path", entries=one_way(whole.entries, rightward))
        if whole.listed is not None:
            path = replace(path, listed=one_way(whole.listed, rightward))
        total += derive(Claim(claim.evidence[key], path, claim.work, f"{claim.place}.{key}"))
    return total


# Each rule, the keys of its evidence, its topologies, and whether a request may be repeated.
RULES: dict[str, tuple[Callable[[Claim], int], str, str, bool]] = {
    "degree": (degree_bound, "", "path ring", True),
    "density": (density_bound, "", "ring", False),
    "runs": (runs_bound, "price link divisor link_price", "path", False),
    "one-price": (one_price_bound, "price terms", "path", False),
    "ring-price": (one_price_bound, "price terms", "ring", False),
    "exhaustive": (exhaustive_bound, "price terms goal", "path", False),
    "ring-exhaustive": (ring_exhaustive_bound, "goal", "ring", False),
    "outlines": (outlines_bound, "goal lists", "path", False),
    "halves": (halves_bound, "goal", "path", False),
    "prices": (sweep_bound, "prices terms", "path ring", True),
    "node-sets": (node_sets_bound, "prices terms toll_unit sets", "path ring", True),
    "cases": (cases_bound, "goal counts steps", "path ring", True),
    "stars": (stars_bound, "scale cap demands nodes", "path ring", True),
    "squares": (squares_bound, "scale demands nodes wavelength sizes", "ring", True),
    "directions": (directions_bound, "rightward leftward", "two-way-path", True),
}
