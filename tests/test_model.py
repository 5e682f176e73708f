import re
from dataclasses import replace
from pathlib import Path

import pytest
from brute_force import instances
from hypothesis import given

import certify
from certify.model import topology
from certify.model.instance import Instance
from certify.model.parts import decomposition
from certify.model.profile import profile_of
from certify.model.rules import ALL_RULES
from certify.paper.constructions.fewest_wavelengths import fewest_wavelengths

PACKAGE = Path(certify.__file__).parent
NAME = r"""["'](path|ring|two-way-path)["']"""
ASKS = re.compile(
    rf"by_topology\(|is_directed\([^)]|\b(t|offer|self)\.ring\b|([=!]=|\bin|\bcase) \(?{NAME}"
)


def test_few_files_ask_which_topology_they_have():
    files = (path for path in PACKAGE.rglob("*.py") if "checker" not in path.parts)
    asking = sorted(path.name for path in files if ASKS.search(path.read_text(encoding="utf-8")))
    assert "topology.py" in asking
    assert len(asking) <= 8, asking


@pytest.mark.parametrize(
    "question",
    [
        topology.description,
        topology.part_topologies,
        topology.bound_rules,
        topology.freed_by_ending,
        topology.adm_capacities,
        lambda name: topology.pairs(name, 3),
        lambda name: topology.loaded_links(name, 3, 0, 1),
        lambda name: topology.adms_and_loads([(0, 1)], name),
        lambda name: list(topology.relabellings(name, 3)),
    ],
)
def test_a_new_topology_is_not_taken_for_a_path(question):
    with pytest.raises(NotImplementedError, match="two-way-ring"):
        question("two-way-ring")


@pytest.mark.parametrize("name", topology.TOPOLOGIES)
def test_every_topology_is_answered(name):
    """The guide in CONTRIBUTING.md counts on this to find what a new one lacks."""
    assert topology.description(name)
    grooming = fewest_wavelengths(Instance(4, 2, topology=name))
    assert not certify.check(grooming).errors
    for part in topology.part_topologies(name):
        assert set(topology.bound_rules(part)) <= ALL_RULES
        assert topology.max_degree(part, 1) == len(topology.adm_capacities(part))
        assert topology.freed_by_ending(part) in (0, 1)
        assert list(topology.distinct_links(part, 4))
        assert list(topology.relabellings(part, 4))


def test_only_a_part_has_a_sweep():
    with pytest.raises(NotImplementedError, match="two-way-path"):
        topology.freed_by_ending("two-way-path")


@given(instances(nodes=7, demands=9, units=9))
def test_the_parts_make_up_the_whole(instance):
    split = decomposition(instance)
    groomings = [fewest_wavelengths(part) for part in split.parts]
    whole = certify.Grooming(instance, split.joined([each.wavelengths for each in groomings]))
    bound = split.joined_bound([each.lower_bound for each in groomings])
    assert not certify.check(replace(whole, lower_bound=bound)).errors
    for index, each in enumerate(groomings):
        assert split.adm_count(whole, index) == each.adm_count


@pytest.mark.parametrize(("name", "loads"), [("path", [2, 5, 3, 0]), ("ring", [5, 5, 5, 5])])
def test_loads_are_worked_out_once(name, loads):
    instance = Instance(4, 2, [(0, 2, 2), (1, 3, 3)], name)
    assert profile_of(instance).load == loads
    assert profile_of(instance) is profile_of(instance)
    assert instance == Instance(4, 2, [(0, 2, 2), (1, 3, 3)], name)
