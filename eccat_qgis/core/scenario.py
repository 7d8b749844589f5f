"""Every rule of one plan, as plain values."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any, NamedTuple, Optional, get_type_hints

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
    With `amounts`, species count by how much of them a unit holds, and not by presence.
    The `name` only tells scenarios apart, and is no rule.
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
    amounts: bool = False
    name: str = field(default="", compare=False)

    @property
    def has_zones(self) -> bool:
        return self.goal.scope == Scope.PER_ZONE or self.has_caps or self.zone_rules is not None

    @property
    def has_caps(self) -> bool:
        caps = [self.goal.zone_cap, *(rule.cap for rule in (self.zone_rules or {}).values())]
        return any(cap is not None for cap in caps)


def goal_with(goal: Goal, numbers: Mapping[str, Any]) -> Goal:
    """The goal with the numbers that name its fields, each turned into that field's type."""

    kinds = get_type_hints(Goal)
    changes = {
        # Optional and float fields take the number as it is.
        name: kinds[name](int(number)) if _is_whole(kinds[name]) else number
        for name, number in numbers.items()
        if name in kinds
    }
    return replace(goal, **changes)


def _is_whole(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, int)
