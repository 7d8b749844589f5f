"""Every rule of one plan, as plain values."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from enum import IntEnum
from typing import Any, NamedTuple, Optional

from .rules import Goal, Scope

# Units by their ids, so that a scenario holds whatever the order of the rows.
UnitSet = frozenset[Any]


class Weights(IntEnum):
    """In the order of the WEIGHTS parameter."""

    EQUAL = 0
    BY_COLUMN = 1
    BY_CATEGORY = 2


class ZoneRule(NamedTuple):
    """A zone's own percentages; None for those of the goal."""

    target: Optional[float] = None
    cap: Optional[float] = None


@dataclass(frozen=True)
class Scenario:
    """The fields are columns of the study's units. With no `zone_field`, zones are countries.

    `zone_rules` are by the zone's name in lower case. None means that a rule is not set.
    """

    goal: Goal = Goal()
    weights: Weights = Weights.EQUAL
    value_field: str = ""
    cost_field: str = ""
    zone_field: str = ""
    zone_rules: Optional[Mapping[str, ZoneRule]] = None
    locked_in: Optional[UnitSet] = None
    locked_out: Optional[UnitSet] = None
    barriers: Optional[UnitSet] = None

    @property
    def has_zones(self) -> bool:
        return self.goal.scope == Scope.PER_ZONE or self.has_caps or self.zone_rules is not None

    @property
    def has_caps(self) -> bool:
        caps = [self.goal.zone_cap, *(rule.cap for rule in (self.zone_rules or {}).values())]
        return any(cap is not None for cap in caps)


def goal_with(goal: Goal, numbers: Mapping[str, Any]) -> Goal:
    """The goal with the numbers that name its fields, each turned into that field's type."""

    def typed(default: Any, number: Any) -> Any:
        return type(default)(int(number)) if isinstance(default, int) else number

    changes = {
        each.name: typed(each.default, numbers[each.name])
        for each in fields(Goal)
        if each.name in numbers
    }
    return replace(goal, **changes)
