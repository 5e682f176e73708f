"""Lower bounds: which rule the evidence names, and the two rules that join other evidence."""

from collections import Counter
from typing import Any

from .counting import degree_bound, density_bound
from .faults import Limits, Work, invalid
from .instance import Instance
from .node_sets import node_sets_bound
from .one_price import one_price_bound
from .prices import Case, read_term
from .shapes import at_least, one_of, record, typed
from .sweep import sweep_bound

# The keys of each rule's evidence, and the topologies that its argument holds for.
RULES = {
    "degree": ("", "path ring"),
    "density": ("", "ring"),
    "one-price": ("price terms", "path"),
    "prices": ("prices terms", "path ring"),
    "node-sets": ("prices terms toll_unit sets", "path ring"),
    "cases": ("term at_most then otherwise", "path ring"),
    "directions": ("rightward leftward", "two-way-path"),
}


def verified_bound(claim: Any, instance: Instance, limits: Limits) -> int:
    """The claimed value, once the evidence is seen to give at least that much."""
    evidence = dict(typed(claim, dict, "lower_bound"))
    value = typed(evidence.pop("value", None), int, "lower_bound.value")
    derived = derive(evidence, Case(instance, Work(limits), "lower_bound", {}, {}))
    if derived < value:
        raise invalid("bound-value", f"lower_bound: claims {value}, the evidence gives {derived}")
    return value


def derive(evidence: Any, case: Case) -> int:
    """A number of ADMs that every grooming within the case needs."""
    instance, place = case.instance, case.place
    rule = one_of(typed(evidence, dict, place).get("rule"), tuple(RULES), f"{place}.rule")
    keys, topologies = RULES[rule]
    record(evidence, place, f"rule {keys}")
    if instance.topology not in topologies.split():
        raise invalid("bound-topology", f"{place}: {rule} does not hold on a {instance.topology}")
    if rule in ("density", "one-price") and instance.listed and max(instance.listed.values()) > 1:
        raise invalid("bound-repeats", f"{place}: {rule} does not hold with repeated requests")
    case.work.spend(10 * (instance.nodes + len(instance.listed or ())))
    return {
        "degree": degree_bound,
        "density": density_bound,
        "one-price": one_price_bound,
        "prices": sweep_bound,
        "node-sets": node_sets_bound,
        "cases": cases_bound,
        "directions": directions_bound,
    }[rule](evidence, case)


def cases_bound(evidence: dict[str, Any], case: Case) -> int:
    """A term's total is an integer, so it is at most m or at least m + 1."""
    instance, work, place, floors, ceilings = case
    term = read_term(evidence["term"], instance, f"{place}.term", "")
    m = at_least(evidence["at_most"], 0, f"{place}.at_most")
    lowered = {**ceilings, term: min(m, ceilings.get(term, m))}
    raised = {**floors, term: max(m + 1, floors.get(term, 0))}
    return min(
        derive(evidence["then"], Case(instance, work, f"{place}.then", floors, lowered)),
        derive(evidence["otherwise"], Case(instance, work, f"{place}.otherwise", raised, ceilings)),
    )


def directions_bound(evidence: dict[str, Any], case: Case) -> int:
    """No wavelength carries both directions, so each is a path of its own and the ADMs add."""
    whole, total = case.instance, 0
    for key, sign in (("rightward", 1), ("leftward", -1)):
        listed = None
        if whole.listed is not None:
            its_own = ((u, v, k) for u, v, k in whole.demands() if sign * (v - u) > 0)
            listed = Counter({(min(u, v), max(u, v)): k for u, v, k in its_own})
        path = Instance("path", whole.nodes, whole.ratio, listed)
        total += derive(evidence[key], Case(path, case.work, f"{case.place}.{key}", {}, {}))
    return total
