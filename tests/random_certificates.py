"""Random groomings and random evidence, for the checker and the reference to disagree about."""

import json
from collections import Counter
from fractions import Fraction

from reference import ends, stated_loads
from reference_bounds import halves
from reference_forms import Problem

KINDS = ("ends", "starts", "degree", "load")


def problem_of(instance):
    demands = Counter({(u, v): k for u, v, k in instance.demands()})
    return Problem(instance.topology, instance.nodes, instance.ratio, demands)


def stated(problem, requests):
    """A wavelength as the certificate has it, with its true ADMs and loads."""
    written = [[u, v] if k == 1 else [u, v, k] for u, v, k in requests]
    return {"requests": written, "adms": ends(requests), "loads": stated_loads(problem, requests)}


def certificate(problem, wavelengths=None, requests=None):
    """By default, each unit has a wavelength to itself."""
    if wavelengths is None:
        wavelengths = [[(u, v, 1)] for u, v in problem.demands.elements()]
    return {
        "format": "certify/1",
        "instance": {
            "topology": problem.topology,
            "nodes": problem.nodes,
            "ratio": problem.ratio,
            "requests": requests or [list(request) for request in problem.requests()],
        },
        "adm_count": sum(len(ends(each)) for each in wavelengths),
        "wavelength_count": len(wavelengths),
        "wavelengths": [stated(problem, each) for each in wavelengths],
    }


def encoded(document):
    return json.dumps(document).encode()


def random_wavelengths(problem, rng):
    """A partition of the units, which may overload a link or mix directions."""
    wavelengths = [Counter() for _ in range(rng.randint(1, problem.demands.total() + 1))]
    for pair in problem.demands.elements():
        rng.choice(wavelengths)[pair] += 1
    return [[(u, v, k) for (u, v), k in each.items()] for each in wavelengths]


def random_evidence(rule, problem, rng):
    """Its prices are Fractions, for `scaled` to write out."""

    def price(least=0):
        return Fraction(rng.randint(least, 6), rng.randint(1, 3))

    def term():
        at, divisor = rng.randrange(problem.nodes), rng.randint(1, problem.ratio + 1)
        return {"of": rng.choice(KINDS), "at": at, "divisor": divisor, "price": price()}

    def tree(undecided):
        if not undecided or rng.random() < shallow:
            links = 1 if problem.topology == "ring" else problem.nodes - 1
            return [rng.choice((0, 0, 0, 1, 2)) for _ in range(links)]
        node = rng.choice(undecided)
        rest = [x for x in undecided if x != node]
        return {"node": node, "with": tree(rest), "without": tree(rest)}

    evidence, shallow = {"rule": rule}, rng.choice((0.1, 0.5))
    if rule == "directions":
        for side, half in halves(problem).items():
            evidence[side] = random_evidence(rng.choice(("degree", "prices")), half, rng)
    if rule in ("one-price", "ring-price", "exhaustive"):
        evidence["price"] = price(-1)
    if rule in ("prices", "node-sets"):
        evidence["prices"] = [price(-1) for _ in problem.demands]
    if rule in ("one-price", "ring-price", "exhaustive", "prices", "node-sets"):
        evidence["terms"] = [term() for _ in range(rng.randint(0, 5))]
    if rule == "runs":
        evidence |= {"price": price(), "link": rng.randrange(problem.nodes), "link_price": price()}
        evidence["divisor"] = rng.randint(1, problem.ratio + 1)
    if rule == "node-sets":
        evidence |= {"toll_unit": price(), "sets": tree(list(range(problem.nodes)))}
    if rule == "outlines":
        evidence["lists"] = [
            {"from": rng.randrange(problem.nodes), "mirror": price()}
            | {"price": price(-1), "terms": [term() for _ in range(rng.randint(0, 5))]}
            for _ in range(rng.randint(0, 3))
        ]
    if rule in ("exhaustive", "outlines", "halves", "ring-exhaustive"):
        evidence["goal"] = rng.randint(0, problem.nodes**2)
    return evidence


def random_stars(problem, rng):
    """Most prices that may be left out are 0, so that each of the others can decide."""

    def some(count):
        return [rng.choice((0, 0, rng.randint(1, 6))) for _ in range(count)]

    return {
        "rule": "stars",
        "scale": rng.randint(1, 12),
        "cap": rng.randint(0, problem.nodes),
        "demands": [[rng.randint(-3, 9), rng.randint(-3, 9), *some(2)] for _ in problem.demands],
        "nodes": [some(2 if problem.topology == "ring" else 5) for _ in range(problem.nodes)],
    }


def random_squares(problem, rng):
    def some():
        return rng.choice((0, 0, rng.randint(1, 9)))

    n = len({x for pair in problem.demands for x in pair})
    sizes = [
        {
            "up_to": up_to,
            "toll": some(),
            "vectors": [[rng.randint(-2, 2) for _ in range(n)] for _ in range(rng.randint(0, 2))],
        }
        for up_to in (rng.randint(0, n), rng.randint(0, n), n + rng.randint(0, 1))
    ]
    return {
        "rule": "squares",
        "scale": rng.randint(1, 40),
        "demands": [[rng.randint(0, 19), some()] for _ in problem.demands],
        "nodes": [some() for _ in range(n)],
        "wavelength": some(),
        "sizes": sizes,
    }


def scaled(evidence, factor):
    """The evidence as JSON, with every price multiplied by the factor."""
    return json.loads(json.dumps(evidence, default=lambda price: str(price * factor)))
