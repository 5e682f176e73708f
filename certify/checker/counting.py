"""The two rules that need no evidence."""

from math import comb

from .claim import Claim, ceil_div


def degree_bound(claim: Claim) -> int:
    """An ADM drops at most C units and adds at most C; on a ring, at most C in all."""
    busiest = sum if claim.instance.topology == "ring" else max
    degrees = zip(*claim.instance.degrees, strict=True)
    return sum(ceil_div(busiest(pair), claim.instance.ratio) for pair in degrees)


def density_bound(claim: Claim) -> int:
    """On a ring, p ADMs serve at most min(C, p(p-1)/2) different requests."""
    instance = claim.instance
    served = ((p, min(instance.ratio, comb(p, 2))) for p in range(2, instance.nodes + 1))
    return min((ceil_div(instance.unit_count * p, most) for p, most in served), default=0)
