"""A bound's argument in plain words, for reports."""

from certify.grooming.grooming import Bound
from certify.grooming.text import counted

PREMISE = (
    "No wavelength that respects the ratio is worth more than its own ADMs, which the checker "
    "confirms {how}. So any grooming has at least as many ADMs as the whole traffic is worth."
)


def describe_bound(bound: Bound) -> str:
    """Why no grooming can do with fewer ADMs, for evidence that the checker has accepted."""
    rule = bound["rule"]
    if rule == "degree":
        return (
            "One ADM handles at most a wavelength's worth of the traffic that ends at its node, "
            "and as much of the traffic that starts there (on a ring, that much in all). "
            "The bound adds up what each node needs for its own traffic."
        )
    if rule == "density":
        return (
            "On a ring, a wavelength with p ADMs carries no more requests than the ratio, nor than "
            "there are pairs among p nodes. The bound charges each request the fewest ADMs per "
            "request that any p allows."
        )
    if rule == "directions":
        rightward, leftward = describe_bound(bound["rightward"]), describe_bound(bound["leftward"])
        parts = (
            f"In each: {rightward}"
            if rightward == leftward
            else f"Rightwards: {rightward} Leftwards: {leftward}"
        )
        return f"No wavelength carries both directions, so their bounds add. {parts}"
    if rule == "cases":
        return (
            f"Every grooming falls in one of {_case_count(bound)} cases, by counts such as its "
            "ADMs at a given node. In each case, prices on the traffic and on those counts give "
            "each wavelength a worth. " + PREMISE.format(how="case by case")
        )
    priced = (
        f"Each request is given the price {bound['price']}"
        if rule == "one-price"
        else "Each demand is given a price per unit"
    )
    if bound["terms"]:
        priced += (
            f", and {counted(len(bound['terms']), 'rounded count')} (such as the wavelengths that "
            "must cross a link) priced too"
        )
    how = "for every set of nodes" if rule == "node-sets" else "by a sweep along the nodes"
    return f"{priced}. {PREMISE.format(how=how)}"


def _case_count(evidence: Bound) -> int:
    if evidence["rule"] != "cases":
        return 1
    return _case_count(evidence["then"]) + _case_count(evidence["otherwise"])
