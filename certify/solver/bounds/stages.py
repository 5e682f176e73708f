"""Which rules to try on a path or ring, cheapest evidence first."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from certify.model.grooming import Bound, Grooming
from certify.model.instance import Instance, is_constrained
from certify.model.profile import profile_of
from certify.model.rules import ALL_RULES, Rules
from certify.model.topology import bound_rules
from certify.paper.closed_forms import busiest_link_bound, one_price_steps
from certify.solver.bounds.cases.tree import case_bounds, table_size
from certify.solver.bounds.exhaustion import (
    exhaustive_bounds,
    ring_exhaustive_bounds,
    suits_ring_exhaustive,
)
from certify.solver.bounds.generation import Generation
from certify.solver.bounds.graph import demand_graph, demand_graph_size, one_price_graph
from certify.solver.bounds.graph_pricer import GraphPricer
from certify.solver.bounds.halves import halves_bounds, suits_halves
from certify.solver.bounds.node_sets import NodeSetPricer
from certify.solver.bounds.outlines.goals import outline_bounds, suits_outlines
from certify.solver.bounds.pricing import Pricer
from certify.solver.bounds.squares.ascent import square_bounds
from certify.solver.bounds.stars.rounds import ROUNDS, star_bounds
from certify.support.budget import Budget

# These keep the checker to a few seconds on any evidence, and the pricers within 64 bits.
MAX_NODES, MAX_DEMANDS, MAX_RATIO, MAX_UNITS = 200, 1000, 100_000, 10**9
ONE_PRICE_STEPS, SWEEP_RATIO = 20_000_000, 64
SMALL_GRAPH, LARGE_GRAPH = 500_000, 4_000_000
FEW_NODES, FEW_DEMANDS, MAX_SET_NODES = 16, 100, 40
# The work on stars grows with the square of the ratio, and that on node sets does not.
HANDFUL_OF_NODES, STAR_RATIO = 10, 256
FEW_WAVELENGTHS = 5
"""Up to so many on a ring, `ring-exhaustive` is quicker than prices, and goes first."""
# Below this ratio a wavelength has too few ADMs for squares to beat stars.
SQUARE_RATIO = 12
PER_DEMAND = ("prices", "node-sets")
INSTANT_CASES, QUICK_CASES = 2**17, 2**21
"""Up to these values of `table_size`, the first case takes under a second, and a few seconds."""
TABLE_PER_SECOND = 2**20

Finder = Callable[..., Iterator[Bound]]


def better_bounds(
    instance: Instance,
    value: int,
    budget: Budget,
    ceiling: Callable[[], float],
    offer: Callable[[Grooming], None],
    rules: Rules = ALL_RULES,
) -> Iterator[Bound]:
    """Bounds above `value`, each above the last, until one reaches the ceiling.

    `offer` is given the groomings that are met on the way.
    """
    rules &= {*bound_rules(instance.topology)}
    size = table_size(instance) if "cases" in rules and instance.ratio <= MAX_RATIO else math.inf
    if size > TABLE_PER_SECOND * min(budget.work, budget.seconds_left):
        size = math.inf  # not even the first case would be solved, and it is slow to stop
    # All-to-all traffic is too symmetric for cases to get far, and has searches of its own.
    even = instance.is_all_to_all and not is_constrained(instance)

    def stage(fraction: float, finder: Finder, *more: Any) -> Iterator[Bound]:
        nonlocal value
        with budget.share(fraction) as share:
            for bound in finder(instance, value, share, ceiling, *more):
                value = bound["value"]
                yield bound

    by_rows = "ring-exhaustive" in rules and suits_ring_exhaustive(instance)
    if by_rows and instance.unit_count <= FEW_WAVELENGTHS * instance.ratio:
        yield from stage(0.5 if even else 0.2, ring_exhaustive_bounds)
        by_rows = False
    # The other rules give shorter evidence, and sooner, but they ignore the constraints.
    if size > INSTANT_CASES or not is_constrained(instance):
        fraction = 0.2 if size <= QUICK_CASES and not even else 0.5 if by_rows else 1
        yield from stage(fraction, _without_cases, rules)
    if by_rows:
        yield from stage(1 if even else 0.2, ring_exhaustive_bounds)
    by_outlines = "outlines" in rules and suits_outlines(instance)
    last = 0.2 if not even else 0.7 if size < math.inf else 1
    if "halves" in rules and suits_halves(instance):
        yield from stage(last / 2 if by_outlines else last, halves_bounds, offer)
    if by_outlines:
        yield from stage(last, outline_bounds, offer)
    if size < math.inf and value < ceiling() and not budget.exhausted:
        yield from stage(0.5 if even else 1, case_bounds, offer)


def _without_cases(
    instance: Instance, value: int, budget: Budget, ceiling: Callable[[], float], rules: Rules
) -> Iterator[Bound]:
    if not (instance.ratio <= MAX_RATIO and 0 < instance.unit_count <= MAX_UNITS):
        return
    profile = profile_of(instance)

    def rising(bounds: Iterable[Bound | None]) -> Iterator[Bound]:
        nonlocal value
        for bound in bounds if value < ceiling() else ():
            if bound and bound["value"] > value and bound["rule"] in rules:
                value = bound["value"]
                yield bound
            if value >= ceiling():
                return

    def priced(generation: Generation, precise: bool = False) -> Iterator[Bound | None]:
        for each in generation.improve(precise):
            bound = generation.bound(each) if each.value > value else None
            seconds = generation.pricer.checker_seconds
            yield bound if bound and budget.keep_for_checking(id(instance), seconds) else None

    if _takes_one_price(instance, rules):
        all_to_all = instance.is_all_to_all
        exhaustive = all_to_all and "exhaustive" in rules
        if "one-price" in rules and "runs" not in rules:
            # Too slow to verify for `quick_bound`, but often more than the program reaches in time.
            yield from rising([busiest_link_bound(instance, profile)])
        with budget.share(1 if all_to_all else 0.2) as part:
            if value < ceiling() and (graph := one_price_graph(instance, SMALL_GRAPH, part)):
                pricer = GraphPricer(instance, graph, True, part)
                generation = Generation(pricer, profile, part)
                yield from rising(priced(generation, precise=exhaustive))
                if exhaustive and generation.best:
                    prices = pricer.evidence(generation.best.prices)
                    brief = "outlines" in rules and suits_outlines(instance)
                    goals = exhaustive_bounds(instance, prices, value, part, ceiling, brief)
                    yield from rising(goals)
                if all_to_all and not rules.isdisjoint(("one-price", "ring-price")):
                    return  # on such even traffic, a price for each request adds next to nothing
    # On a handful of nodes a price for each demand is found at once, and is no worse than stars.
    if instance.nodes > HANDFUL_OF_NODES or rules.isdisjoint(PER_DEMAND):
        # Stars forget which nodes have a demand between them, which matters if few pairs do.
        few = instance.demand_count <= FEW_DEMANDS or instance.nodes <= FEW_NODES
        sparse = few and instance.nodes <= MAX_SET_NODES
        brief = sparse and "node-sets" in rules
        if "squares" in rules and (instance.ratio >= SQUARE_RATIO or "stars" not in rules):
            with budget.share(0.2 if brief else 0.6 if "stars" in rules else 1) as part:
                yield from rising(square_bounds(instance, part))
        if "stars" in rules:
            with budget.share(0.3 if brief else 1) as part:
                rounds = ROUNDS[:1] if brief else ROUNDS
                yield from rising(star_bounds(instance, part, rounds, to_beat=value))
        if not sparse and instance.ratio <= STAR_RATIO and "stars" in rules:
            rules -= {"node-sets"}
    if value < ceiling() and (per_demand := _demand_pricer(instance, budget, rules)):
        yield from rising(priced(Generation(per_demand, profile, budget)))


def _takes_one_price(instance: Instance, rules: Rules) -> bool:
    if rules.isdisjoint(("one-price", "ring-price", "exhaustive")) or instance.nodes > MAX_NODES:
        return False
    if instance.unit_count != instance.demand_count:
        return False
    return instance.ratio <= SWEEP_RATIO and one_price_steps(instance) <= ONE_PRICE_STEPS


def _demand_pricer(instance: Instance, budget: Budget, rules: Rules) -> Pricer | None:
    """The sweep knows more terms and its evidence is short, but it grows fast with the ratio."""
    if instance.nodes > MAX_NODES or instance.demand_count > MAX_DEMANDS or budget.exhausted:
        return None
    most_arcs = SMALL_GRAPH if instance.nodes <= FEW_NODES else LARGE_GRAPH
    sweep = "prices" in rules and instance.ratio <= SWEEP_RATIO
    if sweep and demand_graph_size(instance, most_arcs) <= most_arcs:
        graph = demand_graph(instance, 2 * most_arcs, budget)
        if graph is not None:
            return GraphPricer(instance, graph, False, budget)
    if "node-sets" in rules and instance.nodes <= MAX_SET_NODES:
        return NodeSetPricer(instance, budget)
    return None
