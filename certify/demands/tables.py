"""Rows of cells, out of CSV, TSV or plain text."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from certify.demands.columns import names_both_ends
from certify.demands.decoding import numbered_lines
from certify.demands.labels import quoted, tidy
from certify.demands.limits import within_limit
from certify.grooming.cells import unguard
from certify.grooming.errors import InputError
from certify.grooming.text import counted

SEPARATORS = ("\t", ";", "|", ",")
TITLE_ROWS = 30
"""How far down a header is looked for."""
SAMPLE_ROWS = 200

SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[ ,;\t]*$', re.IGNORECASE | re.MULTILINE)
# "#4" and "#A,B" may be names, and to drop their rows would lose demands.
COMMENT = re.compile(r"#(?:[\s#]|$)")
RULE = re.compile(r":?[-=]{3,}:?")
WORD = re.compile(r'"([^"]*)"|(\S+)')
WIDE_GAP = re.compile(r"\s{2,}")


class Row(NamedTuple):
    place: str
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def margin(self) -> int:
        """The blank cells before the first filled one."""
        return next((k for k, cell in enumerate(self.cells) if cell), 0)

    @property
    def width(self) -> int:
        """The cells up to the last filled one."""
        return next((k for k in range(len(self.cells), 0, -1) if self.cells[k - 1]), 0)


@dataclass
class Table:
    """The rows that are not blank, and what was left out on the way."""

    rows: list[Row]
    decimal_mark: str | None = None
    ignored: list[str] = field(default_factory=list)


def titles(rows: Sequence[Row]) -> list[str]:
    """How to tell the user that these rows above a table were passed over."""
    if not rows:
        return []
    return [f"{counted(len(rows), 'title line')} ({quoted(' '.join(rows[0].filled))})"]


def without_margin(rows: Sequence[Row]) -> list[Row]:
    """The rows less the blank columns to their left."""
    margin = min((row.margin for row in rows), default=0)
    return [Row(row.place, row.cells[margin:]) for row in rows] if margin else list(rows)


def table_of(text: str) -> Table:
    """The cells of a text, split by the separator that it declares or evidently uses."""
    if declared := SEPARATOR_LINE.match(text):
        text = text[declared.end() :]
    lines = numbered_lines(text)
    sample = [line for _, line in lines[:SAMPLE_ROWS] if not COMMENT.match(line)]
    separator = declared[1] if declared else _separator(sample)
    within_limit(text.count(separator) if separator != " " else _word_count(text), "cells")
    split = _spaced(lines, sample) if separator == " " else _delimited(text, separator)
    # Locales with a decimal comma do not separate cells by commas.
    table = Table([], "." if separator in ", " else None)
    comments = 0
    for number, cells in split:
        row = Row(f"line {number}", [tidy(unguard(cell)) for cell in cells])
        if COMMENT.match(row.cell(0)) and not (row.cell(0) == "#" and names_both_ends(row.cells)):
            bare = [cell for cell in (row.cell(0).lstrip("# "), *row.cells[1:]) if cell]
            if not table.rows and names_both_ends(bare):
                table.rows.append(Row(row.place, bare))
            else:
                comments += 1
        elif not all(RULE.fullmatch(cell) for cell in row.filled):
            table.rows.append(row)
    if comments:
        table.ignored.append(counted(comments, "comment line"))
    return table


def _word_count(text: str) -> int:
    return sum(1 for _ in WORD.finditer(text))


def _separator(sample: Sequence[str]) -> str:
    """The separator of the header if there is one, else of most lines, else blanks."""
    unquoted = [re.sub(r'"[^"]*"', "x", line) for line in sample]
    for line in islice(sample, TITLE_ROWS):
        for separator in SEPARATORS:
            if names_both_ends(line.split(separator)):
                return separator
    uses = {each: sum(each in line for line in unquoted) for each in SEPARATORS}
    if all(len(line.split()) > 2 and not re.search(r"\D,|,\D", line) for line in unquoted):
        uses[","] = 0  # As in "0 1 90,5": these commas are decimal marks.
    for separator, count in uses.items():
        widespread = count > len(sample) / 2 or (count > 1 and separator in unquoted[-1])
        if widespread and count > max(uses.values()) / 2:
            return separator
    return " "


def _delimited(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    # Blanks after a closing quote are common, so the reader cannot be strict. The last line
    # added here shows whether a quote left open has swallowed the rest of the file.
    source = io.StringIO(f"{text}\n\n")
    reader = csv.reader(source, delimiter=separator, skipinitialspace=separator != "\t")
    number, cells = 1, [""]
    start = number
    try:
        for cells in reader:
            start, number = number, reader.line_num + 1
            yield start, cells
    except csv.Error as error:
        raise InputError(f"line {number}: {error}") from error
    if cells:
        raise InputError(f"line {start}: a quotation mark is never closed")


def _spaced(
    lines: Sequence[tuple[int, str]], sample: Sequence[str]
) -> Iterator[tuple[int, list[str]]]:
    """Cells between blanks; between wide gaps if only that lines up names such as Le Mans."""
    widths = {len(WIDE_GAP.split(line)) for line in sample[1:]}
    aligned = len(widths) == 1 and min(widths) > 2 and not any('"' in line for line in sample)
    for number, line in lines:
        if COMMENT.match(line):
            yield number, ["# " + line.lstrip("# ")] if _is_prose(line) else _words(line[1:])
        else:
            yield number, WIDE_GAP.split(line) if aligned else _words(line)


def _is_prose(comment: str) -> bool:
    """Anything but a header behind a hash, as NumPy writes it."""
    words = comment[1:].split()
    return len(words) > 4 or not names_both_ends(words) or "from" in words[1:]


def _words(line: str) -> list[str]:
    return [in_quotes or bare for in_quotes, bare in WORD.findall(line)]
