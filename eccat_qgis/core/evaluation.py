"""Everything that is known of one plan, computed when it is first asked for."""

from dataclasses import dataclass
from functools import cached_property
from typing import Optional

import numpy as np

from . import explain
from .arrays import Array, ratio
from .problem import Problem
from .rarity import Ranges, Traits
from .rules import Goal, Units, build_problem, species_targets
from .scores import Scores, Shares, State, score
from .verify import Breach, breaches


@dataclass(frozen=True)
class Evaluation:
    """`marked` is the plan as given. It may break the rules, and is scored all the same."""

    units: Units
    goal: Goal
    marked: Array
    ranges: Ranges
    traits: Optional[Traits] = None
    countries: Optional[Shares] = None

    @cached_property
    def problem(self) -> Problem:
        return build_problem(self.units, self.goal)

    @cached_property
    def today(self) -> State:
        return State.today(self.units, self.goal.full)

    @cached_property
    def plan(self) -> State:
        """What is protected today stays so, even if the plan leaves it out."""
        return State.planned(self.units, self.marked | self.today.chosen)

    @cached_property
    def scores_today(self) -> Scores:
        return score(self.today, self.units, self.ranges, self.traits)

    @cached_property
    def scores_plan(self) -> Scores:
        return score(self.plan, self.units, self.ranges, self.traits)

    @cached_property
    def breaches(self) -> list[Breach]:
        # Anchors that are left out are one breach, not a second one for each patch on them.
        left_out = [
            each
            for each in breaches(self.problem, self.marked)
            if self.problem.anchor[each.units].all()
        ]
        return left_out + breaches(self.problem, self.marked | self.problem.anchor)

    @cached_property
    def added(self) -> Array:
        return self.plan.chosen & ~self.today.chosen

    @cached_property
    def targets(self) -> Array:
        return species_targets(self.goal, self.ranges, self.traits)

    @cached_property
    def species_reasons(self) -> list[str]:
        return explain.species_reasons(self.problem, self.ranges, self.scores_plan)

    @cached_property
    def shortfall_causes(self) -> list[str]:
        if not self.targets.any():
            return [""] * self.ranges.count
        return explain.shortfall_causes(
            self.units, self.goal, self.problem, self.ranges, self.traits, self.scores_plan
        )

    @cached_property
    def basin_reasons(self) -> list[str]:
        return explain.basin_reasons(self.units, self.goal, self.problem, self.plan.chosen)

    def share(self, state: State) -> float:
        """The protected fraction of the whole area."""
        return float(ratio(np.array(state.protected.sum()), np.array(self.units.area.sum())))

    def country_shares(self, state: State) -> Array:
        if self.countries is None:
            return np.zeros(0)
        return ratio(self.countries.total(state.protected), self.countries.total(self.units.area))
