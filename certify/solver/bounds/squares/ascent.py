"""Raising the instance's worth, under a penalty on each pair of nodes that breaks the premise.

The best evidence solves a semidefinite program. Working on a few vectors in place of its
matrices is the method of Burer and Monteiro, and needs no eigenvalues.
"""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.solver.bounds.arrays import Floats
from certify.solver.bounds.descent import descend, dot
from certify.solver.bounds.squares.penalty import penalty
from certify.solver.bounds.squares.tables import SquareTables
from certify.support.budget import CHECKER_SPEED, Budget

# Twice as many vectors gave the same bounds on real networks.
RANK = 16
# A soft penalty moves the prices far, and a stiff one leaves next to no excess.
STIFFNESSES = np.geomspace(5, 1000, 30).tolist()
EVALUATIONS, FEWEST_EVALUATIONS = 60, 8
STRIDE = 0.3
MAX_NODES = 200


def square_bounds(instance: Instance, budget: Budget) -> Iterator[Bound]:
    """Mostly rising bounds on a ring, or none if the budget is too small to get anywhere."""
    if not 2 <= len({x for u, v, _ in instance.demands() for x in (u, v)}) <= MAX_NODES:
        return
    tables = SquareTables(instance, RANK)
    ascent, checking = Ascent(tables), tables.checking_steps / CHECKER_SPEED
    if len(STIFFNESSES) * FEWEST_EVALUATIONS * ascent.work > min(budget.work, budget.seconds_left):
        return
    for done, stiffness in enumerate(STIFFNESSES):
        if budget.exhausted:
            return
        # A bound is only good once the penalty is stiff, so each round leaves time for the rest.
        with budget.share(1 / (len(STIFFNESSES) - done)) as share:
            ascent.climb(stiffness, share)
        if budget.keep_for_checking(id(instance), checking):
            yield tables.bound(ascent.variables)


class Ascent:
    def __init__(self, tables: SquareTables) -> None:
        self.tables, self.floors = tables, tables.floors.astype(float)
        self.variables, self.mobility = np.zeros(len(self.floors)), _mobility(tables)
        self.signed = np.zeros(len(self.floors), bool)
        tables.parts(self.signed).vectors[:] = True
        # At 0 the vectors would have no gradient.
        self.variables[self.signed] = np.random.default_rng(0).normal(0, 0.01, self.signed.sum())
        self.multipliers = np.zeros((len(tables.checks), tables.nodes, tables.nodes))
        self.work = 4e-4 + 1.2e-8 * self.multipliers.size + 4e-8 * len(self.floors)
        """Of one evaluation, with its step of the descent."""

    def climb(self, stiffness: float, budget: Budget) -> None:
        """One round of the method of multipliers."""
        tables, centre = self.tables, self.multipliers.copy()
        fixed = tables.checks, tables.demand_at, tables.largest_piece, tables.ratio

        def loss(variables: Floats) -> tuple[float, Floats]:
            budget.spend(self.work)
            at, slopes = tables.parts(variables), -self.floors
            cost = penalty(at, tables.parts(slopes), fixed, stiffness, centre, self.multipliers)
            return cost - dot(self.floors, variables), slopes

        steps = descend(loss, self.variables, self.signed, self.mobility, STRIDE)
        for variables in islice(steps, EVALUATIONS):
            self.variables = variables
            if budget.exhausted:
                break
        loss(self.variables)  # the last evaluation may have been of a step that was not taken


def _mobility(tables: SquareTables) -> Floats:
    """The more constraints a variable is in, the less it should move. Useless prices stay 0."""
    mobility = np.zeros(len(tables.floors))
    unit, piece, node, wavelength, toll, vectors = tables.parts(mobility)
    unit[:] = 1 / tables.largest_piece**2
    piece[:] = (tables.units > tables.ratio) & (tables.units % tables.ratio > 0)
    node[:] = 1 / tables.nodes
    wavelength[:] = 10 / tables.nodes**2
    toll[:] = 3 / np.sum(tables.largest_piece**2)
    vectors[:] = 0.5
    return mobility
