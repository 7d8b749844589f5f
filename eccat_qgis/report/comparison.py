"""The report on several plans side by side."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.evaluation import Evaluation
from ..core.text import number, tr
from . import shared
from .markup import page, paragraphs, section, subsection, table, tag
from .pictures import Map, side_by_side


def comparison_report(
    plans: Sequence[tuple[str, Evaluation]],
    maps: Sequence[Map],
    solutions: dict[str, dict[str, Any]],
    steps: Sequence[dict[str, Any]],
    findings: Sequence[dict[str, Any]],
) -> str:
    columns = shared.columns_of(plans)
    broken = [
        [name, breach.rule, number(len(breach.units))]
        for name, each in plans
        for breach in each.breaches
    ]
    return page(
        tr("Plans side by side"),
        shared.dated(steps, *(name for name, _ in plans)),
        tag("section", paragraphs(*_outcome(plans), kind="lead"), shared.summary_table(columns)),
        section(
            tr("Rules that a plan breaks"),
            table([tr("Plan"), tr("Rule"), tr("Units")], broken, [2]),
        ),
        section(tr("Maps"), side_by_side(maps)),
        section(tr("Species"), shared.histograms(columns)),
        shared.countries(columns),
        section(
            tr("Method"),
            shared.definitions(),
            (
                subsection(name, shared.solver_table(solution))
                for name, solution in solutions.items()
            ),
            shared.provenance(steps, findings),
        ),
    )


def _outcome(plans: Sequence[tuple[str, Evaluation]]) -> list[str]:
    if len(plans) < 2:
        return []
    totals = [round(each.scores_plan.total, 2) for _, each in plans]
    zeros = [each.scores_plan.zeros for _, each in plans]

    def named(values: Sequence[float], best: float) -> str:
        return " / ".join(f"“{name}”" for (name, _), value in zip(plans, values) if value == best)

    added, area = np.array([each.added for _, each in plans]), plans[0][1].units.area
    highest = tr(
        "{plan} has the highest aggregate protection score, {score}, against {today} today."
    )
    fewest = tr(
        "{plan} leaves the fewest species with no protection: {count}, against {today} today."
    )
    agreed = tr(
        "All the plans add the same {area} km² in {units} units, out of {any} units that any of "
        "them adds."
    )
    today = plans[0][1].scores_today
    return [
        highest.format(
            plan=named(totals, max(totals)),
            score=number(max(totals), 2),
            today=number(today.total, 2),
        ),
        fewest.format(
            plan=named(zeros, min(zeros)), count=number(min(zeros)), today=number(today.zeros)
        ),
        agreed.format(
            area=number(area @ added.all(axis=0)),
            units=number(added.all(axis=0).sum()),
            any=number(added.any(axis=0).sum()),
        ),
    ]
