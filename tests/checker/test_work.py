"""What each rule pays. A rise could turn a stored certificate undecided; a fall could let a
hostile one run on. So a change to these figures should be a decision."""

import hostile
import pytest
from conformance import content, document

from certify.checker import Limits, check_bytes
from certify.checker.claim import Work
from certify.checker.faults import RefusalError

PARITY = {key: document("optimal/one-price.json")["lower_bound"][key] for key in ("price", "terms")}
RUNS = {**document("optimal/runs-ratio-4.json")["lower_bound"], "value": 0}
FINE_PRICE = {"from": 1, "price": f"1/{10**60}", "mirror": "3", "terms": []}
CASES = {
    "directions": (content("optimal/directions-listed.json"), (374, 9)),
    "runs, ratio 4": (content("optimal/runs-ratio-4.json"), (126, 0)),
    "runs, long": (
        hostile.bounded(9, 4, hostile.pairs(4), **{**RUNS, "price": "0"}),
        (360, 0),
    ),
    "runs": (content("optimal/runs.json"), (192, 0)),
    "one-price": (content("optimal/one-price.json"), (1291, 48)),
    "prices": (content("optimal/prices-ring.json"), (332, 13)),
    "prices, long": (hostile.bounded(200, 3, hostile.star(5), "prices"), (8315, 58)),
    "prices, less long": (hostile.bounded(199, 1, hostile.star(5), "prices"), (6987, 14)),
    "prices, just long": (hostile.bounded(200, 1, hostile.star(5), "prices"), (7483, 20)),
    "node-sets": (content("optimal/node-sets.json"), (302, 0)),
    "cases": (content("optimal/cases-by-hand.json"), (889, 23)),
    "cases, a tree": (content("optimal/cases.json"), (5808, 122)),
    "cases, packing": (content("optimal/cases-packing.json"), (1263, 55)),
    "cases, wide": (hostile.wide_case(4, 5, 11), (286066, 12687)),
    "cases, less wide": (hostile.wide_case(3, 6, 10), (183879, 6239)),
    "cases, merging": (hostile.wide_case(2, 3, 5, "ring", 2), (10659, 442)),
    "cases, deep": (hostile.deep_cases(30), (4731, 1999)),
    "stars": (content("valid/stars-path.json"), (12262, 684)),
    "stars, ring": (content("valid/stars-ring.json"), (13126, 788)),
    "ring-exhaustive": (content("optimal/ring-exhaustive.json"), (3526, 837)),
    "ring-exhaustive, shared out": (hostile.ring_exhaustive(9, 8, 25), (22073, 7256)),
    "ring-exhaustive, filled": (hostile.ring_exhaustive(12, 13, 35), (252996, 133711)),
    "ring-exhaustive, many rows": (hostile.ring_exhaustive(12, 6, 47), (191533, 43433)),
    "halves": (content("optimal/halves.json"), (1310, 78)),
    "halves, even": (hostile.halves(10, 6, 26), (45857, 43413)),
    "halves, lined up": (hostile.halves(9, 4, 25), (119108, 71187)),
    "halves, wasteful": (hostile.halves(11, 6, 30), (369100, 288993)),
    "halves, odd": (hostile.halves(15, 8, 46), (864567, 1169588)),
    "halves, long lists": (hostile.halves(9, 1), (31460075, 1049264)),
    "halves, many rows": (hostile.halves(12, 3, 51), (900071, 792237)),
    "halves, many requests": (hostile.halves(30, 120, 69), (900054, 3876769)),
    "squares": (content("valid/squares-every-price.json"), (227, 8)),
    "outlines": (content("optimal/outlines.json"), (41916, 11144)),
    "outlines, even": (hostile.outlines(6, 2, 16), (8802, 332)),
    "outlines, one ADM first": (hostile.outlines(5, 4, 8), (9414, 76)),
    "outlines, wide": (hostile.outlines(5, 3, 9, [FINE_PRICE] * 9), (26397, 104)),
    "outlines, tall": (hostile.outlines(29, 1), (720388, 173931)),
    "outlines, less tall": (hostile.outlines(25, 3), (149339, 22139)),
    "exhaustive": (content("optimal/exhaustive-7-nodes.json"), (183799, 287558)),
    "exhaustive, even": (hostile.exhaustive(6, 3, goal=13), (30316, 2296)),
    "exhaustive, odd": (hostile.exhaustive(5, 3, goal=9), (7545, 112)),
    "exhaustive, terms": (
        hostile.bounded(4, 2, hostile.pairs(4), "exhaustive", goal=7, **PARITY),
        (2521, 2),
    ),
    "exhaustive, tall": (hostile.exhaustive(29, 1), (903443, 38607)),
    "exhaustive, less tall": (hostile.exhaustive(25, 3), (534845, 19680)),
}


@pytest.mark.parametrize("name", CASES)
def test_steps_and_states(name, monkeypatch):
    certificate, expected = CASES[name]
    paid, spend = [], Work.spend

    def record(work, steps, states=0):
        paid.append((steps, states))
        spend(work, steps, states)

    monkeypatch.setattr(Work, "spend", record)
    assert check_bytes(certificate, Limits(work=900_000)).exit_code() in (0, 3)
    assert tuple(map(sum, zip(*paid, strict=True))) == expected


@pytest.mark.parametrize(("limit", "payment"), [(7, (7,)), (500, (0, 5))])
def test_the_limit_is_exact(limit, payment):
    Work(Limits(work=limit)).spend(*payment)
    with pytest.raises(RefusalError):
        Work(Limits(work=limit - 1)).spend(*payment)
