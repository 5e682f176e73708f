"""The rule's knapsacks and sweep as a program: the most that a chain is worth, less its ADMs."""

from typing import NamedTuple

import numpy as np

from certify.solver.bounds.arrays import Floats
from certify.solver.bounds.stars.convolutions import (
    IMPOSSIBLE,
    MORE,
    SOURCE,
    Program,
    backwards,
    forwards,
)
from certify.solver.bounds.stars.tables import Parts, StarTables


class Excess(NamedTuple):
    value: float
    gradient: Floats  # by price: how much of what it is on the best chains have, on average
    adms: float


def _up_to(stars: list[int], pieces: int) -> int:
    return stars[min(pieces, len(stars) - 1)]


class Chains:
    """Those with at least one ADM. The cap is at least 1."""

    def __init__(self, tables: StarTables, cap: int) -> None:
        self.tables, self.cap = tables, cap
        program, nodes, full = Program(tables.width), tables.nodes, [tables.width]
        self.empty, self.zeros = program.inputs([1, tables.width])
        self.pieces = program.inputs((tables.largest_piece + 1).tolist())
        self.stars, self.charges = (
            program.inputs(full * 2 * nodes),
            program.inputs(full * 2 * nodes),
        )
        self.links, self.passing = program.inputs(full * nodes), program.inputs(full * nodes)
        self.input_count = len(program.lengths)
        self._sweep(program)
        self.steps = np.array(program.steps, np.int32)
        self.lengths = np.array(program.lengths, np.int32)
        self.rows = np.full((len(self.lengths), tables.width), IMPOSSIBLE)
        self.rows[self.empty, 0] = self.rows[self.zeros] = 0
        self.slopes = np.zeros_like(self.rows)
        sources, mores = (self.lengths[self.steps[:, i]].astype(float) for i in (SOURCE, MORE))
        self.work = 3e-4 + 1e-9 * float(np.sum(60 + 3 * sources + (0.4 * sources + 10) * mores))
        """Of one evaluation."""

    def _knapsack(self, program: Program, side: int) -> list[int]:
        """The best stars of at most 0, 1, 2, ... pieces, the last being for any number."""
        tables, rows = self.tables, [self.empty]
        ends = tables.ends_by_side[side]
        for end, charged_by in zip(ends.tolist(), tables.charged_by[ends].tolist(), strict=True):
            charge, piece = self.charges[charged_by], self.pieces[end]
            limited = rows[: self.cap]
            growing = [*zip(limited[1:], limited, strict=False), (rows[-1], rows[-1])]
            rows = [self.empty]
            rows += [program.up(row, fewer, charge, piece, tables.ratio) for row, fewer in growing]
        return [program.down(row, self.stars[side], self.empty) for row in rows]

    def _may_be_more(self, left: int, count: int) -> bool:
        """On a ring no star of a chain with more ADMs than the cap is limited, so one route
        through the states serves for all of those."""
        if self.tables.is_ring:
            return (left, count) in ((0, self.cap), (self.cap, 1))
        return count == self.cap

    def _sweep(self, program: Program) -> None:
        tables, cap, to_come = self.tables, self.cap, len(self.tables.in_use)
        best = {(0, count): self.empty for count in range(1, min(cap, to_come) + 1)}
        link = self.zeros  # the price of a link is added as the next node is reached
        for x in tables.in_use.tolist():
            to_come -= 1
            ending, starting = (self._knapsack(program, side) for side in (2 * x, 2 * x + 1))
            after = {
                state: program.down(row, link, self.empty)
                for state, row in best.items()
                if state[1] <= to_come
            }
            for (left, count), row in best.items():
                if count == 0:
                    continue
                passing = program.down(row, link, _up_to(ending, left))
                for right in range(
                    count - 1, min(count + self._may_be_more(left, count), to_come + 1)
                ):
                    star = _up_to(starting, left + right if tables.is_ring else right)
                    state, bonus = (min(left + 1, cap), right), self.passing[x]
                    known = after.get(state, program.nothing)
                    after[state] = program.up(known, passing, bonus, star, tables.room)
            best, link = after, self.links[x]
        last = program.nothing
        for row in best.values():
            last = program.up(last, row, link, self.empty, tables.room)
        program.down(last, self.zeros, self.zeros if tables.is_ring else self.empty)

    def excess(self, prices: Floats, adm: float, smoothing: float) -> Excess:
        """The link after a node without demands must have no price."""
        tables, rows, slopes = self.tables, self.rows, self.slopes
        unit, piece, star, charge, link = tables.parts(prices)
        count = np.arange(float(tables.width))
        sizes = count[1 : tables.largest_piece.max() + 1]
        pieces, stars, charges, links, passing = (
            slice(each.start, each.stop)
            for each in (self.pieces, self.stars, self.charges, self.links, self.passing)
        )
        rows[pieces, 1 : len(sizes) + 1] = np.outer(unit, sizes) + piece[:, None]
        rows[stars], rows[links] = np.outer(star, count > 0), np.outer(link, count > 0)
        rows[charges] = np.outer(-charge, count)
        rows[passing] = np.outer(charge[::2] + charge[1::2], count) - adm
        forwards(self.steps, rows, self.lengths, smoothing)
        slopes[: self.input_count], slopes[-1, 0] = 0, 1
        backwards(self.steps, rows, self.lengths, smoothing, slopes)

        def units(of: slice) -> Floats:
            return np.asarray(np.einsum("ij,j->i", slopes[of], count))

        def some(of: slice) -> Floats:
            return np.asarray(np.einsum("ij->i", slopes[of, 1:]))

        net = np.repeat(units(passing), 2) - units(charges)
        gradient = Parts(units(pieces), some(pieces), some(stars), net, some(links))
        return Excess(rows[-1, 0], np.concatenate(gradient), slopes[passing].sum())
