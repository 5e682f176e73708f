"""The moves of an outline at one node that every list of prices allows.

There is a slack for each list. They are kept side by side in one integer, each in a field whose
top bit is set while it is not negative, so one subtraction and one mask serve all the lists.
"""

from collections.abc import Iterable
from functools import cache

from .price_lists import NEW_ROW, PriceList, Row, Rows

Outline = tuple[Row, ...]
Move = tuple[Outline, int]  # what each row becomes, after any new rows; and the ADMs so far
Option = tuple[Outline, int, int, int]  # the row it gives, its requests, the slack lost, its ADM
Part = tuple[Outline, int, int, int]  # the rows so far, the requests waiting, the slack, the ADMs


class Moves:
    def __init__(self, node: int, goal: int, lists: list[PriceList], rows: Rows) -> None:
        self.node, self.goal, self.rows, self.work = node, goal, rows, rows.work
        self.lists = [each for each in lists if each.first <= node]
        # No slack reaches the top bit: there are under n^2 rows, each worth under size * n^2.
        most = max(each.size for each in self.lists) * (2 * rows.n**4 + 2 * abs(goal))
        self.width = most.bit_length() + 1
        # Wide slacks and tall outlines cost more to copy and to hold.
        self.bulk = 1 + self.width * len(self.lists) // 2000 + rows.tallness
        self.tops = self.packed(1 << (self.width - 1) for _ in self.lists)
        self.allowance, self.ended = cache(self._allowance), cache(self._ended)
        self.to_end, self.to_start = cache(self._to_end), cache(self._to_start)

    def packed(self, values: Iterable[int]) -> int:
        self.work.spend(5 * self.bulk * len(self.lists))
        return sum(value << (self.width * i) for i, value in enumerate(values))

    def _allowance(self, spent: int) -> int:
        return self.tops + self.packed(p.allowance(self.node, spent, self.goal) for p in self.lists)

    def _ended(self, row: Row) -> int:
        return self.packed(max(p.by_starts(self.node, row)) for p in self.lists)

    def _to_end(self, row: Row) -> tuple[int, int, list[Option]]:
        """The most that the row can be worth, the most requests it can take, and its options."""
        best = self.packed(p.arriving(self.node, row) for p in self.lists)
        options: list[Option] = [
            ((way,), way[0], best - self.ended(way), 0) for way in self.rows.ended(self.node, row)
        ]
        return best, len(row) - 1, options

    def _to_start(self, row: Row) -> tuple[int, int, list[Option]]:
        best, options = self.ended(row), list[Option]()
        for starts, way in enumerate(self.rows.started(self.node, row)):
            value = self.packed(p.by_starts(self.node, row)[starts] for p in self.lists)
            options.append(((way,), starts, best - value, 1 if row[0] or starts else 0))
        return best, len(options) - 1, options

    def of(self, outline: Outline, spent: int, starting: bool) -> list[Move]:
        """Each way to end as many requests as reach the node, or to start as many as leave it."""
        menus = list(map(self.to_start if starting else self.to_end, outline))
        slack = self.allowance(spent) + sum(best for best, _, _ in menus)
        room = sum(most for _, most, _ in menus)
        waiting = self.rows.n - 1 - self.node if starting else self.node
        parts: list[Part] = [((), waiting, slack, spent)]
        # By the premise a new row is worth 0 at best, so the slack need not count on any.
        opened, options = parts, self.to_start(NEW_ROW)[2][1:] if starting else []
        while opened := self.extend(opened, options, waiting):
            parts = parts + opened
        for _, most, options in menus:
            room -= most
            parts = self.extend(parts, options, room)
        return [(rows, adms) for rows, waiting, _, adms in parts if not waiting]

    def extend(self, parts: list[Part], options: list[Option], room: int) -> list[Part]:
        """Add a row to each part, leaving no more requests than there is `room` for."""
        self.pay(len(parts) * len(options))
        tops = self.tops
        return [
            (rows + row, waiting - taken, left, adms + adm)
            for rows, waiting, slack, adms in parts
            for row, taken, loss, adm in options
            if 0 <= waiting - taken <= room and (left := slack - loss) & tops == tops
        ]

    def pay(self, parts: int) -> None:
        self.work.spend(10 + self.bulk * parts, self.bulk * parts // 4)
