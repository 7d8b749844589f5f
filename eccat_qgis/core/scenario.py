"""Every rule of one plan, as plain values."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from enum import Enum, IntEnum, auto
from typing import Any, NamedTuple, Optional, get_type_hints

from .rules import Goal, Scope

# Units by their ids, so that a scenario holds whatever the order of the rows.
UnitSet = frozenset[Any]
UNIT_SETS = ("locked_in", "locked_out", "barriers")


class Weights(IntEnum):
    """In the order of the WEIGHTS parameter."""

    EQUAL = 0
    BY_COLUMN = 1
    BY_CATEGORY = 2


class Lock(Enum):
    IN = auto()
    OUT = auto()
    NONE = auto()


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


def with_locks(scenario: Scenario, ids: UnitSet, lock: Lock) -> Scenario:
    """These units get this lock instead of any that they had."""
    inside, outside = (
        (had or frozenset()) | ids if lock == kind else (had or frozenset()) - ids
        for had, kind in ((scenario.locked_in, Lock.IN), (scenario.locked_out, Lock.OUT))
    )
    return replace(scenario, locked_in=inside or None, locked_out=outside or None)


def valued_alike(first: Scenario, second: Scenario) -> bool:
    """Whether the values, or the least costs, of their plans can be set against each other."""
    return (
        first.goal.objective == second.goal.objective
        and first.goal.upstream_weight == second.goal.upstream_weight
        and (first.weights, first.amounts) == (second.weights, second.amounts)
        and (first.value_field, first.cost_field) == (second.value_field, second.cost_field)
    )


def saved_form(scenario: Scenario) -> dict[str, Any]:
    """All of it, in values that JSON holds."""
    saved = {each.name: getattr(scenario, each.name) for each in fields(scenario)}
    sets = {name: sorted(saved[name]) for name in UNIT_SETS if saved[name] is not None}
    return {**saved, **sets, "goal": asdict(scenario.goal)}


def scenario_of(saved: Mapping[str, Any]) -> Scenario:
    """From its `saved_form`. What that lacks is as by default."""
    rules = {
        each.name: saved[each.name] for each in fields(Scenario) if saved.get(each.name) is not None
    }
    rules.update({name: frozenset(rules[name]) for name in UNIT_SETS if name in rules})
    if "zone_rules" in rules:
        rules["zone_rules"] = {zone: ZoneRule(*rule) for zone, rule in rules["zone_rules"].items()}
    goal, weights = goal_with(Goal(), saved["goal"]), Weights(saved.get("weights", 0))
    return Scenario(**{**rules, "goal": goal, "weights": weights})


def _is_whole(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, int)
