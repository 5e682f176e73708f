"""Pricing by longest paths in a sweep's graph: the rules `prices` and `one-price`."""

from dataclasses import replace

import numpy as np
from numba import njit

from certify.bounds.graph import Graph
from certify.bounds.pricing import ADM, KINDS, Columns, Ints, Prices
from certify.bounds.terms import Term, ceil_div
from certify.grooming.budget import Budget
from certify.grooming.grooming import Bound
from certify.grooming.instance import Instance

UNREACHED = -(2**61)
COLUMNS_A_ROUND = 25
WORK_PER_ARC = 6e-9


@njit(cache=True, nogil=True)
def _best_paths(tails, heads, labels, weights, states, wanted):  # type: ignore[no-untyped-def]
    """For each of the `wanted` best labels, the best path through it, as label counts."""
    ahead, behind = np.full(states, UNREACHED), np.full(states, UNREACHED)
    arc_in, arc_out = np.zeros(states, np.int32), np.zeros(states, np.int32)
    behind[0] = ahead[states - 1] = 0
    for a in range(len(tails)):
        value = behind[tails[a]] + weights[labels[a]]
        if value > behind[heads[a]]:
            behind[heads[a]], arc_in[heads[a]] = value, a
    through, arc_of = np.full(len(weights), UNREACHED), np.zeros(len(weights), np.int64)
    for a in range(len(tails) - 1, -1, -1):
        value = ahead[heads[a]] + weights[labels[a]]
        if value > ahead[tails[a]]:
            ahead[tails[a]], arc_out[tails[a]] = value, a
        if behind[tails[a]] + value > through[labels[a]]:
            through[labels[a]], arc_of[labels[a]] = behind[tails[a]] + value, a
    paths = np.zeros((wanted, len(weights)), np.int64)
    for found in range(wanted):
        label = through.argmax()
        if through[label] <= 0:
            return paths[:found]
        a = arc_of[label]
        paths[found, label] = 1
        state = tails[a]
        while state != 0:
            paths[found, labels[arc_in[state]]] = 1
            state = tails[arc_in[state]]
        state = heads[a]
        while state != states - 1:
            paths[found, labels[arc_out[state]]] = 1
            state = heads[arc_out[state]]
        for other in range(len(weights)):
            if paths[found, other]:
                through[other] = UNREACHED  # so that no path comes up twice
    return paths


@njit(cache=True, nogil=True)
def _paths_within(tails, heads, labels, weights, states, slack, most):  # type: ignore[no-untyped-def]
    """The labels along each path that weighs -slack or more; stops at one more than `most`."""
    ahead, first = np.full(states, UNREACHED), np.zeros(states, np.int64)
    ahead[states - 1] = 0
    for a in range(len(tails) - 1, -1, -1):
        ahead[tails[a]] = max(ahead[tails[a]], ahead[heads[a]] + weights[labels[a]])
        first[tails[a]] = a
    length, state = 0, 0
    while state != states - 1:
        length, state = length + 1, heads[first[state]]
    paths = np.empty((most + 1, length), np.int32)
    arc, weight = np.zeros(length, np.int64), np.zeros(length, np.int64)
    found = depth = 0
    while depth >= 0 and found <= most:
        a = arc[depth]
        value = weight[depth] + weights[labels[a]]
        if value + ahead[heads[a]] >= -slack:
            if depth < length - 1:
                depth += 1
                arc[depth], weight[depth] = first[heads[a]], value
                continue
            for i in range(length):
                paths[found, i] = labels[arc[i]]
            found += 1
        while depth >= 0 and (
            arc[depth] + 1 == len(tails) or tails[arc[depth] + 1] != tails[arc[depth]]
        ):
            depth -= 1
        if depth >= 0:
            arc[depth] += 1
    return paths[:found]


class SweepPricer:
    """Exact pricing over a graph from `demand_graph`, or with `one_price`, `one_price_graph`."""

    def __init__(self, instance: Instance, graph: Graph, one_price: bool, budget: Budget) -> None:
        self.nodes, self.graph, self.one_price, self.budget = (
            instance.nodes,
            graph,
            one_price,
            budget,
        )
        self.arcs = [np.asarray(each) for each in (graph.tails, graph.heads, graph.labels)]
        self.price, self.units, self.node, ends, starts, load = np.array(graph.meaning, np.int64).T
        self.counts = np.array([ends, starts, ends + starts, load, ends + starts > 0])
        self.at = [np.flatnonzero(self.node == x) for x in range(self.nodes)]
        self.traffic = [instance.unit_count] if one_price else [k for *_, k in instance.demands()]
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

    def promising(self, prices: Prices) -> Columns:
        paths = _best_paths(*self.arcs, self._weights(prices), self.graph.states, COLUMNS_A_ROUND)
        self.budget.spend(WORK_PER_ARC * len(self.arcs[0]))
        return self._columns(len(paths), *np.nonzero(paths))

    def within(self, prices: Prices, slack: int, most: int) -> Columns | None:
        """Every wavelength whose ADMs exceed its worth by `slack` at most, unless over `most`."""
        paths = _paths_within(*self.arcs, self._weights(prices), self.graph.states, slack, most)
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
        forced = found = self.promising(prices)
        while len(found.units):
            dearest = max(map(ceil_div, prices.worth(found).tolist(), found.adms.tolist()))
            prices = replace(prices, adm=dearest)
            found = self.promising(prices)
            forced = forced.join(found)
        return prices, forced

    def evidence(self, prices: Prices) -> Bound:
        spelled = [prices.spelled(y) for y in prices.traffic]
        if self.one_price:
            return {"rule": "one-price", "price": spelled[0], "terms": prices.terms_evidence()}
        return {"rule": "prices", "prices": spelled, "terms": prices.terms_evidence()}


def _rounded_terms(instance: Instance, least_divisor: int) -> list[Term]:
    """With a price for each demand, a divisor of 1 would say nothing new."""
    ring, ratio = instance.topology == "ring", instance.ratio
    terms = []
    for x in range(instance.nodes):
        kinds = {"ends": ratio, "starts": ratio, "degree": ratio if ring else 2 * ratio}
        if not ring or x == instance.nodes - 1:
            kinds["load"] = ratio
        for of, most in kinds.items():
            terms += [Term(of, x, divisor) for divisor in range(least_divisor, most + 1)]
    return terms
