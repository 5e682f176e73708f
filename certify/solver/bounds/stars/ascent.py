"""Raising the instance's worth, under a penalty on the excess of the best chain.

This is the method of multipliers, with one constraint: the smoothed excess is at most 0. Its
multiplier is the number of wavelengths in the linear program's solution.
"""

from collections.abc import Iterator

import numpy as np

from certify.model.grooming import Bound
from certify.solver.bounds.arrays import Floats
from certify.solver.bounds.descent import descend, dot
from certify.solver.bounds.stars.chains import Chains
from certify.solver.bounds.stars.tables import Parts, StarTables
from certify.support.budget import Budget

# A stiff penalty makes the descent crawl.
STIFFNESS = 0.05
# For each unit that fits, so that rounding a price to a whole number loses next to nothing.
RESOLUTION = 5_000


class Ascent:
    """In its variables, a price on a piece or a star is paid back over the units of a full one.
    Otherwise it would do nearly what the price on units does, and the descent would zigzag."""

    def __init__(self, tables: StarTables, budget: Budget) -> None:
        self.tables, self.budget = tables, budget
        self.variables = np.zeros(len(tables.floors))
        self.least_wavelengths = float(tables.parts(tables.floors).link.max())
        self.wavelengths = self.least_wavelengths
        self.mobility = _mobility(tables)

    def _prices(self, variables: Floats) -> Floats:
        tables, prices = self.tables, variables.copy()
        unit, piece, star, *_ = tables.parts(prices)
        unit -= piece / tables.largest_piece + star[tables.side] / tables.ratio
        return prices

    def _by_variable(self, gradient: Floats) -> Floats:
        tables = self.tables
        unit, piece, star, *_ = tables.parts(gradient)
        piece -= unit / tables.largest_piece
        star -= np.bincount(tables.side, unit, len(star)) / tables.ratio
        return gradient

    def climb(self, chains: Chains, smoothing: float) -> Iterator[None]:
        """Pauses after each evaluation, and ends at the top or with the budget."""
        floors, centre = self.tables.floors, self.wavelengths
        stiffness = STIFFNESS * self.least_wavelengths / smoothing
        wavelengths = centre

        def loss(variables: Floats) -> tuple[float, Floats]:
            nonlocal wavelengths
            self.budget.spend(chains.work)
            prices = self._prices(variables)
            excess = chains.excess(prices, 1.0, smoothing)
            wavelengths = max(0.0, centre + stiffness * excess.value)
            gradient = self._by_variable(wavelengths * excess.gradient - floors)
            return wavelengths**2 / (2 * stiffness) - dot(floors, prices), gradient

        signed = self.tables.signed
        for variables in descend(loss, self.variables, signed, self.mobility, 2 * smoothing):
            if variables is not self.variables:
                self.variables, self.wavelengths = variables, wavelengths
            if self.budget.exhausted:
                return
            yield

    def bound(self, chains: Chains) -> Bound:
        """The prices in whole numbers, with the least cost of an ADM that meets the premise."""
        scale = RESOLUTION * min(self.tables.ratio, self.tables.width)
        prices = np.rint(2 * scale * self._prices(self.variables))
        # Newton's method, from below: the best chain names a cost at which it has no excess.
        while True:
            self.budget.spend(chains.work)
            excess = chains.excess(prices, float(scale), 0.0)
            if excess.value <= 0:
                return self.tables.evidence(prices, scale, chains.cap)
            scale += -(-int(excess.value) // round(excess.adms))


def _mobility(tables: StarTables) -> Floats:
    """The more there is of what a price is on, the less it should move. Useless prices stay 0."""
    floors, ratio = tables.parts(tables.floors), tables.ratio
    rounded_up = (tables.units > ratio) & (tables.units % ratio > 0)
    adms = np.repeat(np.maximum(floors.star[::2], floors.star[1::2]), 2)
    links = np.isin(np.arange(tables.nodes), tables.in_use) & (floors.link > 0)
    return np.concatenate(
        Parts(
            unit=1 / (tables.units * np.sqrt(tables.largest_piece)),
            piece=2 * rounded_up / floors.piece,
            star=(floors.star > 0) / (floors.star + 1),
            charge=(0 if tables.is_ring else 16) / ((adms + 2) * ratio**2),
            link=0.2 * links / (floors.link + 1),
        )
    )
