"""Validity, from the definition: the partition, the loads and the ADMs."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import partial
from typing import Any

from .faults import Fault, shown
from .instance import Instance

MAX_FAULTS = 10

ByNode = list[int] | Counter[int]


class Partition:
    """Goes through the wavelengths once, then holds their totals and the first faults."""

    def __init__(self, instance: Instance, wavelengths: Iterable[Any], file_size: int) -> None:
        self.instance, n = instance, instance.nodes
        self.adm_count = self.wavelength_count = self.unit_count = 0
        self.faults: list[Fault] = []
        # left[u][v] is the units of demand (u, v) that no wavelength has carried yet.
        self.left: list[bytearray] | defaultdict[int, dict[int, int]]
        if instance.listed is not None:
            self.left = defaultdict(partial(defaultdict, int))
            for (u, v), units in instance.listed.items():
                self.left[u][v] = units
        elif n * n <= file_size:
            self.left = [bytearray([1]) * n for _ in range(n)]
        else:  # a tiny file must not cost n * n bytes
            self.left = defaultdict(partial(defaultdict, lambda: 1))
        self.over: Counter[tuple[int, int]] = Counter()  # units carried beyond those demanded
        self.circuits_taken: Counter[tuple[int, int, int]] = Counter()
        # A list is the quicker, but a tiny file must not cost n words either.
        starting, ending = ([0] * n if n <= file_size else Counter[int]() for _ in range(2))
        self.carry(wavelengths, starting, ending)
        # With no fault no demand was exceeded, so equal totals mean that each was met.
        if self.faults or self.unit_count != instance.unit_count:
            self.find_missing()

    def carry(self, wavelengths: Iterable[Any], starting: ByNode, ending: ByNode) -> None:
        """Take each request off `left`, and work out each wavelength's ADMs and loads.

        `starting` and `ending` hold the wavelength's units by their left and right ends. Between
        wavelengths they are all 0.
        """
        instance, left = self.instance, self.left
        n, ratio, ring = instance.nodes, instance.ratio, instance.topology == "ring"
        split, adm_limit = instance.split, instance.adm_limit
        for wavelength in wavelengths:
            adms = []
            units = leftward_units = 0
            for request in wavelength["requests"]:
                if len(request) == 2:
                    u, v = request
                    k = 1
                else:
                    u, v, k = request
                # Comparisons are not chained here, since that is slower.
                if split and u >= 0 and u < v and v < n and k > 0 and left[u][v] == k:
                    left[u][v] = 0  # the usual case, a whole demand: just what `take` would do
                elif not self.take(request, u, v, k):
                    continue
                elif u > v:
                    leftward_units += k
                    u, v = v, u
                units += k
                if not (starting[u] or ending[u]):
                    adms.append(u)
                if not (ending[v] or starting[v]):
                    adms.append(v)
                starting[u] += k
                ending[v] += k
            if 0 < leftward_units < units:
                self.fault("direction", "expected requests in one direction, found both")
            adms.sort()
            loads, load = [], 0
            for node in adms:
                before, load = load, units if ring else load + starting[node] - ending[node]
                starting[node] = ending[node] = 0
                loads.append(load)
                if load > ratio and before <= ratio:
                    self.link_fault("overload", node, f"load {load}, over the ratio {ratio}")
            if loads and not ring:
                loads.pop()  # on a path, none is stated past the last ADM
            if wavelength["adms"] != adms or wavelength["loads"] != loads:
                self.misstated(wavelength, adms, loads)
            if adm_limit is not None and len(adms) > adm_limit:
                self.fault("adm-limit", f"{len(adms)} ADMs, over the limit of {adm_limit}")
            self.adm_count += len(adms)
            self.unit_count += units
            self.wavelength_count += 1

    def take(self, request: list[int], u: int, v: int, units: int) -> bool:
        """Take the units off `left`, unless the topology has no such request."""
        instance = self.instance
        if not instance.allows(u, v, units):
            network = f"{instance.topology} of {instance.nodes} nodes"
            self.fault("bad-request", f"{request} is no request on this {network}", request=(u, v))
            return False
        if not instance.split:
            self.take_circuit(u, v, units)
        rest = self.left[u][v] - units
        if rest < 0:
            self.over[u, v] -= rest
            self.fault("excess", self.miscount(u, v, -self.over[u, v]), request=(u, v))
            rest = 0
        self.left[u][v] = rest
        return True

    def take_circuit(self, u: int, v: int, units: int) -> None:
        """If each entry is a circuit of its own and no units are missing, no circuit is."""
        instance, circuit = self.instance, (u, v, units)
        self.circuits_taken[circuit] += 1
        wanted = int(units == 1) if instance.listed is None else instance.entries[circuit]
        if self.circuits_taken[circuit] > wanted:
            problem = f"request {list(circuit)}{instance.named(u, v)}: no such circuit is left"
            self.fault("circuit", problem, request=(u, v))

    def find_missing(self) -> None:
        for u, v, _ in self.instance.demands():
            if len(self.faults) == MAX_FAULTS:
                return
            if rest := self.left[u][v]:
                self.faults.append(Fault("missing", self.miscount(u, v, rest), request=(u, v)))

    def fault(self, code: str, message: str, **place: Any) -> None:
        """Note a fault of the wavelength in hand."""
        if len(self.faults) < MAX_FAULTS:
            index = self.wavelength_count
            self.faults.append(Fault(code, f"wavelength {index}: {message}", index, **place))

    def link_fault(self, code: str, node: int, problem: str) -> None:
        u, v = node, (node + 1) % self.instance.nodes
        self.fault(code, f"link {u}-{v}{self.instance.named(u, v)}: {problem}", link=(u, v))

    def miscount(self, u: int, v: int, rest: int) -> str:
        demanded, names = self.instance.units(u, v), self.instance.named(u, v)
        return f"request [{u}, {v}]{names}: {demanded} demanded, {demanded - rest} carried"

    def misstated(self, stated: dict[str, list[int]], adms: list[int], loads: list[int]) -> None:
        if stated["adms"] != adms:
            node = min(set(adms) ^ set(stated["adms"]), default=None)
            where = "" if node is None else f" at node {node}{self.instance.named(node)}"
            problem = f"expected {shown(adms)}, found {shown(stated['adms'])}"
            self.fault("adms", f"wrong adms{where}: {problem}", node=node)
        elif len(stated["loads"]) != len(loads):
            self.fault("loads", f"expected {len(loads)} loads, found {len(stated['loads'])}")
        else:
            i = next(i for i, load in enumerate(loads) if stated["loads"][i] != load)
            self.link_fault("loads", adms[i], f"load {loads[i]}, but stated {stated['loads'][i]}")
