"""A scenario as parameters, and back. Each field of a `Goal` is the parameter of its name."""

from dataclasses import asdict, fields, replace
from typing import Any, Callable, Optional

import numpy as np

from ...core.audit import Audit
from ...core.errors import InputError
from ...core.limits import MOST_UNITS
from ...core.progress import Progress
from ...core.rules import Goal, Objective, TargetRule, needs_budget
from ...core.scenario import Scenario, UnitSet, Weights, goal_with
from ...core.text import number, tr
from ...gis.compat import REAL, TEXT, make_field
from ...gis.datasets.marks import check_marks, marked_units
from ...gis.datasets.meant_rows import CODES, Mark
from ...gis.datasets.zones import read_zone_rules, zone_table_fields
from ...gis.reading.marking import marked_rows
from ...gis.table import Table
from ...gis.writing.files import memory_layer
from ...steps.outlook import Outlook
from ...steps.posing import zone_cells
from ...steps.study import Study
from . import builders
from .arguments import Arguments
from .builders import Parameter

FIELDS = ("value_field", "cost_field", "zone_field")
MARKS = {"barriers": Mark.BARRIER, "locked_in": Mark.LOCKED_IN, "locked_out": Mark.LOCKED_OUT}
OFFERED_START_SHARE = 10


def check_scenario(arguments: Arguments, outlook: Outlook) -> None:
    """Refuse, before the study is made, what `scenario_from` and posing would refuse after."""
    check_rule_sources(arguments, outlook)
    scenario = replace(
        _typed_scenario(arguments, Scenario()),
        barriers=frozenset() if arguments.values("BARRIERS") else None,
        zone_rules={} if arguments.values("ZONE_TARGETS") else None,
    )
    outlook.check(scenario)
    outlook.check_amounts(scenario)
    if scenario.cost_field and not scenario.goal.takes_costs and arguments.has("BUDGET"):
        raise InputError(needs_budget())


def check_rule_sources(arguments: Arguments, outlook: Outlook) -> None:
    for name in map(str.upper, MARKS):
        outlook.require(arguments.text(f"{name}_FIELD"))
        for source in arguments.sources(name):
            check_marks(outlook.layer, source)
    table = arguments.source("ZONE_TARGETS")
    if table is not None:
        field = arguments.text("ZONE_FIELD")
        zone_table_fields(table, field)
        names = outlook.zone_names(field) if arguments.has("ZONE_FIELD") else []
        if len(names):
            read_zone_rules(table, field, names, Audit(), Progress())


def scenario_from(
    arguments: Arguments, study: Study, fallback: Scenario, progress: Progress
) -> Scenario:
    """The parameters that are set, and the fallback for the others."""
    # Without the ranges, it is only kept for scoring the plan later.
    rules: dict[str, Any] = {"amounts": study.has_amounts or bool(arguments.choice("AMOUNTS"))}
    for name, part in progress.each(list(MARKS)):
        marked = _marked(arguments, name.upper(), study, part)
        if marked is not None:
            rules[name] = marked
    if "barriers" in rules:
        progress.info(
            tr("Units with a barrier: {count}").format(count=number(len(rules["barriers"])))
        )
    scenario, table = (
        replace(_typed_scenario(arguments, fallback), **rules),
        arguments.source("ZONE_TARGETS"),
    )
    if table is None:
        return scenario
    field, audit = scenario.zone_field, study.layer.audit
    return replace(
        scenario,
        zone_rules=read_zone_rules(
            table, field, zone_cells(study, field), audit, progress.part(1, 1)
        ),
    )


def parameters_of(
    scenario: Scenario, keep: Callable[[Table], Any] = memory_layer
) -> dict[str, Any]:
    """The values that give this scenario. `keep` makes one of a table of units or of zones."""
    values = {
        name: int(each) if isinstance(each, int) else each
        for name, each in asdict(scenario.goal).items()
    }
    values.update(
        {name: getattr(scenario, name) or None for name in FIELDS},
        weights=int(scenario.weights),
        amounts=int(scenario.amounts),
        scenario_name=scenario.name or None,
    )
    for name in MARKS:
        if getattr(scenario, name) is not None:
            ids = sorted(map(str, getattr(scenario, name)))
            values[name] = keep(Table(name, text_ids=True).put(unit_id=ids))
    if scenario.zone_rules:
        targets, caps = zip(*scenario.zone_rules.values())
        table = Table(
            "zones",
            [make_field("zone", TEXT), make_field("target", REAL), make_field("cap", REAL)],
            [list(scenario.zone_rules), targets, caps],
        )
        values["zone_targets"] = keep(table)
    return {name.upper(): value for name, value in values.items() if value is not None}


def goal_parameters(defaults: Optional[Goal]) -> list[Parameter]:
    """Without defaults, each may be left empty for the value that a plan was solved with."""
    stored = (
        "" if defaults else " " + tr("Leave empty for the value that the plan was solved with.")
    )
    scopes = [tr("Whole area"), tr("Per main basin"), tr("Per zone")]
    seeds = [tr("Only when planning per main basin"), tr("Allowed"), tr("Not allowed")]
    start_share = builders.decimal(
        "START_SHARE",
        tr("Grow patches from units protected to at least (%)"),
        tr(
            "Such a unit is a foothold: a patch may start from it, but it is chosen only if it "
            "pays. Dialogs offer 10. With 100, patches grow from anchors alone, as published."
        )
        + (stored or " " + tr("Leaving it out is the same as 100.")),
        None,
        most=100,
    )
    basic = [
        builders.decimal(
            "TARGET",
            tr("Target (% of the area)"),
            tr("The share to have protected, today's protection included.") + stored,
            defaults.target if defaults else None,
            most=100,
        ),
        builders.choice(
            "SCOPE",
            tr("Scope of the target"),
            tr(
                "Whole area puts the budget where it does most good. Per main basin gives every "
                "river its share. Per zone does that for each country, or each value of the zone "
                "field."
            )
            + stored,
            scopes,
            int(defaults.scope) if defaults else None,
        ),
        builders.offered(start_share, OFFERED_START_SHARE) if defaults else start_share,
        *([_objective_parameter()] if defaults else []),
        builders.decimal(
            "SPECIES_TARGET",
            tr("Target for every species (%)"),
            tr(
                "The least share of each species' habitat to protect, as far as the budget allows. "
                "A target column in the traits overrides it."
            ),
            None,
            most=100,
        ),
        builders.choice(
            "TARGET_RULE",
            tr("Species targets"),
            tr(
                "By range size, a target falls from 100% of a range of 1,000 km² to 10% of one of "
                "250,000 km², and is at most 1,000,000 km². It replaces the target for every "
                "species. A target column in the traits overrides both."
            )
            + stored,
            [tr("The same share for all"), tr("By range size")],
            int(defaults.target_rule) if defaults else None,
        ),
    ]
    rare = builders.advanced(
        builders.decimal(
            "FULL",
            tr("Anchor threshold (% protected)"),
            tr(
                "A unit protected to this share is an anchor: it is always in the plan, and "
                "patches grow from it."
            )
            + stored,
            defaults.full if defaults else None,
            0.01,
            100,
        ),
        builders.decimal(
            "BUDGET",
            tr("Budget"),
            tr(
                "An amount to add, in km² or in the unit of the cost field. It replaces the "
                "target, and is shared among main basins or zones by area."
            ),
            None,
        ),
        builders.choice(
            "SEEDS",
            tr("Seeds"),
            tr("A seed lets a river without any anchor have one patch, wherever it does most good.")
            + stored,
            seeds,
            int(defaults.seeds) if defaults else None,
        ),
        builders.whole(
            "NEW_PATCHES",
            tr("New patches"),
            tr(
                "At most this many further patches, in the whole study, may start anywhere. As "
                "many as there are units lifts the rule that patches are connected to protected "
                "areas."
            )
            + stored,
            defaults.new_patches if defaults else None,
            0,
            MOST_UNITS,
        ),
        builders.decimal(
            "UPSTREAM_WEIGHT",
            tr("Weight of upstream protection (%)"),
            tr(
                "The share of a unit's value that comes from the habitat that it drains into, "
                "instead of from its own. At 50, what is upstream counts as much as the habitat "
                "itself."
            )
            + stored,
            defaults.upstream_weight if defaults else None,
            most=100,
        ),
        barriers_parameter(),
    )
    return [*(basic if defaults else builders.advanced(*basic)), *rare]


def name_parameter() -> Parameter:
    text = tr("To tell runs apart: it names the plan, its group of layers and its report.")
    return builders.words("SCENARIO_NAME", tr("Scenario name"), text)


def _objective_parameter() -> Parameter:
    return builders.choice(
        "OBJECTIVE",
        tr("Objective"),
        tr(
            "RWR credits a chosen unit with all its value, as published. Gain counts only its "
            "unprotected part, which maximises the aggregate protection score. Least cost finds "
            "the smallest area, or cost, that meets the species targets, whatever the target for "
            "area or the budget."
        ),
        [
            tr("Rarity-weighted richness"),
            tr("Gain in protection score"),
            tr("Least cost that meets the species targets"),
        ],
    )


def barriers_parameter() -> Parameter:
    return builders.source(
        "BARRIERS",
        tr("Barriers"),
        tr(
            "Dams or falls, as a layer or a table of coordinates or unit ids. Each cuts the link "
            "below the unit that holds most of it."
        ),
    )


def unit_parameters() -> list[Parameter]:
    """What changes a unit's value, cost or freedom."""
    marks = tr(
        "Points and lines mark the units that hold them, and polygons those that they cover at "
        "least half of. A table gives coordinates or unit ids."
    )
    return builders.advanced(
        builders.field(
            "VALUE_FIELD",
            tr("Value field"),
            tr("Any field of zero or more to maximise instead of RWR."),
        ),
        builders.choice(
            "WEIGHTS",
            tr("Species weights"),
            tr(
                "By Red List category: LC 1, NT and DD 2, VU 4, EN 6, CR and EW 8. Species without "
                "a weight or category count 1."
            ),
            [tr("Equal"), tr("From a column of the traits"), tr("By Red List category")],
        ),
        builders.field(
            "WEIGHT_FIELD",
            tr("Weight field"),
            tr(
                "The column of the traits with the weights, if it is not named weight. Setting it "
                "turns weights on."
            ),
            parent="TRAITS",
        ),
        builders.field(
            "COST_FIELD",
            tr("Cost field"),
            tr(
                "What it costs to protect each unit, instead of its unprotected area. It needs a "
                "budget in the same unit, or the least cost as the objective."
            ),
        ),
        builders.field(
            "LOCKED_IN_FIELD",
            tr("Locked-in field"),
            tr(
                "Units with 1 or yes, or with 2 in Marxan's status, are always in the plan. They "
                "anchor patches and use budget."
            ),
        ),
        builders.source("LOCKED_IN", tr("Locked-in layer"), marks),
        builders.field(
            "LOCKED_OUT_FIELD",
            tr("Locked-out field"),
            tr("Units with 1 or yes, or with 3 in Marxan's status, are never added."),
        ),
        builders.source("LOCKED_OUT", tr("Locked-out layer"), marks),
    )


def zone_parameters() -> list[Parameter]:
    return builders.advanced(
        builders.field(
            "ZONE_FIELD",
            tr("Zone field"),
            tr(
                "Each unit's zone, for budgets or caps by zone. If empty, a unit's zone is the "
                "country that holds most of it."
            ),
        ),
        builders.decimal(
            "ZONE_CAP",
            tr("Cap for every zone (%)"),
            tr("No zone is taken past this protected share, whatever the scope."),
            None,
            most=100,
        ),
        builders.source(
            "ZONE_TARGETS",
            tr("Targets and caps by zone"),
            tr(
                "A table with zone (or country), and target or cap in percent, for the zones that "
                "differ."
            ),
        ),
    )


def _typed_scenario(arguments: Arguments, fallback: Scenario) -> Scenario:
    """With the numbers, choices and field names alone: no layer is read."""
    names = [each.name for each in fields(Goal) if arguments.given(each.name.upper())]
    numbers: dict[str, Any] = {name: arguments.number(name.upper()) for name in names}
    # A target replaces the fallback's budget, and with it the costs that this was to pay.
    if "target" in numbers:
        numbers.setdefault("budget", None)
    if fallback.goal.least_cost and numbers.keys() & {"target", "budget"}:
        numbers.setdefault("objective", Objective.RWR)
    if "species_target" in numbers:
        numbers.setdefault("target_rule", TargetRule.SAME_SHARE)
    goal = goal_with(fallback.goal, numbers)
    if not goal.takes_costs:
        fallback = replace(fallback, cost_field="")
    rules: dict[str, Any] = {
        name: arguments.text(name.upper()) for name in FIELDS if arguments.given(name.upper())
    }
    if arguments.choice("WEIGHTS") or arguments.given("WEIGHT_FIELD"):
        rules["weights"] = Weights(arguments.choice("WEIGHTS") or Weights.BY_COLUMN)
    name = " ".join(arguments.text("SCENARIO_NAME").split()) or fallback.name
    return replace(fallback, goal=goal, name=name, **rules)


def _marked(arguments: Arguments, name: str, study: Study, progress: Progress) -> Optional[UnitSet]:
    """The units that layers mark, or the yes/no field that goes with them; None without either."""
    field, sources = arguments.text(f"{name}_FIELD"), arguments.sources(name)
    if not field and not sources:
        return None
    layer, mark = study.layer, MARKS[name.lower()]
    marked = np.zeros(len(layer), bool)
    if field:
        field = layer.table.require([field])
        marked = marked_rows(layer.table, field, CODES.get(mark), layer.audit, layer.where(field))
        if not marked.any():
            progress.warn(tr("{source} marks no unit.").format(source=field))
    for source, part in progress.each(sources):
        marked = marked | marked_units(layer, source, mark, study.links, part)
    return layer.ids_of(marked)
