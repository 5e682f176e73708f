"""What each topology means. Other code calls these operations, and does not ask which it has.

Every answer is given for each topology by name, here and in the few places that use `by_topology`
themselves. So a new topology is an error wherever nobody has thought about it.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate, combinations, permutations
from typing import Literal, TypeVar, get_args

Topology = Literal["path", "two-way-path", "ring"]
TOPOLOGIES: tuple[Topology, ...] = get_args(Topology)

T = TypeVar("T")


def by_topology(topology: Topology, **answers: T) -> T:
    """The answer under the topology's name, with underscores for hyphens."""
    try:
        return answers[topology.replace("-", "_")]
    except KeyError:
        raise NotImplementedError(f"the topology {topology} is not handled here") from None


def description(topology: Topology) -> str:
    return by_topology(
        topology,
        path="a path: a request loads the links between its ends",
        two_way_path="a two-way path: each wavelength carries one direction",
        ring="a ring: a request loads every link",
    )


def part_topologies(topology: Topology) -> tuple[Topology, ...]:
    """The independent networks that it is made of: one for each direction that traffic may have."""
    paths: tuple[Topology, ...] = ("path", "path")
    return by_topology(topology, path=(topology,), two_way_path=paths, ring=(topology,))


def is_directed(topology: Topology) -> bool:
    """Whether traffic from u to v is other traffic than that from v to u."""
    return by_topology(topology, path=False, two_way_path=True, ring=False)


def oriented(topology: Topology, u: int, v: int) -> tuple[int, int]:
    """How a request from u to v is written."""
    return (u, v) if u < v or is_directed(topology) else (v, u)


def pairs(topology: Topology, nodes: int) -> Iterator[tuple[int, int]]:
    """The ends of every demand that the nodes allow, in order."""
    if is_directed(topology):
        return permutations(range(nodes), 2)
    return combinations(range(nodes), 2)


def pair_in_words(topology: Topology, source: str, target: str) -> str:
    directed = is_directed(topology)
    return f"from {source} to {target}" if directed else f"between {source} and {target}"


@cache
def _loads_every_link(topology: Topology) -> bool:
    return by_topology(topology, path=False, two_way_path=False, ring=True)


def link_count(topology: Topology, nodes: int) -> int:
    """Link x joins node x to the next."""
    return nodes if _loads_every_link(topology) else max(nodes - 1, 0)


def loaded_links(topology: Topology, nodes: int, u: int, v: int) -> range:
    """The links that a request between u and v loads."""
    return range(nodes) if _loads_every_link(topology) else range(min(u, v), max(u, v))


def link_in_words(topology: Topology, labels: Sequence[str], link: int) -> str:
    if _loads_every_link(topology):
        return "round the ring"
    return f"on the link from {labels[link]} to {labels[link + 1]}"


def loads_by_node(topology: Topology, changes: Iterable[int], units: int) -> list[int]:
    """The load just right of each node, from the units that start there less those that end."""
    return [units for _ in changes] if _loads_every_link(topology) else list(accumulate(changes))


def adms_and_loads(
    requests: Iterable[Sequence[int]], topology: Topology
) -> tuple[list[int], list[int]]:
    """The requests' ends, and the load from each to the next (on a ring, back to the first too)."""
    change: dict[int, int] = {}
    units = 0
    for request in requests:
        u, v = request[0], request[1]
        k = request[2] if len(request) > 2 else 1
        if u > v:
            u, v = v, u
        change[u] = change.get(u, 0) + k
        change[v] = change.get(v, 0) - k
        units += k
    ends = sorted(change)
    loads = loads_by_node(topology, map(change.__getitem__, ends), units)
    return ends, loads[: link_count(topology, len(ends))]


# The rest is for independent parts, so it has no answer for a two-way path.


def freed_by_ending(topology: Topology) -> int:
    """How much of a wavelength's room comes free, further right, for each unit that ends."""
    return by_topology(topology, path=1, ring=0)


def adm_capacities(topology: Topology) -> tuple[str, ...]:
    """The counts of units at an ADM that share a link, and so cannot pass the ratio."""
    return by_topology(topology, path=("ends", "starts"), ring=("degree",))


def max_degree(topology: Topology, ratio: int) -> int:
    """The most units that one ADM can end and start."""
    return by_topology(topology, path=2 * ratio, ring=ratio)


def distinct_links(topology: Topology, nodes: int) -> range:
    """One link for each load that can differ. On a ring it is the last, where a sweep knows it."""
    return by_topology(topology, path=range(nodes - 1), ring=range(nodes - 1, nodes))


def relabellings(topology: Topology, nodes: int) -> Iterator[list[int]]:
    """Permutations of the nodes that keep what fits a wavelength.

    The mirror; and on a ring, whose nodes are all alike, the turns of a difference method.
    """
    fixed: tuple[int, ...] = ()
    for moving in by_topology(topology, path=fixed, ring=(nodes, nodes - 1)):
        for period in range(moving, 2, -1):
            if moving % period == 0:
                turn = [(x + moving // period) % moving for x in range(moving)]
                yield [*turn, *range(moving, nodes)]
    yield list(reversed(range(nodes)))


def bound_rules(topology: Topology) -> tuple[str, ...]:
    """The checker's rules that hold here."""
    return by_topology(
        topology,
        path=(
            "degree",
            "runs",
            "one-price",
            "exhaustive",
            "outlines",
            "halves",
            "prices",
            "node-sets",
            "cases",
            "stars",
        ),
        ring=(
            "degree",
            "density",
            "ring-price",
            "ring-exhaustive",
            "prices",
            "node-sets",
            "cases",
            "stars",
            "squares",
        ),
    )
