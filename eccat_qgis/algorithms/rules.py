"""The parameters that state a planning problem, and how to solve it."""

from typing import Any, Optional

from ..core.problem import Formulation, Options, Solver
from ..core.rules import Goal, Objective, Scope, Seeds
from ..core.text import tr
from ..gis.compat import POINTS, POLYGONS
from . import declare, settings
from .declare import Parameter
from .job import Job

EQUAL_WEIGHTS, BY_COLUMN, BY_CATEGORY = range(3)


def goal_parameters(defaults: Optional[Goal]) -> list[Parameter]:
    """Without defaults, each may be left empty for the value that a plan was solved with."""
    stored = (
        "" if defaults else " " + tr("Leave empty for the value that the plan was solved with.")
    )
    scopes = [tr("Whole area"), tr("Per main basin"), tr("Per zone")]
    seeds = [tr("Only when planning per main basin"), tr("Allowed"), tr("Not allowed")]
    basic = [
        declare.decimal(
            "TARGET",
            tr("Target (% of the area)"),
            tr("The share to have protected, today's protection included.") + stored,
            defaults.target if defaults else None,
            most=100,
        ),
        declare.choice(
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
    ]
    rare = declare.advanced(
        declare.decimal(
            "FULL",
            tr("Anchor threshold (% protected)"),
            tr(
                "A unit protected to this share is an anchor, from which patches grow. Lower it if "
                "the log says that many units just miss it."
            )
            + stored,
            defaults.full if defaults else None,
            0.01,
            100,
        ),
        declare.decimal(
            "BUDGET",
            tr("Budget"),
            tr(
                "An amount to add, in km² or in the unit of the cost field. It replaces the "
                "target, and is shared among main basins or zones by area."
            ),
            None,
        ),
        declare.choice(
            "SEEDS",
            tr("Seeds"),
            tr("A seed lets a river without any anchor have one patch, wherever it does most good.")
            + stored,
            seeds,
            int(defaults.seeds) if defaults else None,
        ),
        declare.decimal(
            "SPECIES_TARGET",
            tr("Target for every species (%)"),
            tr(
                "The least share of each species' habitat to protect, as far as the budget allows. "
                "A target column in the traits overrides it."
            ),
            None,
            most=100,
        ),
        barriers_parameter(),
    )
    return [*(basic if defaults else declare.advanced(*basic)), *rare]


def barriers_parameter() -> Parameter:
    return declare.source(
        "BARRIERS",
        tr("Barriers"),
        tr("Dams or falls. Each cuts the link below the unit that holds it."),
        [POINTS],
    )


def unit_parameters() -> list[Parameter]:
    """What changes a unit's value, cost or freedom."""
    marks = tr(
        "Points mark the units that hold them, and polygons those that they cover at least half of."
    )
    return declare.advanced(
        declare.choice(
            "OBJECTIVE",
            tr("Objective"),
            tr(
                "RWR credits a chosen unit with all its value, as published. Gain counts only its "
                "unprotected part, which maximises the aggregate protection score."
            ),
            [tr("Rarity-weighted richness"), tr("Gain in protection score")],
        ),
        declare.field(
            "VALUE_FIELD",
            tr("Value field"),
            tr("Any field of zero or more to maximise instead of RWR."),
        ),
        declare.choice(
            "WEIGHTS",
            tr("Species weights"),
            tr(
                "By Red List category: LC 1, NT and DD 2, VU 4, EN 6, CR and EW 8. Species without "
                "a weight or category count 1."
            ),
            [tr("Equal"), tr("From a column of the traits"), tr("By Red List category")],
        ),
        declare.field(
            "WEIGHT_FIELD",
            tr("Weight field"),
            tr(
                "The column of the traits with the weights, if it is not named weight. Setting it "
                "turns weights on."
            ),
            parent="TRAITS",
        ),
        declare.field(
            "COST_FIELD",
            tr("Cost field"),
            tr(
                "What it costs to protect each unit, instead of its unprotected area. It needs a "
                "budget in the same unit."
            ),
        ),
        declare.field(
            "LOCKED_IN_FIELD",
            tr("Locked-in field"),
            tr("Units with 1 or yes are always in the plan. They anchor patches and use budget."),
        ),
        declare.source("LOCKED_IN", tr("Locked-in layer"), marks, [POINTS, POLYGONS]),
        declare.field(
            "LOCKED_OUT_FIELD", tr("Locked-out field"), tr("Units with 1 or yes are never added.")
        ),
        declare.source("LOCKED_OUT", tr("Locked-out layer"), marks, [POINTS, POLYGONS]),
    )


def zone_parameters() -> list[Parameter]:
    return declare.advanced(
        declare.field(
            "ZONE_FIELD",
            tr("Zone field"),
            tr(
                "Each unit's zone, for budgets or caps by zone. If empty, a unit's zone is the "
                "country that holds most of it."
            ),
        ),
        declare.decimal(
            "ZONE_CAP",
            tr("Cap for every zone (%)"),
            tr("No zone is taken past this protected share, whatever the scope."),
            None,
            most=100,
        ),
        declare.source(
            "ZONE_TARGETS",
            tr("Targets and caps by zone"),
            tr(
                "A table with zone (or country), and target or cap in percent, for the zones that "
                "differ."
            ),
        ),
    )


def solver_parameters() -> list[Parameter]:
    return declare.advanced(
        declare.choice(
            "SOLVER",
            tr("Solver"),
            tr(
                "Automatic takes the built-in solver for rivers, and adds an installed MIP solver "
                "for shared borders, zones or species targets. The others need PuLP."
            ),
            settings.solver_names(),
            int(settings.default_solver()),
        ),
        declare.choice(
            "FORMULATION",
            tr("Formulation"),
            tr(
                "For CBC, Gurobi and HiGHS. Flow is the published model, kept for reference; it is "
                "far slower."
            ),
            [tr("Tight"), tr("Flow (as published)")],
        ),
        declare.switch(
            "PRESOLVE",
            tr("Presolve"),
            tr(
                "Settle the clear cases before calling CBC, Gurobi or HiGHS with the tight "
                "formulation."
            ),
            True,
        ),
        declare.decimal(
            "GAP",
            tr("Gap"),
            tr(
                "Stop when the plan is proven to be within this fraction of the best. 0.0001 is "
                "0.01%."
            ),
            1e-4,
            most=1,
            decimals=8,
        ),
        declare.decimal(
            "TIME_LIMIT",
            tr("Time limit (s)"),
            tr("After this, the best plan so far is returned with its gap."),
            600,
            decimals=1,
        ),
    )


def read_goal(job: Job, fallback: Goal) -> Goal:
    """The parameters that are set, and the fallback for the others."""

    def either(name: str, default: Optional[float]) -> Any:
        return job.number(name) if job.given(name) else default

    def option(name: str, default: int) -> int:
        return job.choice(name) if job.given(name) else default

    return Goal(
        target=either("TARGET", fallback.target),
        budget=either("BUDGET", None if job.given("TARGET") else fallback.budget),
        scope=Scope(option("SCOPE", fallback.scope)),
        full=either("FULL", fallback.full),
        objective=Objective(option("OBJECTIVE", fallback.objective)),
        seeds=Seeds(option("SEEDS", fallback.seeds)),
        zone_cap=either("ZONE_CAP", fallback.zone_cap),
        species_target=either("SPECIES_TARGET", fallback.species_target),
    )


def read_options(job: Job) -> Options:
    return Options(
        solver=Solver(job.choice("SOLVER")),
        formulation=Formulation(job.choice("FORMULATION")),
        gap=job.number("GAP"),
        time_limit=job.number("TIME_LIMIT"),
        presolve=job.switch("PRESOLVE"),
        cbc_path=settings.cbc_path(),
    )
