"""Why a plan is as it is: for the whole, for each main basin and for each species."""

from typing import Optional

import numpy as np

from .arrays import Array, any_by, best_by, ratio
from .problem import Problem
from .rarity import Ranges, Traits, habitat
from .rules import Goal, Scope, Units, species_targets, within_reach
from .scores import Scores, present_in
from .text import number, percent, tr

NEARLY_FULL = 90.0


def near_misses(units: Units, full: float) -> str:
    """How many more anchors a lower threshold would give; "" if none."""
    lower = NEARLY_FULL if full > NEARLY_FULL else max(full - 10, 1.0)
    count = np.count_nonzero(units.existing(lower) & ~units.existing(full))
    message = tr(
        "Units that just miss being anchors, at {lower}% to {full}% protected: {count}. "
        "Lower the anchor threshold (FULL) to {lower} to let them anchor patches."
    )
    return (
        message.format(count=number(count), lower=f"{lower:g}", full=f"{full:g}") if count else ""
    )


def advice(units: Units, goal: Goal, problem: Problem, chosen: Array) -> list[str]:
    """What a user should know about a plan that adds nothing, or leaves much of its budget."""
    added = chosen & ~problem.anchor
    if not added.any():
        return [tr("The plan adds no unit.") + " " + _why_nothing(units, goal, problem)]
    unspent = problem.limits[0].left(added).sum() / max(problem.room.sum(), np.finfo(float).tiny)
    if goal.scope == Scope.PER_MAIN_BASIN or unspent < 0.05:
        return []
    message = tr(
        "{share} of the budget is unspent: the units of any value that are left are too "
        "large for it or out of an anchor's reach."
    ).format(share=percent(unspent, 0))
    return [message if goal.allows_seeds else message + " " + _try_seeds()]


def basin_reasons(units: Units, goal: Goal, problem: Problem, chosen: Array) -> list[str]:
    """For each main basin that the plan leaves unchanged, why; "" for the others."""
    basin, basins = units.basins

    def holds(flags: Array) -> Array:
        return any_by(basin, flags, basins)

    wanted = ~problem.anchor & (problem.value > 0)
    reasons = [
        (holds(chosen & ~units.existing(goal.full)), ""),
        (~holds(~problem.anchor), tr("already fully protected")),
        (~holds(wanted), tr("no species to gain")),
        (~holds(problem.room[problem.group] > 0), tr("already at the target")),
        (~holds(problem.anchor | (problem.seed_area >= 0)), tr("no anchor on its river")),
        (~holds(wanted & ~problem.excluded), tr("locked out")),
        (
            ~holds(wanted & within_reach(problem, problem.free)),
            tr("no unit in reach fits the budget"),
        ),
    ]
    return _first_that_holds(reasons, tr("not worth the budget"))


def species_reasons(problem: Problem, ranges: Ranges, scores: Scores) -> list[str]:
    """For each species left unprotected, why; "" for the others."""
    return _first_that_holds(
        [(scores.protection > 0, ""), *_barred(problem, ranges)], tr("not worth the budget")
    )


def shortfall_causes(
    units: Units,
    goal: Goal,
    problem: Problem,
    ranges: Ranges,
    traits: Optional[Traits],
    scores: Scores,
) -> list[str]:
    """For each species short of its target, why; "" for the others."""
    target = species_targets(goal, ranges, traits) * (1 - 1e-8)
    total = habitat(ranges, units.area, traits)

    def short_with(chosen: Array) -> Array:
        return ratio(ranges.total(units.protected_with(chosen)), total) < target

    everything = np.ones(units.size, bool)
    reasons = [
        (scores.protection >= target, ""),
        (short_with(everything), tr("too little of its range is in the study area")),
        (short_with(~problem.excluded), tr("too much of its range is locked out")),
        (
            short_with(within_reach(problem, ~problem.excluded)),
            tr("too much of its range has no anchor in reach"),
        ),
    ]
    return _first_that_holds(reasons, tr("the budget ran out"))


def seeds(problem: Problem, chosen: Array) -> Array:
    """The seed of each seeded patch. Any of its units would do; this is the most valuable."""
    return best_by(problem.seed_area, problem.value, chosen & (problem.seed_area >= 0))


def _barred(problem: Problem, ranges: Ranges) -> list[tuple[Array, str]]:
    everything = np.ones(problem.size, bool)
    return [
        (~present_in(ranges, ~problem.excluded), tr("locked out")),
        (~present_in(ranges, within_reach(problem, everything)), tr("no anchor on its river")),
        (
            ~present_in(ranges, within_reach(problem, ~problem.excluded)),
            tr("cut off by locked-out units"),
        ),
    ]


def _first_that_holds(reasons: list[tuple[Array, str]], otherwise: str) -> list[str]:
    texts = [text for _, text in reasons] + [otherwise]
    index = np.select([holds for holds, _ in reasons], range(len(reasons)), len(reasons))
    return [texts[each] for each in index.tolist()]


def _why_nothing(units: Units, goal: Goal, problem: Problem) -> str:
    if not (problem.room > 0).any():
        message = tr(
            "No budget is left: {share} of the area is protected or locked in already. "
            "Raise the target (TARGET) or the budget."
        )
        protected = units.protected_with(problem.anchor).sum()
        return message.format(
            share=percent(protected / max(units.area.sum(), np.finfo(float).tiny))
        )
    if not (problem.value * ~problem.anchor).any():
        return tr("No unprotected unit has any value. Check the species data or the value field.")
    if not problem.anchor.any() and not goal.allows_seeds:
        message = tr(
            "There is no anchor: no unit is at least {full}% protected, and every patch "
            "must grow from one."
        ).format(full=f"{goal.full:g}")
        return message + " " + _try_seeds()
    message = tr(
        "No unit of any value that an anchor or seed can reach fits the budget. Raise the "
        "target (TARGET), or use smaller units."
    )
    return message if goal.allows_seeds else message + " " + _try_seeds()


def _try_seeds() -> str:
    return tr(
        "To reach rivers without a reserve, allow seeds (SEEDS) or plan per main basin (SCOPE)."
    )
