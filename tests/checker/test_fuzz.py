"""Damaged certificates. The outcome is a verdict, and the one that the reference gives."""

import json

from conformance import ENTRIES, content
from hypothesis import given
from hypothesis import strategies as st
from reference import judge

from certify.checker import Limits, check_bytes

# The reference needs tiny instances.
LIMITS = Limits(nodes=5, digits=2, work=1_000_000)
SEEDS = [
    content(entry["file"])
    for entry in ENTRIES
    if check_bytes(content(entry["file"]), LIMITS).exit_code() == 0
]
TOKENS = [
    *(bytes([byte]) for byte in b'0123-.e,:[]{}" \n\\/\x00\xff'),
    *(b"true", b"null", b"NaN", b"[]", b"{}", b"[0, 1], ", b'"meta": 0, ', b"\\ud800", b"\\u001b"),
]
VALUES = [
    *(None, True, 1.0, -1, 0, 1, 2, 3, 4, 99, 10**20, [], {}, [[]], [0, 1], [[0, 1]], [0, 0]),
    *("", "0", "1", "-1/2", "3/2", "1/0", "\n\x1b", "all-to-all", "path", "ring", "two-way-path"),
    *("degree", "density", "load", "ends", "prices", "one-price", "directions", {"rule": "degree"}),
]
ROUNDS = 25


def assert_judged(damaged):
    report = check_bytes(damaged, LIMITS)
    assert all(line.isprintable() for line in report.lines())
    assert bool(report.errors) == (report.exit_code() != 0)
    if report.verdict == "undecided":
        assert report.errors[0].code.startswith("limit-")
        return
    judgement = judge(damaged)
    if {report.verdict, judgement.verdict} == {"invalid", "unreadable"}:
        # Evidence that is both false and malformed: either fault may be met first.
        codes = [*judgement.codes, *(fault.code for fault in report.errors)]
        assert any(code.startswith("bound-") for code in codes)
    else:
        assert (report.verdict, report.lower_bound) == (judgement.verdict, judgement.lower_bound)


def slots(value):
    """Every (container, key) in a JSON value."""
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from slots(value[key])


@given(st.sampled_from(SEEDS), st.randoms(use_true_random=True))
def test_damaged_bytes(seed, rng):
    for _ in range(ROUNDS):
        damaged = bytearray(seed)
        for _ in range(rng.choice((1, 1, 2, 4))):
            at, other = rng.randrange(len(damaged)), rng.randrange(len(seed))
            patch = rng.choice((b"", rng.choice(TOKENS), seed[other : other + rng.randrange(30)]))
            damaged[at : at + rng.choice((0, 1, 1, 8))] = patch
        assert_judged(bytes(damaged))


@given(st.sampled_from(SEEDS), st.randoms(use_true_random=True))
def test_damaged_values(seed, rng):
    for _ in range(ROUNDS):
        document = json.loads(seed)
        for _ in range(rng.choice((1, 1, 2))):
            part = rng.choice((document, document.get("lower_bound")))
            container, key = rng.choice(list(slots(part)) or list(slots(document)))
            donor, spot = rng.choice(list(slots(document)))
            if rng.random() < 0.15:
                del container[key]
            else:
                value = rng.choice((donor[spot], rng.choice(VALUES), rng.choice(VALUES)))
                container[key] = json.loads(json.dumps(value))
        assert_judged(json.dumps(document).encode())


@given(st.binary() | st.text('{}[]",:0 \\').map(str.encode))
def test_noise_is_unreadable(noise):
    assert check_bytes(noise).verdict == "unreadable"
