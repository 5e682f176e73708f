"""Strict JSON, read a piece at a time so that a large certificate is never built in memory."""

import json
import os
import re
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import nullcontext
from typing import Any, NoReturn

from .faults import Limits, over_limit, shown, unreadable

MARK = re.compile(r"[ \t\r\n]*(.?)[ \t\r\n]*", re.DOTALL)
ALL_ZEROS = str.maketrans("123456789", "000000000")


def read_file(path: str | os.PathLike[str], limits: Limits) -> bytes:
    """The file's bytes ("-" is standard input), stopping soon after the limit on size."""
    chunks, size = [], 0
    with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:
        while size <= limits.bytes and (chunk := file.read(2**20)):
            chunks.append(chunk)
            size += len(chunk)
    return b"".join(chunks)


def decode(content: bytes, limits: Limits) -> str:
    if len(content) > limits.bytes:
        raise over_limit("bytes", limits.bytes, "the size of the file")
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeDecodeError as error:
        raise unreadable("encoding", f"byte {error.start} is not Unicode text") from None
    require_short_numbers(text, limits)
    return text


def require_short_numbers(text: str, limits: Limits) -> None:
    if len(text) > limits.digits and "0" * (limits.digits + 1) in text.translate(ALL_ZEROS):
        raise over_limit("digits", limits.digits, "the digits of a number")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise unreadable("repeated-key", f"the key {shown(key)} is repeated")
    return members


def _no_constant(name: str) -> NoReturn:
    raise unreadable("json", f"{name} is not JSON")


DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats, parse_constant=_no_constant)


class Cursor:
    """A position in JSON text. Bad syntax raises `json.JSONDecodeError`."""

    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0

    def sees(self, mark: str) -> bool:
        return self.text.startswith(mark, self.at)

    def take(self, *marks: str) -> str:
        """Step over one of these punctuation marks ("" is the end of the text)."""
        found: Any = MARK.match(self.text, self.at)
        mark: str = found[1]
        if mark not in marks:
            wanted = " or ".join(repr(each) if each else "the end" for each in marks)
            raise json.JSONDecodeError(f"Expecting {wanted}", self.text, found.start(1))
        self.at = found.end()
        return mark

    def value(self) -> Any:
        value, self.at = DECODER.raw_decode(self.text, self.at)
        return value

    def key(self) -> str:
        if not self.sees('"'):
            raise json.JSONDecodeError("Expecting a key in double quotes", self.text, self.at)
        key: str = self.value()
        self.take(":")
        return key

    def entries(self, opening: str, closing: str) -> Iterator[None]:
        """Stop before each entry of a list or an object, for the caller to read it."""
        self.take(opening)
        if self.sees(closing):
            self.take(closing)
            return
        yield
        while self.take(",", closing) == ",":
            yield


def require_shallow(members: dict[str, Any], limits: Limits) -> None:
    level: list[Any] = [members]
    for _ in range(limits.depth):
        inner = (x for each in level for x in (each.values() if type(each) is dict else each))
        level = [each for each in inner if type(each) in (dict, list)]
        if not level:
            return
    raise over_limit("depth", limits.depth, "the nesting")
