"""eccat:rank"""

from dataclasses import replace
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.problem import Problem
from ..core.progress import Progress
from ..core.ranking import rank
from ..core.text import tr
from ..gis.maps import Atlas
from ..gis.styles import priority_legend
from ..gis.table import Table, optional_integers
from ..report.ranking import ranking_report
from . import declare, rules
from .base import FURTHER, Algorithm, audit_output, encoding_parameter
from .brief import read_brief, solving_parameters
from .declare import Parameter
from .job import Job


class Rank(Algorithm):
    key = "rank"
    section = FURTHER

    def displayName(self) -> str:
        return tr("Rank what to protect first")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Makes nested plans over a series of targets, for a priority map and the curve of "
                "protection against area."
            ),
            tr(
                "The plan at the main target is solved first. Smaller plans lie within it and "
                "larger ones hold it, and each is set beside the best plan for its own target."
            ),
            tr(
                "Adds priority (0 for anchors, 1 for the first step, empty for never), enters_at, "
                "and irreplace: a proven lower bound on the value that the main plan loses without "
                "the unit."
            ),
        ]

    def declared(self) -> list[Parameter]:
        first, *others = solving_parameters()
        return [
            first,
            declare.words(
                "TARGETS",
                tr("Series of targets (%)"),
                tr(
                    "Such as 10, 20, 30. With a budget, they are percentages of it. The one "
                    "nearest the target (or the whole budget) is the main one."
                ),
                "10, 15, 20, 25, 30, 40, 50",
            ),
            *others,
            *encoding_parameter(),
            declare.sink(
                "OUTPUT",
                tr("Priorities"),
                tr("The units with their priority and irreplaceability."),
                optional=False,
            ),
            declare.sink(
                "CURVE_TABLE",
                tr("Curve"),
                tr(
                    "For each target: the area and value of the nested plan, and the best plan's "
                    "value and bound."
                ),
            ),
            declare.report(tr("One HTML file with the priority map and the curve.")),
            audit_output(),
        ]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        levels = job.numbers("TARGETS")
        brief = read_brief(job, progress.part(0, 0.15))
        layer, units, goal = brief.layer, brief.units, brief.goal
        if goal.budget is None and levels[-1] > 100:
            raise InputError(
                tr("The targets (TARGETS) are percentages of the area, so none can be above 100.")
            )

        def problem_at(level: float) -> Problem:
            if goal.budget is not None:
                return brief.problem(replace(goal, budget=goal.budget * level / 100))
            # Zones' own targets keep their proportion to the main one.
            zones = units.zones and replace(
                units.zones, target=np.minimum(units.zones.target * level / (goal.target or 1), 100)
            )
            return replace(brief, units=replace(units, zones=zones)).problem(
                replace(goal, target=level)
            )

        progress.info(tr("Solving {count} targets").format(count=len(levels)))
        ranking = rank(
            problem_at,
            levels,
            goal.target if goal.budget is None else 100,
            rules.read_options(job),
            progress.part(0.15, 0.9),
        )
        for note in dict.fromkeys(note for step in ranking.steps for note in step.optimum.notes):
            progress.warn(note)
        priority, steps = ranking.priority, ranking.steps
        layer.table.put(
            priority=optional_integers(priority, priority >= 0),
            enters_at=np.array([np.nan, *levels, np.nan])[priority],
            irreplace=np.where(priority == 0, np.nan, ranking.irreplaceability),
        )
        legend = priority_legend(levels)
        job.record.goal = {}
        job.put("OUTPUT", replace(layer.table, name=tr("Priorities")), legend)
        protected = np.array([units.protected_with(step.nested).sum() for step in steps])
        shares = protected / (units.area.sum() or 1)
        curve = Table(tr("Curve")).put(
            priority=np.arange(1, len(steps) + 1),
            target=levels,
            plan_km2=protected,
            plan_pct=100 * shares,
            value=[step.value for step in steps],
            optimum=[step.optimum.value for step in steps],
            bound=[step.optimum.bound for step in steps],
        )
        job.put("CURVE_TABLE", curve)
        if job.wanted("REPORT"):
            maps = []
            if layer.is_mappable:
                atlas = Atlas(
                    layer,
                    brief.countries,
                    progress.part(0.9, 0.95),
                )
                maps = [
                    atlas.draw(
                        tr("Priorities"),
                        legend,
                        list(map(str, priority.tolist())),
                        progress.part(0.95, 1),
                    )
                ]
            record = job.full_record()
            job.outputs.text(
                "REPORT",
                ranking_report(
                    ranking, shares, layer.ids.labels, maps, record.steps, record.findings
                ),
            )
        return {}
