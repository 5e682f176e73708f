"""A two-way path is two paths, whose bounds add."""

from certify.grooming.grooming import Bound
from certify.grooming.instance import Instance


def one_way_paths(instance: Instance) -> tuple[Instance, Instance]:
    """The rightward traffic, and the leftward traffic with its ends swapped."""
    nodes, ratio = instance.nodes, instance.ratio
    if instance.requests is None:
        return Instance(nodes, ratio), Instance(nodes, ratio)
    return (
        Instance(nodes, ratio, [(u, v, k) for u, v, k in instance.demands() if u < v]),
        Instance(nodes, ratio, [(v, u, k) for u, v, k in instance.demands() if u > v]),
    )


def evidence_of(bound: Bound) -> Bound:
    """The bound as it stands inside another: without its value."""
    return {key: entry for key, entry in bound.items() if key != "value"}


def both_directions(rightward: Bound, leftward: Bound) -> Bound:
    return {
        "value": rightward["value"] + leftward["value"],
        "rule": "directions",
        "rightward": evidence_of(rightward),
        "leftward": evidence_of(leftward),
    }
