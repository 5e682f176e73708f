"""The quick way of reading wavelengths, and the small parts of a report."""

import json
import re
from dataclasses import FrozenInstanceError, fields

import pytest
from conformance import content, document

from certify.checker import Fault, Limits, check_bytes
from certify.checker.claim import Claim, Work
from certify.checker.faults import RefusalError, shown
from certify.checker.reading import Cursor
from certify.checker.wavelengths import RUN, read_wavelengths

WAVELENGTHS = document("valid/units.json")["wavelengths"]


@pytest.mark.parametrize("separators", [(",", ":"), (", ", ": ")])
def test_the_usual_layouts_are_read_in_one_run(separators):
    assert RUN.fullmatch(",\n".join(json.dumps(w, separators=separators) for w in WAVELENGTHS))


def read(text):
    """The wavelengths of a list, or the fault and its place."""
    try:
        return json.dumps(list(read_wavelengths(Cursor(text))))
    except json.JSONDecodeError as error:
        return str(error)
    except RefusalError as refusal:
        return refusal.fault


def test_a_run_is_read_just_as_the_general_way_would(monkeypatch):
    """Every change of one character, or of one number into another value."""
    text = json.dumps(WAVELENGTHS)[1:-1]
    patches = ["", *'0123-+.e,:[]{}" ٣', "1.0", "true", "null", "[]", "[1]", "1, 1, 1", '"1"']
    edits = {
        text[:i] + p + text[i + k :] for i in range(len(text)) for k in (0, 1) for p in patches
    }
    quickly = {edit: read(f"[\n{edit}]") for edit in edits if RUN.match(edit)}
    assert 0 < len(quickly) < len(edits)
    monkeypatch.setattr("certify.checker.wavelengths.RUN", re.compile("(?!)"))
    assert quickly == {edit: read(f"[\n{edit}]") for edit in quickly}


def test_a_value_in_a_message_is_cut_to_80_characters():
    assert shown("x" * 78) == f"'{'x' * 78}'"
    assert shown("x" * 79) == f"'{'x' * 76}..."


def test_what_the_checker_shares_cannot_be_changed():
    report = check_bytes(content("valid/path.json"))
    claim = Claim({}, report.instance, Work(Limits()), "lower_bound")
    for shared in (Limits(), Fault("code", "message"), report, report.instance, claim):
        with pytest.raises(FrozenInstanceError):
            setattr(shared, fields(shared)[0].name, None)
