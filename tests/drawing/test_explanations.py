"""The report's words: its argument adds up to the checker's bound, and its legend fits."""

import json
import re
from fractions import Fraction
from math import ceil
from pathlib import Path

import pytest

from certify.checker import Limits, check_file
from certify.checker.bound import RULES, derive
from certify.checker.claim import Claim, Work
from certify.io.certificate import instance_from
from certify.io.drawing.bound_words import ARGUMENTS, argument_of, describe_bound
from certify.model.instance import Instance
from certify.model.parts import evidence_of
from certify.paper.constructions.exact import construct

CORPUS = Path(__file__).parents[1] / "corpus"


def test_every_rule_has_words():
    assert {*ARGUMENTS, "directions"} == set(RULES)


def test_the_sums_shown_are_the_checkers():
    seen = set()
    for file in [*CORPUS.glob("optimal/*.json"), *CORPUS.glob("valid/*.json")]:
        report = check_file(file)
        if report.lower_bound is None:
            continue
        fields = json.loads(file.read_bytes())
        bound, instance = fields["lower_bound"], instance_from(fields["instance"])
        seen.add(bound["rule"])
        assert re.search(r"\d", " ".join(describe_bound(bound, instance))), file
        if bound["rule"] not in (
            "directions",
            "exhaustive",
            "outlines",
            "halves",
            "ring-exhaustive",
            "cases",
        ):
            total = argument_of(bound, instance, [""] * instance.nodes).total
            claim = Claim(evidence_of(bound), report.instance, Work(Limits()), "")
            assert isinstance(total, Fraction)
            assert ceil(total) == derive(claim), file
    assert seen == set(RULES)


def test_the_argument_has_the_instances_names_and_numbers():
    named = Instance(7, 2, names=tuple("ABCDEFG"))
    _, traffic, link, total = describe_bound(construct(7).lower_bound, named)
    assert (
        traffic == "Each unit of traffic is charged 2/3 of an ADM. For 21 units, that is 14 ADMs."
    )
    assert re.search("from (C to D|D to E) is 12 units, which takes at least 6 wavelengths", link)
    assert link.endswith("At 1 ADM each, that is 6 ADMs.")
    assert total == "In all that is 20 ADMs."


def test_the_dearest_demand_is_named():
    instance = Instance(3, 4, [(0, 1), (0, 2, 3)], names=tuple("ABC"))
    bound = {"rule": "prices", "prices": ["1/2", "1/3"], "terms": []}
    assert describe_bound(bound, instance)[1] == (
        "The demand of 3 units between nodes A and C is charged 1 ADM. "
        "None pays more, and the 2 demands together pay 1.50 ADMs."
    )


@pytest.mark.parametrize(
    ("topology", "words"), [("path", "at least 2 payments"), ("ring", "at least 2 wavelengths")]
)
def test_a_degree_counts_wavelengths_only_on_a_ring(topology, words):
    # On the path, one wavelength can carry all four requests of the middle node.
    term = {"of": "degree", "at": 2, "divisor": 2, "price": "7/202"}
    bound = {"rule": "prices", "prices": ["0"] * 10, "terms": [term]}
    step = describe_bound(bound, Instance(5, 2, topology=topology))[2]
    assert words in step
    assert "about 0.0347 ADMs" in step


def test_a_goal_above_the_optimum_is_not_said_to_be_proved():
    fields = json.loads((CORPUS / "optimal/exhaustive-goal-above-the-optimum.json").read_bytes())
    (words,) = describe_bound(fields["lower_bound"], instance_from(fields["instance"]))
    assert words.endswith("It found none with fewer than 9, so there is none.")


def test_the_equipment_list_ties_names_to_the_numbers_in_the_picture(certify):
    page = certify("report", CORPUS / "valid/names.json").out
    numbers = re.findall(r'</bdi></th><td class="faint">(\d+)</td>', page)
    assert numbers[:2] == ["0", "1"]


@pytest.mark.parametrize(
    ("name", "shown", "absent"),
    [
        ("N7", {"dot", "small number", "upper bars", "lower bars"}, {"grey loop", "cross"}),
        ("ring", {"grey loop", "number on the loop"}, {"small number", "arrowhead"}),
        ("two-way", {"arrowhead", "thick line"}, {"grey loop"}),
        ("faulty", {"tinted level", "solid band", "cross", "dashed line", "9?"}, {"arrowhead"}),
    ],
)
def test_the_legend_has_the_marks_in_the_picture(certify, case, name, shown, absent):
    marks = set(re.findall("<dt>(.*?)</dt>", certify("report", case(name)).out))
    assert shown <= marks
    assert not absent & marks
