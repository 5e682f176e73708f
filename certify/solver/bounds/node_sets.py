"""Pricing over sets of nodes, for large ratios and rings: the rule `node-sets`."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.model.profile import Term
from certify.model.topology import adm_capacities, distinct_links, loaded_links
from certify.solver.bounds.arrays import Ints
from certify.solver.bounds.flows import Offer, best_on, decision_tree, excesses, offer_on
from certify.solver.bounds.pricing import ADM, KINDS, Columns, Prices
from certify.support.budget import Budget

MAX_ENTRIES = 80_000
"""Keeps the evidence to a few megabytes, and the checker to a few seconds."""
COLUMNS_A_ROUND = 60
FLOW_WORK, ONE_LINK_WORK = 2e-8, 4e-8
"""For each set and each pair of nodes."""
TREE_SHARE, MIN_ENTRIES = 0.15, 2000
"""A tree cannot be stopped, so it may take only this share of the budget."""
CAUTION_STEP, CAUTION_EASES = 1.06, 4
"""An ADM is made so much dearer for a smaller tree, and cheaper once so many trees would fit."""


class NodeSetPricer:
    """A column pays for an ADM at each node of its set, and earns every term the set allows."""

    def __init__(self, instance: Instance, budget: Budget) -> None:
        self.budget, self.nodes, self.ratio = budget, instance.nodes, instance.ratio
        self.topology, self.links = instance.topology, distinct_links(instance.topology, self.nodes)
        self.us, self.vs, units = np.array(list(instance.demands()), np.int64).T
        self.traffic: list[int] = units.tolist()
        self.bits = 1 << np.arange(self.nodes)
        kinds = adm_capacities(self.topology)
        self.terms = [Term(of, x, self.ratio) for of in kinds for x in range(self.nodes)]
        self.terms += [Term("load", x, self.ratio) for x in self.links]
        self.short_scales: tuple[int, ...] = ()
        self.set_work = (FLOW_WORK if len(self.links) > 1 else ONE_LINK_WORK) * self.nodes**2
        affordable = TREE_SHARE * min(budget.work, budget.seconds_left) / self.set_work
        self.max_entries = int(min(MAX_ENTRIES, MIN_ENTRIES + affordable))
        self.caution, self.checker_seconds = 1.0, 0.0
        self.repaired: tuple[Prices, Ints] | None = None
        """The last repair's prices and tree: a tree is too slow to grow twice."""

    def _offer(self, prices: Prices) -> Offer:
        price, cap = np.zeros((2, self.nodes, self.nodes), np.int64)
        price[self.us, self.vs] = prices.traffic
        cap[self.us, self.vs] = np.minimum(self.traffic, self.ratio) * (prices.traffic > 0)
        at_node, at_link = np.zeros((2, self.nodes), np.int64)
        for term, z in prices.terms.items():
            (at_link if term.of == "load" else at_node)[term.at] += z
        return offer_on(self.topology, price, cap, at_node, at_link, self.ratio)

    def _spend(self, sets: int) -> None:
        self.budget.spend(self.set_work * sets)

    def _best_of(self, sets: Ints, prices: Prices) -> Columns:
        offer, sets = self._offer(prices), np.unique(sets[sets > 0])
        excess = excesses(sets, offer, prices.adm)
        self._spend(len(sets))
        best = np.argsort(-excess, kind="stable")[:COLUMNS_A_ROUND]
        sets = sets[best[excess[best] > 0]]
        units = np.zeros((len(sets), len(self.traffic)), np.int64)
        taken, tolls = np.zeros((self.nodes, self.nodes), np.int64), np.zeros(self.nodes, np.int64)
        for i, nodes in enumerate(sets):
            best_on(nodes, offer, taken, tolls)
            units[i] = taken[self.us, self.vs]
        inside = (sets[:, None] & self.bits > 0).astype(np.int64)
        counts = np.repeat(inside[:, None], len(KINDS), axis=1)
        load = counts[:, KINDS.index("load")]
        load[:] = 0
        for i, members in enumerate(map(np.flatnonzero, inside)):
            if len(members) > 1:
                load[i, loaded_links(self.topology, self.nodes, members[0], members[-1])] = 1
        return Columns(units, counts)

    def nearby(self, prices: Prices, used: Columns) -> Columns:
        sets = used.counts[:, ADM] @ self.bits
        pairs = self.bits[self.us] | self.bits[self.vs]
        return self._best_of(
            np.concatenate([sets, (sets[:, None] ^ self.bits).ravel(), pairs]), prices
        )

    def _tree(self, prices: Prices) -> tuple[Ints, int]:
        most = int(min(self.max_entries, MIN_ENTRIES + self.budget.seconds_left / self.set_work))
        entries, adm = decision_tree(most, self._offer(prices), prices.adm)
        self._spend(len(entries))
        return entries, adm

    def repair(self, prices: Prices) -> tuple[Prices, Columns] | None:
        """When the tree is too large, a dearer ADM shrinks it, at some cost to the bound."""
        while self.caution < 1.6 and not self.budget.exhausted:
            entries, adm = self._tree(replace(prices, adm=int(prices.adm * self.caution)))
            if adm:
                if CAUTION_EASES * len(entries) < self.max_entries:
                    self.caution = max(1.0, self.caution / CAUTION_STEP)
                self.repaired = replace(prices, adm=adm), entries
                return self.repaired[0], self._best_of(entries[:, 1], prices)
            self.caution *= CAUTION_STEP
        return None

    def evidence(self, prices: Prices) -> Bound | None:
        if self.repaired is not None and self.repaired[0] is prices:
            entries = self.repaired[1]
        else:
            entries, adm = self._tree(prices)
            if adm != prices.adm:
                return None
        self.checker_seconds = 2e-7 * len(entries) * (20 + self.nodes + len(self.traffic))

        def subtree(rest: Iterator[list[int]]) -> Any:
            node, _, *tolls = next(rest)
            if node < 0:
                return tolls[: len(self.links)]
            return {"node": node, "with": subtree(rest), "without": subtree(rest)}

        return {
            "rule": "node-sets",
            "prices": [prices.spelled(y) for y in prices.traffic],
            "terms": prices.terms_evidence(),
            "toll_unit": prices.spelled(1),
            "sets": subtree(iter(entries.tolist())),
        }
