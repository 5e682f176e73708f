"""The verified checker and the Python checker give the same verdicts, apart from limits."""

import json
import re
import subprocess
from bisect import bisect_left
from collections import Counter
from dataclasses import asdict, replace
from fractions import Fraction
from itertools import product
from pathlib import Path
from random import Random

import hostile
import pytest
import random_cases
import reference_cases
from brute_force import constrained_instances, instances
from conformance import ENTRIES, content, document
from damage import damaged_bytes, damaged_values
from hypothesis import given, settings
from hypothesis import strategies as st
from random_certificates import (
    certificate,
    encoded,
    problem_of,
    random_evidence,
    random_squares,
    random_stars,
    random_wavelengths,
    scaled,
)

import certify
from certify.checker import Limits, check_bytes
from certify.checker.bound import RULES
from certify.io.certificate import render
from certify.verified.agreement import same_requests

SHIPPED = sorted((Path(__file__).parents[2] / "certificates").rglob("*.json"))
RANDOMS = st.randoms(use_true_random=True)
DEFAULT = Limits()
SMALL = Limits(nodes=12, work=1_000_000)


@pytest.fixture(scope="module")
def compare(verified, tmp_path_factory):
    """Require the same verdict on each file, and count the verdicts that both reached."""
    folder = tmp_path_factory.mktemp("files")

    def run(contents, limits=DEFAULT, strict=True):
        for i, each in enumerate(contents):
            (folder / str(i)).write_bytes(each)
        flags = [f"--max-{name}={value}" for name, value in asdict(limits).items()]
        command = [verified, "--requests", *flags, *map(str, range(len(contents)))]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        answers, verdicts = re.split(r"\n(?! )", done.stdout.strip()), Counter()
        for i, (each, answer) in enumerate(zip(contents, answers, strict=True)):
            line, *requests = answer.splitlines()
            line = line.removesuffix(f" ('{i}')")
            verdicts[agreed(each, check_bytes(each, limits), line, requests, strict)] += 1
        return verdicts

    return run


def agreed(file, report, line, requests, strict):
    """Unless `strict`, the file may have several faults, or pass the limit of one checker alone."""
    verdict, codes = line.partition(":")[0], [fault.code for fault in report.errors]
    code = line.rpartition("[")[2].removesuffix("]")
    if not strict and "undecided" in (verdict, report.verdict):
        assert any(each.startswith("limit-") for each in [code, *codes]), (file, line)
        return None
    if not strict and {verdict, report.verdict} == {"invalid", "unreadable"}:
        assert any(each.startswith("bound-") for each in [code, *codes]), (file, line)
        return None
    assert verdict == report.verdict, (file, line, report.lines())
    if not codes:
        assert [line] == report.lines(), file
        assert same_requests(report, requests), file
    elif strict:
        same = {"excess", "missing", "circuit"} if code == "partition" else {code}
        assert same & set(codes), (file, line, codes)
    return verdict


def test_the_corpus(compare):
    verdicts = compare([content(entry["file"]) for entry in ENTRIES])
    assert set(verdicts) >= {"optimal", "valid", "invalid", "unreadable", "undecided"}


@pytest.mark.slow
def test_the_shipped_certificates(compare, long):
    """Dear bounds are left to the long profile; `make verified` runs the program on all."""
    files, cheap = [file.read_bytes() for file in SHIPPED], Limits(work=500_000)
    files = [each for each in files if long or check_bytes(each, cheap).verdict != "undecided"]
    assert set(compare(files)) == {"optimal", "valid"}


@pytest.mark.slow
@pytest.mark.parametrize("damage", [damaged_bytes, damaged_values])
def test_damaged_certificates(compare, long, damage):
    rng, files = Random(0), (content(entry["file"]) for entry in ENTRIES)
    seeds = [each for each in files if len(each) < 3000 and not check_bytes(each, SMALL).errors]
    verdicts = Counter()
    for _ in range(25 if long else 1):
        files = [damage(rng.choice(seeds), rng) for _ in range(2000)]
        verdicts += compare(files, SMALL, strict=False)
    assert set(verdicts) >= {"optimal", "valid", "invalid", "unreadable"}


@given(constrained_instances(), RANDOMS)
def test_random_partitions(compare, instance, rng):
    problem = problem_of(instance)
    stated = json.loads(render(certify.Grooming(instance, [])))
    head = {key: stated[key] for key in ("format", "instance")}
    files = [
        encoded(certificate(problem, random_wavelengths(problem, rng)) | head) for _ in range(8)
    ]
    assert None not in compare(files, strict=False)


@given(instances(), RANDOMS)
def test_random_evidence(compare, instance, rng):
    """The prices cross the point where the premise fails, and the values the bound."""
    problem, files = problem_of(instance), []
    groomed = certificate(problem)
    for rule in sorted(set(RULES) - {"cases", "squares", "stars"}):  # priced in integers: see below
        evidence = random_evidence(rule, problem, rng)
        for factor in (2, 4, 8, 16, 64):
            bound = {"value": rng.randint(0, 4), **scaled(evidence, Fraction(1, factor))}
            files.append(encoded({**groomed, "lower_bound": bound}))
    compare(files, strict=False)


def test_ring_exhaustive_at_the_optimum_and_one_above(compare):
    files = []
    for ratio, nodes in product((5, 6, 7, 8, 12, 16), range(4, 10)):
        best = certify.construct(nodes, ratio, topology="ring").adm_count
        files += [hostile.ring_exhaustive(nodes, ratio, goal) for goal in (best, best + 1)]
    assert compare(files) == {"valid": 36, "invalid": 36}


def test_halves_at_the_optimum_and_one_above(compare):
    files = []
    for ratio, nodes in product((5, 6, 7, 8, 12, 16), range(4, 10)):
        record = Path(__file__).parents[2] / f"certificates/records/path-C{ratio}-N{nodes}.json"
        best = json.loads(record.read_bytes())["adm_count"]
        files += [hostile.halves(nodes, ratio, goal) for goal in (best, best + 1)]
    assert compare(files) == {"valid": 36, "invalid": 36}


def bounded(groomed, evidence, value=0):
    return encoded({**groomed, "lower_bound": {"value": value, **evidence}})


@given(instances(nodes=7, demands=12, ratio=6, topologies=random_cases.PARTS), RANDOMS)
def test_stars_at_the_edge_of_the_premise(compare, instance, rng):
    problem = problem_of(instance)
    compare_at_the_least_scale(compare, certificate(problem), random_stars(problem, rng))


@given(instances(nodes=7, demands=12, ratio=6, topologies=("ring",)), RANDOMS)
def test_squares_at_the_edge_of_the_premise(compare, instance, rng):
    problem = problem_of(instance)
    compare_at_the_least_scale(compare, certificate(problem), random_squares(problem, rng))


def compare_at_the_least_scale(compare, groomed, evidence):
    """Both accept the least scale and refuse one less, and both derive the same bound."""

    def file(scale, value=-(10**6)):
        return bounded(groomed, {**evidence, "scale": scale}, value)

    least = bisect_left(range(1000), True, 1, key=lambda s: not check_bytes(file(s)).errors)
    values = range(-1000, 1000)
    most = values[bisect_left(values, True, key=lambda v: bool(check_bytes(file(least, v)).errors))]
    assert set(compare([file(least, most - 1)])) <= {"optimal", "valid"}
    assert compare([file(least, most), file(least - 1)]).keys() <= {"invalid", "unreadable"}


def one_to_a_wavelength(instance):
    """A certificate with a wavelength for each circuit, and its problem, eased to allow that."""
    if instance.split:
        wavelengths = [[(u, v, 1)] for u, v, k in instance.demands() for _ in range(k)]
    else:
        wavelengths = [[circuit] for circuit in instance.circuits()]
        instance = replace(instance, ratio=max([instance.ratio, *(w[0][2] for w in wavelengths)]))
    if instance.wavelength_limit:
        instance = replace(instance, wavelength_limit=max(1, len(wavelengths)))
    stated = json.loads(render(certify.Grooming(instance, [])))
    head = {key: stated[key] for key in ("format", "instance")}
    return certificate(problem_of(instance), wavelengths) | head, random_cases.problem_of(instance)


@given(constrained_instances(random_cases.PARTS) | random_cases.crowded(), RANDOMS)
def test_cases_at_the_edge_of_the_premise(compare, instance, rng):
    """A bold tree; then a higher goal, a cheaper ADM, and each set ruled out in turn."""
    groomed, problem = one_to_a_wavelength(instance)
    goal, counts, steps = random_cases.random_tree(problem, rng)

    def file(goal, steps):
        evidence = {"rule": "cases", "goal": goal, "counts": counts, "steps": steps}
        return bounded(groomed, evidence, goal)

    assert set(compare([file(goal, steps)])) <= {"optimal", "valid"}
    *earlier, last = steps
    files = [file(goal + 1, steps), file(goal, [*earlier, {**last, "adm": last["adm"] - 1}])]
    live = reference_cases.candidates(problem)
    ranges = [reference_cases.first_range(problem, count) for count in counts]
    step = random_cases.boldest_step(problem, counts, ranges, live, rng)
    beyond = random_cases.value_of(problem, step, ranges) + 1
    for i in range(len(live)):
        hints = [hint + 2 * (i == j) for j, hint in enumerate(step["hints"])]
        files.append(file(beyond, [step | {"hints": hints}]))
    assert None not in compare(files)


@settings(max_examples=10)
@given(instances(nodes=7, demands=10, ratio=6))
def test_what_solve_writes(compare, instance):
    pytest.importorskip("numba")
    assert set(compare([render(certify.solve(instance, work=0.02))])) <= {"optimal", "valid"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_names_in_every_spelling(compare, encoding):
    """Two names are the same if they spell the same characters."""
    spellings = ["é", r"\u00e9", r"\u00E9", "😀", r"\ud83d\ude00", r"\ud83d", r"\ude00\ud83d", "/"]
    spellings += [
        r"\/",
        r"\ud83d\ud83d\ude00",
        r"\ud83d😀",
        "\ud83d",
        r"\u0000",
        "",
        "\uffff",
        "\t",
    ]
    valid = document("valid/path.json")
    valid["instance"]["names"] = ["@1", "@2", *map(str, range(valid["instance"]["nodes"] - 2))]
    texts = [
        mark + json.dumps(valid).replace("@1", first).replace("@2", second)
        for mark in ("", "\ufeff")
        for first in spellings
        for second in spellings
    ]
    verdicts = compare([text.encode(encoding, "surrogatepass") for text in texts], strict=False)
    assert set(verdicts) == {"valid", "unreadable"}


def test_bytes_that_are_nearly_utf8(compare):
    edges = (0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0)
    firsts = (0x80, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF1, 0xF4, 0xF5)
    valid = encoded({**document("valid/path.json"), "meta": "@"})
    files = [
        valid.replace(b"@", bytes([first, second]) + b"\x80" * more)
        for first in firsts
        for second in edges
        for more in range(3)
    ]
    assert set(compare(files)) == {"valid", "unreadable"}
