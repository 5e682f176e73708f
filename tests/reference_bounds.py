"""The reference checker's lower bounds: every premise is tried on every wavelength."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from math import ceil, floor, lcm

from reference_cases import cases
from reference_forms import Problem, expect, integer, integers, keys, listed, one_of, price
from reference_optimum import optimum
from reference_placements import fewest_placed
from reference_squares import squares
from reference_stars import stars

RULES = {
    "degree": ("", "path ring"),
    "density": ("", "ring"),
    "runs": ("price link divisor link_price", "path"),
    "one-price": ("price terms", "path"),
    "ring-price": ("price terms", "ring"),
    "prices": ("prices terms", "path ring"),
    "node-sets": ("prices terms toll_unit sets", "path ring"),
    "exhaustive": ("price terms goal", "path"),
    "outlines": ("goal lists", "path"),
    "halves": ("goal", "path"),
    "ring-exhaustive": ("goal", "ring"),
    "cases": ("goal counts steps", "path ring"),
    "stars": ("scale cap demands nodes", "path ring"),
    "squares": ("scale demands nodes wavelength sizes", "ring"),
    "directions": ("rightward leftward", "two-way-path"),
}


def lower_bound(problem, bound):
    expect(isinstance(bound, dict), "type")
    expect("value" in bound, "missing-key")
    value = integer(bound["value"])
    evidence = {key: bound[key] for key in bound if key != "value"}
    expect(value <= derive(problem, evidence), "bound-value")
    return value


def derive(problem, evidence):
    expect(isinstance(evidence, dict), "type")
    expect("rule" in evidence, "missing-key")
    rule = one_of(evidence["rule"], " ".join(RULES))
    further, topologies = RULES[rule]
    keys(evidence, f"rule {further}")
    expect(problem.topology in topologies.split(), "bound-topology")
    searches = ("exhaustive", "halves", "ring-exhaustive")
    if rule in ("density", "runs", "one-price", "ring-price", *searches):
        expect(all(k == 1 for k in problem.demands.values()), "bound-repeats")
    if rule == "outlines":
        return outlines(problem, evidence)
    if rule in searches:
        expect(problem.demands == all_to_all(problem).demands, "bound-traffic")
    if rule == "halves":
        goal = integer(evidence["goal"])
        expect(goal <= fewest_placed(problem.nodes, problem.ratio), "bound-premise")
        return goal
    if rule == "ring-exhaustive":
        goal = integer(evidence["goal"])
        expect(goal <= optimum(problem.nodes, problem.ratio, ring=True), "bound-premise")
        return goal
    if rule == "degree":
        return degree(problem)
    if rule == "density":
        return density(problem)
    if rule == "runs":
        return runs(problem, evidence)
    if rule == "cases":
        return cases(problem, evidence)
    if rule == "stars":
        return stars(problem, evidence)
    if rule == "squares":
        return squares(problem, evidence)
    if rule == "directions":
        return sum(derive(half, evidence[side]) for side, half in halves(problem).items())

    y, terms = read_prices(problem, evidence), read_terms(problem, evidence["terms"])
    if rule == "node-sets":
        unit = price(evidence["toll_unit"])
        totals = [leaf_total(problem, y, terms, unit, *leaf) for leaf in leaves(problem, evidence)]
        expect(max(totals) <= 0, "bound-premise")
    else:
        traffic = problem if rule == "prices" else all_to_all(problem)
        expect(excess(traffic, y, terms) <= 0, "bound-premise")
    if rule == "exhaustive":
        return min(integer(evidence["goal"]), optimum(problem.nodes, problem.ratio))
    return ceil(worth(problem, y, terms, problem.requests()))


def outlines(problem, evidence):
    expect(all(k == 1 for k in problem.demands.values()), "bound-repeats")
    goal, lists = integer(evidence["goal"]), listed(evidence["lists"])
    expect(problem.demands == all_to_all(problem).demands and problem.nodes <= 60, "bound-traffic")
    for entry in lists:
        expect(list_excess(problem, entry) <= 0, "bound-premise")
    expect(goal <= optimum(problem.nodes, problem.ratio), "bound-premise")
    return goal


def list_excess(problem, entry):
    """The most by which a wavelength that starts late enough is worth more than its ADMs cost."""
    keys(entry, "from price mirror terms")
    first, last = integer(entry["from"]), problem.nodes - 1
    expect(first >= 0, "range")
    y, mirror = read_prices(problem, entry), price(entry["mirror"])
    terms = read_terms(problem, entry["terms"])
    expect(first <= last, "bound-node")
    expect(mirror >= 0, "bound-negative")

    def cost(requests):
        adms = {node for u, v, _ in requests for node in (u, v)}
        return sum(1 + mirror * ((x < last - x) + (x <= last - x)) for x in adms)

    late = replace(problem, demands=Counter(combinations(range(first, last + 1), 2)))
    return max(worth(problem, y, terms, each) - cost(each) for each in wavelengths(late))


def all_to_all(problem):
    pairs = Counter(combinations(range(problem.nodes), 2))
    return Problem(problem.topology, problem.nodes, problem.ratio, pairs)


def halves(problem):
    def half(rightward):
        def own(counts):
            kept = (each for each in counts if (each[0] < each[1]) == rightward)
            return Counter({(min(e[:2]), max(e[:2]), *e[2:]): counts[e] for e in kept})

        circuits = None if problem.circuits is None else own(problem.circuits)
        return replace(problem, topology="path", demands=own(problem.demands), circuits=circuits)

    return {"rightward": half(True), "leftward": half(False)}


def quantity(problem, requests, kind, x):
    ends = sum(k for _, v, k in requests if v == x)
    starts = sum(k for u, _, k in requests if u == x)
    load = problem.load(requests, x)
    return {"ends": ends, "starts": starts, "degree": ends + starts, "load": load}[kind]


def degree(problem):
    kinds = ["degree"] if problem.topology == "ring" else ["ends", "starts"]
    requests = problem.requests()
    return sum(
        ceil(Fraction(max(quantity(problem, requests, q, x) for q in kinds), problem.ratio))
        for x in range(problem.nodes)
    )


def density(problem):
    m, sizes = len(problem.demands), range(2, problem.nodes + 1)
    bounds = (ceil(Fraction(m * p, min(problem.ratio, p * (p - 1) // 2))) for p in sizes)
    return min(bounds, default=0)


def runs(problem, evidence):
    y, z, c = price(evidence["price"]), price(evidence["link_price"]), problem.ratio
    terms = [
        {"of": "load", "at": evidence["link"], "divisor": evidence["divisor"], "price": str(z)}
    ]
    terms = read_terms(problem, terms)
    expect(y >= 0, "bound-negative")

    def most(p):
        cuts = (most(p - s) + c + s * (s - 1) // 2 for s in range(1, p))
        return min([p * (p - 1) // 2, *cuts])

    for p in range(2, problem.nodes + 1):
        across = min(c, max(left * (p - left) for left in range(p)))
        expect(y * most(p) + z * ceil(Fraction(across, terms[0][2])) <= p, "bound-premise")
    return ceil(worth(problem, read_prices(problem, evidence), terms, problem.requests()))


def read_prices(problem, evidence):
    if "price" in evidence:
        return dict.fromkeys(combinations(range(problem.nodes), 2), price(evidence["price"]))
    prices = [price(each) for each in listed(evidence["prices"])]
    expect(len(prices) == len(problem.demands), "bound-prices")
    return dict(zip(sorted(problem.demands), prices, strict=True))


def read_terms(problem, stated):
    terms = []
    for term in listed(stated):
        keys(term, "of at divisor price")
        kind = one_of(term["of"], "ends starts degree load")
        x, k, z = integer(term["at"]), integer(term["divisor"]), price(term["price"])
        expect(k >= 1, "range")
        expect(0 <= x < problem.nodes, "bound-node")
        expect(z >= 0, "bound-negative")
        terms.append((kind, x, k, z))
    return terms


def worth(problem, y, terms, requests):
    rounded = (z * ceil(Fraction(quantity(problem, requests, q, x), k)) for q, x, k, z in terms)
    return sum(k * y[u, v] for u, v, k in requests) + sum(rounded)


def adm_count(requests):
    return len({node for u, v, _ in requests for node in (u, v)})


def wavelengths(problem):
    """Every feasible wavelength, the empty one too."""
    found = [[]]
    for u, v, units in problem.requests():
        more = ([*each, (u, v, k)] for each in found for k in range(1, units + 1))
        found = found + [each for each in more if problem.fits(each)]
    return found


def excess(problem, y, terms):
    """The most by which a wavelength's worth exceeds its ADMs."""
    return max(worth(problem, y, terms, each) - adm_count(each) for each in wavelengths(problem))


def leaves(problem, evidence):
    def walk(tree, sure, possible):
        if not isinstance(tree, dict):
            yield sure, possible, integers(tree)
            return
        keys(tree, "node with without")
        x = integer(tree["node"])
        expect(x in possible - sure, "bound-node")
        yield from walk(tree["with"], sure | {x}, possible)
        yield from walk(tree["without"], sure, possible - {x})

    return walk(evidence["sets"], set(), set(range(problem.nodes)))


def leaf_total(problem, y, terms, unit, sure, possible, leaf):
    ring, c = problem.topology == "ring", problem.ratio
    tolls = [each * unit for each in leaf]
    expect(len(tolls) == (1 if ring else problem.nodes - 1), "bound-tolls")
    expect(all(toll >= 0 for toll in tolls), "bound-tolls")
    d = lcm(*(each.denominator for each in [unit, *y.values(), *(z for *_, z in terms)]))

    total, credit = c * sum(tolls), dict.fromkeys(possible, -1)
    for kind, x, k, z in terms:
        if kind != "load":
            if x in possible:
                credit[x] += z * ceil(Fraction(2 * c if kind == "degree" and not ring else c, k))
        elif any(ring or u <= x < v for u, v in combinations(sorted(possible), 2)):
            total += z * ceil(Fraction(c, k))
    for u, v, units in problem.requests():
        if u in possible and v in possible:
            gain = min(units, c) * max(y[u, v] - sum(tolls if ring else tolls[u:v]), 0)
            to_u = 0 if u in sure else gain if v in sure else Fraction(floor(gain * d / 2), d)
            credit[u] += to_u
            credit[v] += gain - to_u
    return total + sum(credit[x] if x in sure else max(credit[x], 0) for x in possible)
