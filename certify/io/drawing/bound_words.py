"""A bound's argument in a planner's words, with the instance's own numbers.

The checker has accepted the evidence. Its sums are worked out again here only to be shown.
"""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Context
from fractions import Fraction
from math import ceil, comb

from certify.model.constraints import constraints_in_words
from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.model.parts import decomposition
from certify.model.profile import Term, ceil_div, profile_of
from certify.model.topology import adm_capacities, link_in_words
from certify.support.text import counted

BILLS = "Imagine that each wavelength gets a bill, counted in ADMs, for what it carries."
PREMISE = (
    "The checker confirmed that, however a wavelength is filled, its bill never comes to more than "
    "its own ADMs. So a plan has at least as many ADMs as its bills add up to. And every plan "
    "carries the same traffic, so it cannot escape these charges:"
)
TRAFFIC_AT = {"ends": "on its left side", "starts": "on its right side", "degree": "in all"}


@dataclass(frozen=True)
class Argument:
    """A paragraph for each step, and the ADMs that they add up to if the rule is a sum."""

    steps: list[str]
    total: Fraction | None = None


def describe_bound(bound: Bound, instance: Instance) -> list[str]:
    """Paragraphs that say why no grooming can do with fewer ADMs."""
    if bound["rule"] != "directions":
        return _paragraphs(bound, instance, instance)
    paragraphs = ["No wavelength carries both directions, so the bounds of the two add up."]
    for way, part in zip(("rightward", "leftward"), decomposition(instance).parts, strict=True):
        first, *rest = _paragraphs(bound[way], part, instance)
        paragraphs += [f"The {way} traffic, taken as a path of its own. {first}", *rest]
    return paragraphs


def _paragraphs(bound: Bound, part: Instance, whole: Instance) -> list[str]:
    argument = argument_of(bound, part, [whole.name(x) for x in range(whole.nodes)])
    if (total := argument.total) is None:
        return argument.steps
    sum_up = f"In all that is {counted(ceil(total), 'ADM')}."
    if total.denominator > 1:
        sum_up = f"In all that is {_adms(total)}, or {ceil(total)}, since ADMs come only whole."
    return [*argument.steps, sum_up]


def argument_of(bound: Bound, part: Instance, names: list[str]) -> Argument:
    return ARGUMENTS[bound["rule"]](bound, part, names)


def _adms(value: Fraction) -> str:
    """To two places, and upwards, so that what rounds up to the next ADM shows why."""
    if value.denominator == 1:
        return counted(value.numerator, "ADM")
    hundredths = ceil(value * 100)
    whole, rest = divmod(abs(hundredths), 100)
    digits = f"{'-' * (hundredths < 0)}{whole}.{rest:02} ADMs"
    return digits if hundredths == value * 100 else f"about {digits}"


def _price(value: Fraction) -> str:
    """Exact if that is short, and else to three digits, since a reader will multiply it."""
    if value.denominator == 1:
        return _adms(value)
    if value.denominator > 100:
        return f"about {Context(prec=3).divide(value.numerator, value.denominator):f} ADMs"
    return f"{value} of an ADM" if abs(value) < 1 else f"{value} ADMs"


def _degree(_: Bound, part: Instance, names: list[str]) -> Argument:
    profile, kinds = profile_of(part), adm_capacities(part.topology)
    heaviest = [max((profile.counts(of)[x], of) for of in kinds) for x in range(part.nodes)]
    needs = [ceil_div(units, part.ratio) for units, _ in heaviest]
    busiest = max(range(part.nodes), key=heaviest.__getitem__)
    units, of = heaviest[busiest]
    step = (
        f"One ADM can add or drop at most {counted(part.ratio, 'unit')}"
        f"{' on each side of its node' if len(kinds) > 1 else ''}. "
        f"Node {names[busiest]}, for one, has {counted(units, 'unit')} {TRAFFIC_AT[of]}, so it "
        f"needs {counted(needs[busiest], 'ADM')}. The bound adds this up over "
        f"{counted(part.nodes, 'node')}."
    )
    return Argument([step], Fraction(sum(needs)))


def _density(_: Bound, part: Instance, names: list[str]) -> Argument:
    sizes = [(p, min(part.ratio, comb(p, 2))) for p in range(2, part.nodes + 1)]
    if not sizes:
        return Argument(["One node has no traffic."], Fraction(0))
    adms, most = min(sizes, key=lambda size: Fraction(*size))
    step = (
        f"A wavelength of this ring carries at most {counted(part.ratio, 'request')}, and at most "
        f"one for each pair of its ADMs. At best it has {counted(most, 'request')} on {adms} ADMs. "
        f"So each of the {counted(part.unit_count, 'request')} costs at least "
        f"{_price(Fraction(adms, most))}."
    )
    return Argument([step], Fraction(adms * part.unit_count, most))


def _term_in_words(term: Term, price: Fraction, part: Instance, names: list[str]) -> str:
    profile = profile_of(part)
    units, least = counted(profile.counts(term.of)[term.at], "unit"), profile.floor(term)
    if term.of == "load":
        fact = f"the load {link_in_words(part.topology, names, term.at)} is {units}"
    else:
        fact = f"node {names[term.at]} has {units} {TRAFFIC_AT[term.of]}"
    worth = _adms(price * least)
    # On a path, one ADM can have a full wavelength on each side: its degree counts no wavelengths.
    if term.divisor == part.ratio and term.of in ("load", *adm_capacities(part.topology)):
        wavelengths = counted(least, "wavelength")
        return (
            f"{fact}, which takes at least {wavelengths}. At {_price(price)} each, that is {worth}."
        )
    if term.divisor == 1:
        return f"{fact}. At {_price(price)} each, that is {worth}."
    return (
        f"{fact}, and a wavelength pays {_price(price)} for every {term.divisor} of them that it "
        f"carries, rounded up. That is at least {counted(least, 'payment')}, or {worth}."
    )


def _charges(terms: list[tuple[Term, Fraction]], part: Instance, names: list[str]) -> Argument:
    """What the terms add at links and at nodes, each kind by its largest."""
    profile, total = profile_of(part), Fraction(0)
    steps: list[str] = []
    for place, reason in (("link", "their load"), ("node", "what they add and drop at a node")):
        prices: dict[Term, Fraction] = {}
        for term, price in terms:
            if (term.of == "load") == (place == "link") and price * profile.floor(term):
                prices[term] = prices.get(term, Fraction(0)) + price
        if not prices:
            continue
        worth = {term: price * profile.floor(term) for term, price in prices.items()}
        largest, added = max(worth, key=worth.__getitem__), sum(worth.values(), Fraction(0))
        others = len(worth) - 1
        step = (
            f"Wavelengths also pay for {reason}{'. For example,' if others else ':'} "
            f"{_term_in_words(largest, prices[largest], part, names)}"
        )
        if others:
            step += f" With {counted(others, 'more such charge')}, the {place}s add {_adms(added)}."
        steps.append(step)
        total += added
    return Argument(steps, total)


def _each_demand(charges: list[Fraction], part: Instance, names: list[str]) -> Argument:
    """`charges` has one for each demand, in order."""
    if not charges:
        return Argument(["There is no traffic."], Fraction(0))
    total = sum(charges, Fraction(0))
    largest, (u, v, units) = max(zip(charges, sorted(part.demands()), strict=True))
    step = (
        f"The demand of {counted(units, 'unit')} between nodes {names[u]} and {names[v]} is "
        f"charged {_adms(largest)}."
    )
    if len(charges) > 1:
        step += f" None pays more, and the {len(charges)} demands together pay {_adms(total)}."
    return Argument([step], total)


def _billed(opening: str, *sums: Argument) -> Argument:
    steps = [f"{opening} {PREMISE}", *(step for each in sums for step in each.steps)]
    return Argument(steps, Fraction(sum(each.total or 0 for each in sums)))


def _priced(bound: Bound, part: Instance, names: list[str]) -> Argument:
    if "price" in bound:
        price = Fraction(bound["price"])
        step = (
            f"Each unit of traffic is charged {_price(price)}. For "
            f"{counted(part.unit_count, 'unit')}, that is {_adms(price * part.unit_count)}."
        )
        traffic = Argument([step], price * part.unit_count)
    else:
        prices = zip(map(Fraction, bound["prices"]), sorted(part.demands()), strict=True)
        traffic = _each_demand([price * k for price, (_, _, k) in prices], part, names)
    if bound["rule"] == "runs":
        terms = [(Term("load", bound["link"], bound["divisor"]), Fraction(bound["link_price"]))]
    else:
        terms = [(Term.read(entry), Fraction(entry["price"])) for entry in bound["terms"]]
    return _billed(BILLS, traffic, _charges(terms, part, names))


def _stars(bound: Bound, part: Instance, names: list[str]) -> Argument:
    scale, ratio = bound["scale"], part.ratio
    priced = zip(sorted(part.demands()), bound["demands"], strict=True)
    shares = [
        Fraction(sum(y[:2]) * k + sum(y[2:]) * ceil_div(k, ratio), scale) for (*_, k), y in priced
    ]
    profile, kinds = profile_of(part), adm_capacities(part.topology)[::-1]
    terms, level, links = [], 0, Fraction(0)
    for x, (link, *prices) in enumerate(bound["nodes"]):
        for of, price in zip(kinds, prices, strict=False):
            terms.append((Term(of, x, ratio), Fraction(price, scale)))
        if len(kinds) > 1:
            terms.append((Term("load", x, ratio), Fraction(link, scale)))
        else:  # a ring's level counts each unit at both its ends
            level += profile.degree[x]
            links += Fraction(link * ceil_div(level, 2 * ratio), scale)
    sums = [_each_demand(shares, part, names), _charges(terms, part, names)]
    if links:
        step = (
            f"Wavelengths also pay for being in use. The {counted(part.unit_count, 'unit')} take "
            f"at least {ceil_div(part.unit_count, ratio)} of them, and are charged {_adms(links)}."
        )
        sums.append(Argument([step], links))
    opening = (
        f"One ADM can serve only so much: {counted(ratio, 'unit')}"
        f"{' on each side' if len(kinds) > 1 else ''}, and one demand for each other ADM on its "
        "wavelength. So each demand must pay a share of an ADM at both its ends."
    )
    return _billed(f"{opening} {BILLS}", *sums)


def _squares(bound: Bound, part: Instance, names: list[str]) -> Argument:
    scale, ratio, demands = bound["scale"], part.ratio, sorted(part.demands())
    priced = zip(demands, bound["demands"], strict=True)
    shares = [Fraction(y * k + z * ceil_div(k, ratio), scale) for (*_, k), (y, z) in priced]
    in_use = sorted({x for u, v, _ in demands for x in (u, v)})
    terms = [Term("load", 0, ratio), *(Term("degree", x, ratio) for x in in_use)]
    prices = (Fraction(price, scale) for price in (bound["wavelength"], *bound["nodes"]))
    charges = _charges(list(zip(terms, prices, strict=True)), part, names)
    opening = (
        f"A wavelength carries at most {counted(ratio, 'unit')}, and only demands that have both "
        "ends among its ADMs. So only a few demands can share those ADMs, and each must pay a part."
    )
    return _billed(f"{opening} {BILLS}", _each_demand(shares, part, names), charges)


def _node_by_node(bound: Bound, part: Instance) -> str:
    return (
        f"The checker looked for a plan with fewer than {counted(bound['goal'], 'ADM')}. It went "
        f"along the {counted(part.nodes, 'node')} from left to right, and tried every way to put "
        f"the {counted(part.unit_count, 'request')} on wavelengths. It dropped a partial plan only "
        "if its remaining traffic was sure to cost too much, or if it was another one rearranged "
        "or mirrored."
    )


def _exhaustive(bound: Bound, part: Instance, names: list[str]) -> Argument:
    # This rule alone allows a goal above the optimum, and one direction's evidence has no value.
    outcome = "The bound is the fewest ADMs that it found, or that number if it found no plan."
    if "value" in bound:
        outcome = f"It found none with fewer than {bound['value']}, so there is none."
    return Argument([f"{_node_by_node(bound, part)} {outcome}"])


def _outlines(bound: Bound, part: Instance, names: list[str]) -> Argument:
    return Argument([f"{_node_by_node(bound, part)} None was left at the end, so there is none."])


def _halves(bound: Bound, part: Instance, names: list[str]) -> Argument:
    step = (
        f"A wavelength holds {counted(part.ratio, 'request')} on each link, and needs an ADM at "
        "both ends of each request. The checker tried every way to place fewer than "
        f"{counted(bound['goal'], 'ADM')} at the {counted(part.nodes, 'node')}, on any number of "
        "wavelengths, but for those that only mirror the path or put the wavelengths in another "
        f"order. None can carry the {counted(part.unit_count, 'request')}: either two nodes share "
        "no wavelength, or on some link some wavelengths must carry more than they hold."
    )
    return Argument([step])


def _ring_exhaustive(bound: Bound, part: Instance, names: list[str]) -> Argument:
    step = (
        f"A wavelength of this ring holds {counted(part.ratio, 'request')}, and needs an ADM at "
        "both ends of each request. The checker tried every way to place fewer than "
        f"{counted(bound['goal'], 'ADM')} at the {counted(part.nodes, 'node')}, on any number of "
        "wavelengths, but for those that only put the nodes or the wavelengths in another order. "
        f"None can carry the {counted(part.unit_count, 'request')}: either two nodes share no "
        "wavelength, or some wavelengths must carry more than they hold."
    )
    return Argument([step])


def _cases(bound: Bound, part: Instance, names: list[str]) -> Argument:
    goal, cases = bound["goal"], 1 + sum("count" in step for step in bound["steps"])
    traffic = counted(part.unit_count, "unit")
    if not part.split:
        traffic = counted(part.circuit_count, "whole circuit")
    steps = [
        f"Suppose that some plan carried the {traffic} with fewer than {counted(goal, 'ADM')}."
    ]
    if cases > 1:
        steps.append(
            f"Such plans are divided into {cases} cases, by questions such as how many "
            "wavelengths stop at a given node, and each case is ruled out in the same way."
        )
    steps.append(
        f"{BILLS} The checker confirmed that no wavelength of such a plan is billed more than its "
        f"own ADMs, and yet that the bills add up to more than {goal - 1}. "
        "So there is no such plan."
    )
    if constraints := constraints_in_words(part):
        steps.append(
            f"This speaks only of plans that obey the constraints: {', '.join(constraints)}."
        )
    return Argument([" ".join(steps)])


ARGUMENTS: dict[str, Callable[[Bound, Instance, list[str]], Argument]] = {
    "degree": _degree,
    "density": _density,
    "runs": _priced,
    "one-price": _priced,
    "ring-price": _priced,
    "prices": _priced,
    "node-sets": _priced,
    "stars": _stars,
    "squares": _squares,
    "exhaustive": _exhaustive,
    "outlines": _outlines,
    "halves": _halves,
    "ring-exhaustive": _ring_exhaustive,
    "cases": _cases,
}
