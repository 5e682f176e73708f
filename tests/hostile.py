"""Small certificates that are built to cost the checker as much as they can."""

from collections import Counter
from itertools import combinations

from random_certificates import certificate, encoded
from reference_forms import Problem

HUGE = 10**99
NO_PRICE = {"price": "0", "terms": []}


def bare(nodes=2, ratio=1, requests="all-to-all", topology="path", **members):
    """No wavelengths at all."""
    document = certificate(Problem(topology, nodes, ratio, Counter()), [], requests)
    return encoded({**document, **members})


def bounded(nodes, ratio, demands, /, rule, topology="path", **evidence):
    """A valid grooming, so that the checker goes on to the evidence."""
    problem = Problem(topology, nodes, ratio, Counter(demands))
    document = certificate(problem, [[request] for request in problem.requests()])
    if rule in ("prices", "node-sets"):
        evidence = {"prices": ["0"] * len(problem.demands), "terms": [], **evidence}
    return encoded({**document, "lower_bound": {"value": 0, "rule": rule, **evidence}})


def pairs(nodes):
    return combinations(range(nodes), 2)


def star(nodes):
    return [(0, v) for v in range(1, nodes)]


def chain(depth):
    tree = [0]
    for node in range(depth):
        tree = {"node": node, "with": [0], "without": tree}
    return tree


def exhaustive(nodes, ratio, goal=HUGE):
    return bounded(nodes, ratio, pairs(nodes), "exhaustive", goal=goal, **NO_PRICE)


def outlines(nodes, ratio, goal=HUGE, lists=()):
    return bounded(nodes, ratio, pairs(nodes), "outlines", goal=goal, lists=lists)


def halves(nodes, ratio, goal=HUGE):
    return bounded(nodes, ratio, pairs(nodes), "halves", goal=goal)


def ring_exhaustive(nodes, ratio, goal=HUGE):
    return bounded(nodes, ratio, pairs(nodes), "ring-exhaustive", "ring", goal=goal)


def cases(nodes, ratio, demands, topology="ring", counts=(), steps=()):
    return bounded(nodes, ratio, demands, "cases", topology, goal=0, counts=counts, steps=steps)


def price_step(commodities, sets, links, **members):
    free = {"adm": 1, "prices": [0] * commodities, "terms": [], "tolls": [[0] * links]}
    return {**free, "hints": [0] * sets, "keep": 0, **members}


def wide_case(left, right, nodes, topology="path", units=1):
    """Demands from the first nodes to the last, a term on one, and tolls that are of no help."""
    demands = [(u, v) for u in range(left) for v in range(nodes - right, nodes)]
    sets, links = (2**left - 1) * (2**right - 1), nodes - 1 if topology == "path" else 1
    tolls = [[3] + [0] * (links - 1)] * 3
    step = price_step(len(demands), sets, links, terms=[[0, 0]], tolls=tolls)
    counts = [{"touching": [1, 2, 2 ** (nodes - 1)], "commodity": 0}]
    return cases(nodes, 1 + units**2, dict.fromkeys(demands, units), topology, counts, [step])


def deep_cases(depth):
    splits = [{"count": j, "at_least": 1} for j in range(depth)]
    closed = [price_step(0, 0, 1)] * (depth + 1)
    return cases(2, 1, [], "ring", [{"touching": []}] * depth, splits + closed)


def stars(nodes, ratio, demands, topology="path", cap=HUGE):
    free = {
        "demands": [[0] * 4] * len(Counter(demands)),
        "nodes": [[0] * (2 if topology == "ring" else 5)] * nodes,
    }
    return bounded(nodes, ratio, demands, "stars", topology, scale=1, cap=cap, **free)


def squares(nodes, entries, vectors):
    sizes = [{"up_to": 0, "toll": 0, "vectors": [[0] * nodes] * vectors}] * entries
    free = {"demands": [[0, 0]] * (nodes - 1), "nodes": [0] * nodes, "wavelength": 0}
    sizes = [*sizes, {"up_to": nodes, "toll": 0, "vectors": []}]
    return bounded(nodes, 1, star(nodes), "squares", "ring", scale=1, sizes=sizes, **free)


def degree_terms(count, denominator=lambda _: 1):
    return [
        {"of": "degree", "at": 20, "divisor": i + 1, "price": f"1/{denominator(i)}"}
        for i in range(count)
    ]


def nested(opening, closing, depth):
    return bare(meta="@").replace(b'"@"', opening * depth + b"0" + closing * depth)


def at_once():
    """Each with the code of its first fault, under the default limits."""
    wavelength = {"requests": [[0, 1, HUGE]], "adms": [0, 1], "loads": [HUGE]}
    coprime = degree_terms(2000, lambda i: HUGE + i)
    return {
        "nodes": (bare(10**12), "limit-nodes"),
        "most-nodes": (bare(10**6), "missing"),
        "most-nodes-both-ways": (bare(10**6, topology="two-way-path"), "missing"),
        "units": (bare(2, HUGE, [[0, 1, HUGE]]), "missing"),
        "units-carried": (bare(wavelengths=[wavelength]), "excess"),
        "thousand-digits": (bare(ratio=10**999), "limit-digits"),
        "million-digits": (bare(meta="@").replace(b'"@"', b"9" * 10**6), "limit-digits"),
        "exponent": (bare(adm_count="@").replace(b'"@"', b"1e999999999"), "type"),
        "lists": (nested(b"[", b"]", 10**6), "limit-depth"),
        "objects": (nested(b'{"a":', b"}", 10**5), "limit-depth"),
        "lists-in-a-wavelength": (bare().replace(b"[]", b"[" * 10**6), "limit-depth"),
        "unclosed-wavelength": (
            bare().replace(b"[]}", b'[{"requests": [' + b"[0, 1], " * 10**5),
            "json",
        ),
        "denominators": (bounded(30, 1, [], "one-price", price="0", terms=coprime), "limit-digits"),
        "sweep-units": (bounded(2, HUGE, {(0, 1): HUGE}, "prices"), "limit-work"),
        "sweep-nodes": (bounded(10**6, 1, [(0, 999_999)], "prices"), "limit-work"),
        "one-price-nodes": (bounded(10**6, HUGE, [], "one-price", **NO_PRICE), "limit-work"),
        "cases-nodes": (cases(10**6, 1, [(0, 999_999)]), "limit-work"),
        "cases-units": (
            cases(2, HUGE, {(0, 1): HUGE}, steps=[price_step(1, 1, 1, tolls=[[1]])]),
            "limit-work",
        ),
        "stars-units": (stars(2, HUGE, {(0, 1): HUGE}), "limit-work"),
        "stars-products": (stars(2, HUGE, {(0, 1): 10**5}), "limit-work"),
        "ring-exhaustive-wavelengths": (ring_exhaustive(20, 1), "limit-work"),
        "halves-wavelengths": (halves(20, 1), "limit-work"),
        "exhaustive-nodes": (exhaustive(101, 2), "limit-work"),
    }


def laborious():
    """Evidence that uses up any limit on work."""
    colliding = {**dict.fromkeys(star(40), 1), (38, 39): 2**61 - 2}
    tolls = {"toll_unit": "0", "sets": chain(95)}
    terms = price_step(55, 2**11 - 12, 1, terms=[[0, 0]] * 999)
    search = price_step(66, 2**12 - 13, 11, tolls=[[HUGE] * 11])
    return {
        "one-price-ratio": bounded(60, HUGE, [], "one-price", **NO_PRICE),
        "one-price-nodes": bounded(10**4, 12, [], "one-price", **NO_PRICE),
        "one-price-terms": bounded(60, 40, [], "one-price", price="0", terms=degree_terms(5000)),
        "sweep-ratio": bounded(30, HUGE, pairs(30), "prices"),
        "sweep-ring": bounded(60, 8, pairs(60), "prices", "ring"),
        "sweep-length": bounded(5000, 3, star(5000), "prices"),
        "sweep-hashes": bounded(40, 2**61 - 2, colliding, "prices"),
        "sweep-digits": bounded(30, 9, pairs(30), "prices", prices=[str(HUGE)] * 435),
        "node-sets-chain": bounded(10**6, 1, [], "node-sets", "ring", **tolls),
        "stars-cap": stars(2000, 1, star(2000)),
        "stars-ring": stars(40, 500, dict.fromkeys(pairs(40), 50), "ring"),
        "stars-knapsack": stars(3000, HUGE, dict.fromkeys(star(3000), 3)),
        "squares-sizes": squares(900, 0, 0),
        "squares-entries": squares(200, 5000, 0),
        "squares-vectors": squares(1000, 1, 300),
        "cases-sets": cases(19, 4, pairs(19)),
        "cases-depth": deep_cases(20_000),
        "cases-terms": cases(11, 1, pairs(11), "ring", [{"touching": [1] * 999}], [terms]),
        "cases-packings": cases(12, 40, dict.fromkeys(pairs(12), 3), "path", steps=[search]),
        "ring-exhaustive-sizes": ring_exhaustive(60, 4, 1769),
        "ring-exhaustive-rows": ring_exhaustive(16, 8, 78),
        "halves-sizes": halves(60, 200, 200),
        "halves-rows": halves(15, 6, 56),
        "halves-many-rows": halves(16, 5, 68),
        "halves-many-nodes": halves(100, 400, 330),
        "outlines-cases": outlines(14, 4, 59),
        "outlines-lists": outlines(20, 8, 81, [{"from": 0, "mirror": "0", **NO_PRICE}] * 5000),
        "outlines-ratio": outlines(60, HUGE),
        "outlines-rows": outlines(60, 1),
        "exhaustive-rows": exhaustive(30, 1),
        "exhaustive-most-nodes": exhaustive(90, 1),
        "exhaustive-cases": exhaustive(12, 4),
        "exhaustive-ratio": exhaustive(25, HUGE),
    }
