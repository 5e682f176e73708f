"""Validity, from the definition: the partition, the loads and the ADMs."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from .faults import Fault, shown
from .instance import Instance
from .shapes import integers, record, request, typed

MOST_FAULTS = 10
KEYS = {"requests", "adms", "loads"}


class Partition:
    """Goes through the wavelengths once, then holds their totals and the first faults."""

    def __init__(self, instance: Instance, wavelengths: Iterable[Any], file_size: int) -> None:
        self.instance = instance
        self.adm_count = self.wavelength_count = 0
        self.faults: list[Fault] = []
        n = instance.nodes
        # The units of demand (u, v) that no wavelength has carried yet, at index u * n + v.
        self.left: bytearray | defaultdict[int, int]
        if instance.listed is not None:
            self.left = defaultdict(int, {u * n + v: k for u, v, k in instance.demands()})
        elif n * n <= file_size:
            self.left = bytearray([1]) * (n * n)
        else:
            self.left = defaultdict(lambda: 1)  # a tiny file must not cost n * n bytes
        for wavelength in wavelengths:
            self.check_wavelength(wavelength)
            self.wavelength_count += 1
        self.check_nothing_left()

    def fault(self, code: str, message: str, **place: Any) -> None:
        """Note a fault of the wavelength in hand."""
        if len(self.faults) < MOST_FAULTS:
            index = self.wavelength_count
            self.faults.append(Fault(code, f"wavelength {index}: {message}", index, **place))

    def check_wavelength(self, wavelength: Any) -> None:
        requests, stated_adms, stated_loads = self.read(wavelength)
        change, units = self.carry(requests)
        adms = sorted(change)
        self.adm_count += len(adms)
        if self.instance.topology == "ring":
            loads = [units] * len(adms)
        else:
            loads, load = [], 0
            for node in adms[:-1]:
                load += change[node]
                loads.append(load)
        if loads and max(loads) > self.instance.ratio:
            i = loads.index(max(loads))
            problem = f"load {loads[i]}, expected at most the ratio {self.instance.ratio}"
            self.link_fault("overload", adms[i], problem)
        if stated_adms != adms:
            node = min(set(adms) ^ set(stated_adms), default=None)
            where = "" if node is None else f" at node {node}{self.instance.named(node)}"
            problem = f"expected {shown(adms)}, found {shown(stated_adms)}"
            self.fault("adms", f"wrong adms{where}: {problem}", node=node)
        elif len(stated_loads) != len(loads):
            self.fault("loads", f"expected {len(loads)} loads, found {len(stated_loads)}")
        elif stated_loads != loads:
            i = next(i for i, load in enumerate(loads) if stated_loads[i] != load)
            self.link_fault("loads", adms[i], f"load {loads[i]}, but stated {stated_loads[i]}")

    def read(self, wavelength: Any) -> tuple[list[Any], list[int], list[int]]:
        """The wavelength's three lists. The first test is the second made fast."""
        if type(wavelength) is dict and wavelength.keys() == KEYS:
            requests, adms, loads = wavelength["requests"], wavelength["adms"], wavelength["loads"]
            if type(requests) is type(adms) is type(loads) is list:
                for number in adms + loads:
                    if type(number) is not int:
                        break
                else:
                    return requests, adms, loads
        place = f"wavelengths[{self.wavelength_count}]"
        members = record(wavelength, place, "requests adms loads")
        return (
            typed(members["requests"], list, f"{place}.requests"),
            integers(members["adms"], f"{place}.adms"),
            integers(members["loads"], f"{place}.loads"),
        )

    def carry(self, requests: list[Any]) -> tuple[dict[int, int], int]:
        """Take the requests off `left`. Returns how the load changes at each end, and the units."""
        instance, n, left = self.instance, self.instance.nodes, self.left
        change: dict[int, int] = {}
        units = leftward_units = 0
        for entry in requests:
            if type(entry) is list and len(entry) == 2 and type(entry[0]) is type(entry[1]) is int:
                (u, v), k = entry, 1
            else:
                u, v, k = request(entry, f"wavelengths[{self.wavelength_count}].requests")
            if not (k == 1 and 0 <= u < v < n) and not instance.allows(u, v, k):
                problem = f"{entry} is no request on this {instance.topology} of {n} nodes"
                self.fault("bad-request", problem, request=(u, v))
                continue
            pair = u * n + v
            if left[pair] >= k:
                left[pair] -= k
            else:
                self.fault("excess", self.miscount(u, v, k), request=(u, v))
                left[pair] = 0
            units += k
            if u > v:
                leftward_units += k
                u, v = v, u
            change[u] = change.get(u, 0) + k
            change[v] = change.get(v, 0) - k
        if 0 < leftward_units < units:
            self.fault("direction", "expected requests in one direction, found both")
        return change, units

    def check_nothing_left(self) -> None:
        n, left = self.instance.nodes, self.left
        for u, v, _ in self.instance.demands():
            if left[u * n + v]:
                if len(self.faults) == MOST_FAULTS:
                    return
                self.faults.append(Fault("missing", self.miscount(u, v, 0), request=(u, v)))

    def miscount(self, u: int, v: int, more: int) -> str:
        demanded = self.instance.units(u, v)
        carried = demanded - self.left[u * self.instance.nodes + v] + more
        names = self.instance.named(u, v)
        return f"request [{u}, {v}]{names}: {demanded} demanded, {carried} carried"

    def link_fault(self, code: str, node: int, problem: str) -> None:
        u, v = node, (node + 1) % self.instance.nodes
        self.fault(code, f"link {u}-{v}{self.instance.named(u, v)}: {problem}", link=(u, v))
