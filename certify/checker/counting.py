"""The two rules that need no evidence."""

from typing import Any

from .prices import Case, ceil_div


def degree_bound(evidence: dict[str, Any], case: Case) -> int:
    """An ADM drops at most C units and adds at most C; on a ring, at most C in all."""
    instance = case.instance
    return sum(
        ceil_div(
            ends + starts if instance.topology == "ring" else max(ends, starts), instance.ratio
        )
        for ends, starts in zip(*instance.degrees, strict=True)
    )


def density_bound(evidence: dict[str, Any], case: Case) -> int:
    """On a ring, p ADMs serve at most min(C, p(p-1)/2) different requests."""
    instance = case.instance
    requests = sum(instance.degrees[0])
    sizes = range(2, instance.nodes + 1)
    bounds = (ceil_div(requests * p, min(instance.ratio, p * (p - 1) // 2)) for p in sizes)
    return min(bounds, default=0)
