"""The list of wavelengths, read a few at a time, each with the right keys and types."""

import json
import re
from collections.abc import Iterator
from typing import Any

from .reading import Cursor
from .shapes import integers, record, request, typed

# A run of wavelengths as they are usually written. Matching it proves their keys and types, and
# is several times faster than testing each number. Anything else takes the general way below.
NUMBER = "[0-9]++"
NUMBERS = rf"\[{NUMBER}(?:, ?+{NUMBER})*+\]"
REQUEST = rf"\[{NUMBER}, ?+{NUMBER}(?:\]|, ?+{NUMBER}\])"
REQUESTS = rf"\[{REQUEST}(?:, ?+{REQUEST})*+\]"
WAVELENGTH = rf'\{{"requests": ?+{REQUESTS}, ?+"adms": ?+{NUMBERS}, ?+"loads": ?+{NUMBERS}\}}'
# Not possessive: before Python 3.11.5, that could end a run inside a wavelength.
# Short, so that its wavelengths are still in the processor's cache when they are checked.
RUN = re.compile(rf"{WAVELENGTH}(?:,[ \r\n]*+{WAVELENGTH}){{0,15}}")


def read_wavelengths(cursor: Cursor) -> Iterator[dict[str, Any]]:
    count = 0
    for _ in cursor.entries("[", "]"):
        if run := RUN.match(cursor.text, cursor.at):
            try:
                wavelengths, cursor.at = json.loads(f"[{run[0]}]"), run.end()
            except json.JSONDecodeError as error:  # a leading zero: give its place in the file
                at = cursor.at + error.pos - 1
                raise json.JSONDecodeError(error.msg, cursor.text, at) from None
        else:
            wavelengths = [well_formed(cursor.value(), count)]
        count += len(wavelengths)
        yield from wavelengths


def well_formed(value: Any, index: int) -> dict[str, Any]:
    place = f"wavelengths[{index}]"
    wavelength = record(value, place, "requests adms loads")
    for entry in typed(wavelength["requests"], list, f"{place}.requests"):
        request(entry, f"{place}.requests")
    integers(wavelength["adms"], f"{place}.adms")
    integers(wavelength["loads"], f"{place}.loads")
    return wavelength
