"""Pricing by longest paths in a sweep's graph: `prices`, `one-price` and `ring-price`."""

from dataclasses import replace

import numpy as np

from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.model.profile import Term, ceil_div
from certify.model.topology import bound_rules, distinct_links, max_degree
from certify.solver.bounds.arrays import Ints
from certify.solver.bounds.graph import Graph
from certify.solver.bounds.paths import best_paths, paths_within
from certify.solver.bounds.pricing import ADM, KINDS, Columns, Prices
from certify.support.budget import Budget

COLUMNS_A_ROUND = 25
WORK_PER_ARC = 6e-9
CHECKER_SECONDS_PER_ARC = 6e-7


class GraphPricer:
    """Exact pricing over a graph from `demand_graph`, or with `one_price`, `one_price_graph`."""

    def __init__(self, instance: Instance, graph: Graph, one_price: bool, budget: Budget) -> None:
        self.nodes, self.one_price, self.budget = instance.nodes, one_price, budget
        self.rules = bound_rules(instance.topology)
        self.arcs = (
            np.asarray(graph.tails),
            np.asarray(graph.heads),
            np.asarray(graph.labels),
            graph.states,
        )
        self.price, self.units, self.node, ends, starts, load = np.array(graph.meaning, np.int64).T
        self.counts = np.array([ends, starts, ends + starts, load, ends + starts > 0])
        self.at = [np.flatnonzero(self.node == x) for x in range(self.nodes)]
        self.traffic = [instance.unit_count] if one_price else [k for *_, k in instance.demands()]
        self.checker_seconds = CHECKER_SECONDS_PER_ARC * len(graph.tails)
        self.short_scales: tuple[int, ...] = (12, 840, 27_720)
        self.terms = _rounded_terms(instance, 1 if one_price else 2)

    def _weights(self, prices: Prices) -> Ints:
        weights: Ints = prices.traffic[self.price] * self.units - prices.adm * self.counts[ADM]
        for term, z in prices.terms.items():
            here = self.at[term.at]
            weights[here] -= z * (-self.counts[KINDS.index(term.of), here] // term.divisor)
        return weights

    def nearby(self, prices: Prices, used: Columns) -> Columns:
        return used.pick(slice(0))  # an exact pass costs no more than a guess would

    def _dearest(self, prices: Prices) -> Columns:
        paths = best_paths(self.arcs, self._weights(prices), COLUMNS_A_ROUND)
        self.budget.spend(WORK_PER_ARC * len(self.arcs[0]))
        return self._columns(len(paths), *np.nonzero(paths))

    def within(self, prices: Prices, slack: int, most: int) -> Columns | None:
        """Every wavelength whose ADMs exceed its worth by `slack` at most, unless over `most`."""
        paths = paths_within(self.arcs, self._weights(prices), slack, most)
        if len(paths) > most:
            return None
        path, step = np.nonzero((self.units[paths] > 0) | (self.node[paths] >= 0))
        columns = self._columns(len(paths), path, paths[path, step])
        return columns.pick(columns.adms > 0)

    def _columns(self, count: int, path: Ints, label: Ints) -> Columns:
        units = np.zeros((count, len(self.traffic)), np.int64)
        counts = np.zeros((count, len(KINDS), self.nodes), np.int64)
        np.add.at(units, (path, self.price[label]), self.units[label])
        path, label = path[self.node[label] >= 0], label[self.node[label] >= 0]
        counts[path, :, self.node[label]] = self.counts[:, label].T
        return Columns(units, counts)

    def repair(self, prices: Prices) -> tuple[Prices, Columns]:
        forced = found = self._dearest(prices)
        while len(found.units):
            dearest = max(map(ceil_div, prices.worth(found).tolist(), found.adms.tolist()))
            prices = replace(prices, adm=dearest)
            found = self._dearest(prices)
            forced = forced.join(found)
        return prices, forced

    def evidence(self, prices: Prices) -> Bound:
        spelled = [prices.spelled(y) for y in prices.traffic]
        if self.one_price:
            rule = "one-price" if "one-price" in self.rules else "ring-price"
            return {"rule": rule, "price": spelled[0], "terms": prices.terms_evidence()}
        return {"rule": "prices", "prices": spelled, "terms": prices.terms_evidence()}


def _rounded_terms(instance: Instance, least_divisor: int) -> list[Term]:
    """With a price for each demand, a divisor of 1 would say nothing new."""
    topology, ratio = instance.topology, instance.ratio
    terms = []
    for x in range(instance.nodes):
        kinds = {"ends": ratio, "starts": ratio, "degree": max_degree(topology, ratio)}
        if x in distinct_links(topology, instance.nodes):
            kinds["load"] = ratio
        for of, most in kinds.items():
            terms += [Term(of, x, divisor) for divisor in range(least_divisor, most + 1)]
    return terms
