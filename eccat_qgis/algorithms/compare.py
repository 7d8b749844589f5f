"""eccat:compare"""

from dataclasses import replace
from pathlib import Path
from typing import Any, Optional

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.evaluation import Evaluation
from ..core.progress import Progress
from ..core.text import tr
from ..gis.maps import Atlas, plan_classes
from ..gis.record import Record
from ..gis.regions import Countries
from ..gis.styles import agreement_legend, plan_legend
from ..gis.table import Table
from ..gis.units import UnitLayer
from ..report.comparison import comparison_report
from ..report.pictures import Map
from ..report.shared import Column, columns_of, goal_name
from . import declare, inputs
from .base import FURTHER, Algorithm, encoding_parameter
from .declare import Parameter
from .job import Job
from .stored_plan import marked_in, proven_solution, stored_goal, stored_units


class Compare(Algorithm):
    key = "compare"
    section = FURTHER

    def displayName(self) -> str:
        return tr("Compare plans")

    def explanation(self) -> list[str]:
        return [
            tr("Sets today and any number of plans side by side, and maps where the plans agree."),
            tr(
                "The plans must cover the same units, with the same protection today. The report "
                "has their maps, histograms of both scores, the species left at zero and the share "
                "of each country."
            ),
        ]

    def declared(self) -> list[Parameter]:
        return [
            declare.layers(
                "PLANS",
                tr("Plans"),
                tr("Layers with a status field, as solving leaves them."),
                optional=False,
            ),
            inputs.ranges_parameter(optional=False),
            inputs.traits_parameter(),
            *inputs.countries_parameters(),
            *declare.advanced(
                declare.words(
                    "NAMES",
                    tr("Names of the plans"),
                    tr(
                        "Separated by semicolons, in the order of the plans. If empty, they are "
                        "named by scope and target, or by layer."
                    ),
                ),
                inputs.links_parameter(),
            ),
            *encoding_parameter(),
            declare.sink(
                "OUTPUT",
                tr("Where the plans agree"),
                tr("The units, with how many of the plans choose each."),
                optional=False,
            ),
            declare.sink(
                "SUMMARY_TABLE", tr("Summary"), tr("One row for today and one for each plan.")
            ),
            declare.report(tr("One HTML file with the plans side by side.")),
        ]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        values = job.values("PLANS")
        records = [job.record_of(value) for value in values]
        layers = [
            inputs.with_area(job.units_of([job.opener.one(value)], part), part)
            for value, part in progress.part(0, 0.2).each(values)
        ]
        first, job.record = layers[0], Record(records[0].steps, records[0].findings)
        links = inputs.links(job, first, progress.part(0.2, 0.25))
        ranges = inputs.ranges(job, first, progress.part(0.25, 0.45))
        traits = inputs.traits(job, ranges, first.numbers("area_km2"), progress.part(0.45, 0.45))
        countries = inputs.countries(job, first, progress.part(0.45, 0.6))
        job.audit.log(progress)
        plans, solutions = [], {}
        for name, layer, record in zip(_names(job, layers, records), layers, records):
            progress.info(tr("Scoring: {name}").format(name=name))
            progress.check()
            layer, goal = _aligned(layer, first), stored_goal(record)
            units = stored_units(layer, record, goal, links, ranges, traits)
            marked = marked_in(layer, "", units.existing(goal.full))
            plans.append(
                (
                    name,
                    Evaluation(units, goal, marked, ranges, traits, countries),
                )
            )
            solutions[name] = proven_solution(layer, record, marked, goal)
            job.record.steps = job.record.steps + [
                step for step in record.steps if step not in job.record.steps
            ]
        columns, agreement = columns_of(plans), _agreement(first, plans)
        job.put("OUTPUT", agreement, agreement_legend())
        job.put("SUMMARY_TABLE", _summary(columns))
        if job.wanted("REPORT"):
            maps = (
                _maps(first, columns, agreement, countries, progress.part(0.6, 1))
                if first.is_mappable
                else []
            )
            record = job.full_record()
            proven = {name: each for name, each in solutions.items() if each}
            job.outputs.text(
                "REPORT", comparison_report(plans, maps, proven, record.steps, record.findings)
            )
        return {}


def _maps(
    layer: UnitLayer,
    columns: list[Column],
    agreement: Table,
    countries: Optional[Countries],
    progress: Progress,
) -> list[Map]:
    atlas = Atlas(layer, countries, progress.part(0, 0.3))
    maps = [
        (each.name, plan_legend(), plan_classes(each.evaluation, each.state)) for each in columns
    ]
    maps.append((agreement.name, agreement_legend(), list(agreement.cells("agreement"))))
    return [atlas.draw(*each, part) for each, part in progress.part(0.3, 1).each(maps)]


def _names(job: Job, layers: list[UnitLayer], records: list[Record]) -> list[str]:
    names = [name.strip() for name in job.text("NAMES").split(";") if name.strip()]
    if names and len(names) != len(layers):
        message = tr(
            "There are {plans} plans but {names} names (NAMES). Give one name a plan, separated by "
            "semicolons."
        )
        raise InputError(message.format(plans=len(layers), names=len(names)))
    by_goal = [goal_name(stored_goal(record)) for record in records if record.goal]
    by_layer = [
        Path(layer.name).stem if Path(layer.name).suffix[1:].isalpha() else layer.name
        for layer in layers
    ]
    names = names or (by_goal if len(set(by_goal)) == len(layers) else by_layer)
    return [
        f"{name} ({index + 1})" if names.count(name) > 1 else name
        for index, name in enumerate(names)
    ]


def _aligned(layer: UnitLayer, first: UnitLayer) -> UnitLayer:
    """The layer in the row order of the first, with which it must agree on today."""
    rows = layer.ids.find(first.ids.cells, first.where(first.id_field))
    if (rows < 0).any() or len(layer) != len(first):
        message = tr(
            "{source} and {first} don't hold the same units. Compare plans made from one layer."
        )
        raise InputError(message.format(source=layer.name, first=first.name))
    aligned = layer.reordered(rows)
    today = [inputs.protected_area(each, each.numbers("area_km2")) for each in (aligned, first)]
    problem = tr(
        "today's protection differs from that in {first}. Compare plans made from one layer."
    )
    aligned.refuse(
        "prot_km2",
        ~np.isclose(today[0], today[1], rtol=1e-6, atol=1e-6),
        problem.format(first=first.name),
    )
    return aligned


def _agreement(layer: UnitLayer, plans: list[tuple[str, Evaluation]]) -> Table:
    chosen: Array = np.array([each.plan.chosen for _, each in plans])
    existing, count = np.all([each.today.chosen for _, each in plans], axis=0), chosen.sum(axis=0)
    kind = np.select(
        [existing, count == len(plans), count > 0], ["existing", "all", "some"], "none"
    )
    names = [
        "; ".join(name for (name, _), has in zip(plans, row) if has) or None
        for row in chosen.T.tolist()
    ]
    table = replace(
        layer.table,
        name=tr("Where the plans agree"),
        fields=list(layer.table.fields),
        columns=list(layer.table.columns),
    )
    for own in ("status", "plan_km2", "patch_id", "ec_lock", "ec_barrier", "ec_zone"):
        table.drop(own)
    return table.put(agreement=kind.tolist(), n_plans=count, plans=names)


def _summary(columns: list[Column]) -> Table:
    return Table(tr("Summary")).put(
        plan=[each.name for each in columns],
        plan_km2=np.array([each.state.protected.sum() for each in columns]),
        plan_pct=np.array([100 * each.evaluation.share(each.state) for each in columns]),
        n_patches=[len(each.state.patch_area) for each in columns],
        score=[each.scores.total for each in columns],
        effective=[each.scores.effective_total for each in columns],
        zero=[each.scores.zeros for each in columns],
        eff_zero=[each.scores.effective_zeros for each in columns],
    )
