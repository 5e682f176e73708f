"""The corpus, and what it expects of the checker."""

import json
from dataclasses import asdict
from pathlib import Path

FOLDER = Path(__file__).parent / "corpus"
ENTRIES = json.loads((FOLDER / "index.json").read_text())


def content(name):
    return (FOLDER / name).read_bytes()


def document(name):
    return json.loads(content(name))


def found(report, entry):
    """The report in the form of the index's entry."""
    errors = []
    for i, fault in enumerate(report.errors):
        error = {key: value for key, value in asdict(fault).items() if value is not None}
        place = error.pop("message").split(": ")[0]
        wants_place = any("at" in each for each in entry["errors"][i : i + 1])
        errors.append({**error, "at": place} if wants_place else error)
    summary = {**report.as_json(entry["file"]), "errors": errors, "lines": report.lines()}
    return json.loads(json.dumps(summary))
