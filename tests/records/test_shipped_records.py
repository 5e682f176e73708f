"""The stored records are held to the values known for them, and the manual to the records.

Every grooming and the cheap bounds are checked here; `make certificates` checks every bound.
"""

import runpy
import shutil
from math import comb
from pathlib import Path

import pytest

from certify.records.table import LEGEND

ROOT = Path(__file__).parents[2]
records_page = runpy.run_path(str(ROOT / "tools/records_page.py"))["main"]
OPTIMA = {
    3: "6 9 12 18 23 29 36 43 51 60 71 81 93 104 117 131 146"
    " 161 177 193 210 228 248 267 288 308 330",
    4: "4 8 12 14 19 25 30 37 43 50 59",
    5: "4 7 10 14 18 22 28 32 39 46 53",
    6: "4 5 10 12 16 21 26 30 36 39 49",
    7: "4 5 9 12 16 18 24 29 34 39 42 51",
    8: "4 5 8 11 14 18 22 26 32 37 42 46 54",
    12: "4 5 6 7 12 15 19 22 24 30 36 40 46",
    16: "4 5 6 7 8 13 16 19 24 26 30 35 38",
}
RING_OPTIMA = {
    5: "6 9 12 19 24 30 36 44 54 63",
    6: "4 9 12 17 22 27 34 41 48 52",
    7: "4 8 12 15 20 27 32 39 46 52",
    8: "4 8 11 14 19 25 30 35 43 49",
    12: "4 5 9 12 16 18 24 30 35 39 47 55 60",
    16: "4 5 6 11 14 18 20 26 32 36 41 46 54",
}


@pytest.fixture
def page(tmp_path):
    return Path(shutil.copy(ROOT / "docs/records.md", tmp_path))


def by_topology(markdown):
    """For the path, then the ring: each cell's text by column title and N."""
    found = []
    for line in markdown.splitlines():
        first, *cells = [cell.strip() for cell in line.strip("|").split("|")]
        if line.startswith("**ADMs"):
            found.append({})
        elif first == "N":
            titles = cells
        elif found and first.isdigit():
            found[-1] |= {
                (title, int(first)): cell for title, cell in zip(titles, cells, strict=True)
            }
    return found


def test_the_records_are_as_known_and_as_the_manual_shows(page):
    shown = page.read_text(encoding="utf-8")
    records_page(["--page", str(page)])
    markdown = page.read_text(encoding="utf-8")
    assert markdown == shown, "run tools/records_page.py"
    path, ring = by_topology(markdown.partition(LEGEND)[0])
    for ratio, optima in OPTIMA.items():
        for n, adms in enumerate(optima.split(), 4):
            assert path[f"C={ratio}", n] == adms
        assert all(path[f"C={ratio}", n] for n in range(4, 21 if ratio <= 8 else 17))
    assert all(ring[f"C={ratio}", n] for ratio in range(3, 9) for n in range(4, 14))
    for n in (7, 9, 13):
        assert ring["C=3", n] == str(comb(n, 2))
    for n in range(5, 14):
        assert ring["C=4", n] == str(comb(n, 2))
    assert [ring["C=3", n] for n in (5, 11)] == ["12", "57"]
    for ratio, optima in RING_OPTIMA.items():
        for n, adms in enumerate(optima.split(), 4):
            assert ring[f"C={ratio}", n] == adms
    assert sum(file.stat().st_size for file in (ROOT / "certificates").rglob("*.json")) < 20e6


def test_the_full_check_refuses_a_stale_page_and_a_bound_that_is_only_stated(page, tmp_path):
    file = Path(shutil.copy(ROOT / "certificates/records/path-C4-N9.json", tmp_path))
    places = ["--folder", str(tmp_path), "--page", str(page)]
    with pytest.raises(SystemExit, match=r"\n\+\| 9 \| 34 \| 25 \|"):
        records_page(["--check", *places])
    records_page(places)
    records_page(["--check", *places])

    file.write_text(file.read_text().replace('"value":25', '"value":26'))
    records_page(places)
    with pytest.raises(SystemExit, match=r"^invalid: (.|\n)*bound-value"):
        records_page(["--check", *places])
