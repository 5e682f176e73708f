"""Each wavelength as a line of a certificate.

Nearly all the wavelengths of a large construction are triangles, or copies of the one before on
other nodes. Filling in a template for those halves the time to write them.
"""

import json
from collections.abc import Iterable, Iterator
from itertools import chain
from operator import itemgetter

from certify.model.grooming import Wavelength
from certify.model.topology import Topology, adms_and_loads

Line = tuple[str, int]
"""A wavelength's text, and its number of ADMs."""

compact = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class _Shape:
    """A wavelength of requests (u, v), but for its nodes: loads depend only on their order."""

    def __init__(self, requests: Wavelength, adms: list[int], loads: list[int]) -> None:
        ends = [*chain.from_iterable(requests)]
        place = {node: i for i, node in enumerate(ends)}
        rank = {node: i for i, node in enumerate(adms)}
        self.lengths = [2] * len(requests)
        self.adms_from = itemgetter(*(place[node] for node in adms))
        self.ends_from = itemgetter(*(rank[node] for node in ends))
        pairs, nodes = ",".join(["[%s,%s]"] * len(requests)), ",".join(["%s"] * len(adms))
        self.template = f'{{"requests":[{pairs}],"adms":[{nodes}],"loads":{compact(loads)}}}'

    def line(self, requests: Wavelength) -> Line | None:
        """None unless the wavelength has this shape."""
        if [*map(len, requests)] != self.lengths:
            return None
        ends = tuple(chain.from_iterable(requests))
        adms, below = self.adms_from(ends), -1
        for node in adms:
            if type(node) is not int or node <= below:
                return None
            below = node
        if self.ends_from(adms) != ends:
            return None
        names = tuple(map(str, adms))
        return self.template % (self.ends_from(names) + names), len(adms)


def wavelength_lines(wavelengths: Iterable[Wavelength], topology: Topology) -> Iterator[Line]:
    triangle_loads = compact(adms_and_loads([(0, 1), (0, 2), (1, 2)], topology)[1])
    shape, last_loads = None, None
    for requests in wavelengths:
        if len(requests) == 3:
            xy, xz, yz = requests
            x, y, z = xy[0], xy[1], xz[1]
            if x < y < z and xy == (x, y) and xz == (x, z) and yz == (y, z):
                edges = f"[[{x},{y}],[{x},{z}],[{y},{z}]]"
                yield f'{{"requests":{edges},"adms":[{x},{y},{z}],"loads":{triangle_loads}}}', 3
                continue
        if shape and (line := shape.line(requests)):
            yield line
            continue
        adms, loads = adms_and_loads(requests, topology)
        yield compact({"requests": requests, "adms": adms, "loads": loads}), len(adms)
        # A shape costs more to make than a line, so wait for a sign that it repeats.
        repeats = loads == last_loads and len(adms) > 1 and {*map(len, requests)} == {2}
        shape, last_loads = _Shape(requests, adms, loads) if repeats else None, loads
