"""The checker against the naive reference, on groomings."""

import json
from collections import Counter
from functools import cache
from itertools import combinations, islice

import pytest
from brute_force import instances
from hypothesis import given
from hypothesis import strategies as st
from random_certificates import certificate, encoded, problem_of, random_wavelengths, stated
from reference import judge, wavelength_faults
from reference_forms import Problem

from certify.checker import check_bytes

BELL = {0: 1, 1: 1, 3: 5, 6: 203, 10: 115_975}


def partitions(requests):
    if not requests:
        yield ()
        return
    for rest in partitions(requests[1:]):
        yield (requests[:1], *rest)
        for i, block in enumerate(rest):
            yield (*rest[:i], requests[:1] + block, *rest[i + 1 :])


def all_to_all(topology, nodes, ratio):
    return Problem(topology, nodes, ratio, Counter(combinations(range(nodes), 2)))


def assert_agreement(content):
    report, judgement = check_bytes(content), judge(content)
    codes = {fault.code for fault in report.errors}
    assert report.verdict == judgement.verdict
    assert codes == judgement.codes or (len(report.errors) >= 10 and codes <= judgement.codes)
    return report


@pytest.mark.parametrize("topology", ["path", "ring"])
@pytest.mark.parametrize("ratio", [1, 2, 3])
@pytest.mark.parametrize("nodes", [1, 2, 3, 4])
def test_every_partition(topology, ratio, nodes):
    problem = all_to_all(topology, nodes, ratio)
    every = list(partitions(tuple(problem.requests())))
    assert len(set(every)) == BELL[len(problem.demands)]
    for wavelengths in every:
        assert_agreement(encoded(certificate(problem, wavelengths, "all-to-all")))


@pytest.mark.parametrize("topology", ["path", "ring"])
@pytest.mark.parametrize("ratio", [1, 2, 3])
def test_the_partitions_of_five_nodes(topology, ratio, pytestconfig):
    """All of them under the long profile. The reference judges each wavelength only once."""
    stride = 1 if pytestconfig.getoption("hypothesis_profile") == "long" else 101
    problem = all_to_all(topology, 5, ratio)
    instance = json.dumps(certificate(problem, [], "all-to-all")["instance"])

    @cache
    def judged(block):
        wavelength = stated(problem, block)
        faults = wavelength_faults(problem, block, wavelength["adms"], wavelength["loads"])
        return json.dumps(wavelength), len(wavelength["adms"]), faults

    count = 0
    for wavelengths in islice(partitions(tuple(problem.requests())), 0, None, stride):
        texts, adms, faults = zip(*map(judged, wavelengths), strict=True)
        report = check_bytes(
            f'{{"format": "certify/1", "instance": {instance}, "adm_count": {sum(adms)}, '
            f'"wavelength_count": {len(adms)}, "wavelengths": [{", ".join(texts)}]}}'.encode()
        )
        culprits = {(i, code) for i, codes in enumerate(faults) for code in codes}
        assert {(fault.wavelength, fault.code) for fault in report.errors} == culprits
        assert report.verdict == ("invalid" if culprits else "valid")
        count += 1
    assert count == len(range(0, BELL[10], stride))


def lists_of_numbers(document):
    yield from document["instance"]["requests"]
    for wavelength in document["wavelengths"]:
        yield from filter(None, [*wavelength["requests"], wavelength["adms"], wavelength["loads"]])


@given(instances(nodes=6, demands=6), st.randoms(use_true_random=True))
def test_random_groomings_and_each_number_off_by_one(instance, rng):
    problem = problem_of(instance)
    document = certificate(problem, random_wavelengths(problem, rng))
    report = assert_agreement(encoded(document))
    assert report.adm_count == document["adm_count"]
    for numbers in lists_of_numbers(document):
        i, step = rng.randrange(len(numbers)), rng.choice((-1, 1))
        numbers[i] += step
        assert assert_agreement(encoded(document)).exit_code() != 0
        numbers[i] -= step


@given(instances(nodes=6, demands=6), st.randoms(use_true_random=True))
def test_order_and_white_space_change_nothing(instance, rng):
    def shuffled(items):
        return rng.sample(list(items), len(items))

    problem = problem_of(instance)
    wavelengths = random_wavelengths(problem, rng)
    before = check_bytes(encoded(certificate(problem, wavelengths)))
    other = certificate(problem, shuffled([shuffled(each) for each in wavelengths]))
    other["wavelengths"] = [dict(shuffled(each.items())) for each in other["wavelengths"]]
    text = json.dumps(dict(shuffled(other.items())), indent=rng.choice((None, 0, 2)))
    after = check_bytes(text.encode(rng.choice(("utf-8-sig", "utf-16", "utf-32-le"))))
    assert (after.verdict, after.adm_count) == (before.verdict, before.adm_count)


@pytest.mark.parametrize("culprit", [0, 50, 51, 52, 119])
@pytest.mark.parametrize(("load", "code"), [(2, "loads"), (True, "type")])
def test_the_culprit_is_named_in_any_run_of_wavelengths(culprit, load, code):
    document = certificate(all_to_all("path", 16, 1))
    document["wavelengths"][culprit]["loads"] = [load]
    [fault] = check_bytes(encoded(document)).errors
    assert fault.code == code
    assert fault.message.startswith((f"wavelength {culprit}:", f"wavelengths[{culprit}]."))
