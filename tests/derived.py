"""A finder's bound, as the checker sees it."""

from random_certificates import problem_of

from certify.checker import Limits
from certify.checker.bound import derive
from certify.checker.claim import Claim, Work
from certify.checker.instance import Instance as CheckerInstance
from certify.model.parts import evidence_of


def checked(instance, bound):
    """What the checker derives, and its steps."""
    listed, work = problem_of(instance).demands, Work(Limits())
    theirs = CheckerInstance(instance.topology, instance.nodes, instance.ratio, listed)
    return derive(Claim(evidence_of(bound), theirs, work, "")), work.steps
