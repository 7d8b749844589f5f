"""Set several plans side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Optional

import numpy as np

from ..core.arrays import Mask
from ..core.errors import InputError
from ..core.evaluation import Evaluation
from ..core.progress import Progress
from ..core.text import tr
from ..core.wording import goal_name
from ..gis.cartography.maps import Atlas, plan_classes
from ..gis.cartography.styles import agreement_legend, plan_legend
from ..gis.datasets.countries import Countries
from ..gis.datasets.prepared import protected_area
from ..gis.reading.units import UnitLayer
from ..gis.record import Record
from ..gis.table import Table
from ..gis.writing.styled_table import StyledTable
from ..report.comparison import comparison_report
from ..report.pictures import Map
from ..report.shared import Column, columns_of
from .evaluating import PlanSource, ScoredPlan, score_saved
from .saved_plan import RULE_COLUMNS, saved_scenario
from .study import Study, StudyTables, load_study


@dataclass(frozen=True)
class Comparison:
    """The study is that of the first plan, and its layer's record has the steps of them all."""

    study: Study
    plans: dict[str, ScoredPlan]

    @property
    def evaluations(self) -> list[tuple[str, Evaluation]]:
        return [(name, plan.evaluation) for name, plan in self.plans.items()]


def compare_plans(
    layers: Sequence[UnitLayer], names: Sequence[str], tables: StudyTables, progress: Progress
) -> Comparison:
    """Without `names`, the plans are named by their goals, or else by their layers."""
    study, plans = load_study(layers[0], tables, progress.part(0, 0.7)), {}
    first = study.layer
    first.record = replace(first.record, goal={}, solution={})
    for (name, layer), part in progress.part(0.7, 1).each(list(zip(_names(names, layers), layers))):
        progress.info(tr("Scoring: {name}").format(name=name))
        layer = _aligned(layer, first)
        plans[name] = score_saved(
            replace(study, layer=layer), saved_scenario(layer), PlanSource(), part
        )
        first.record = first.record.with_steps(layer.record.steps)
    return Comparison(study, plans)


def agreement_layer(comparison: Comparison) -> StyledTable:
    layer, plans = comparison.study.layer, comparison.evaluations
    chosen: Mask = np.array([each.plan.chosen for _, each in plans])
    existing, count = np.all([each.today.chosen for _, each in plans], axis=0), chosen.sum(axis=0)
    kind = np.select(
        [existing, count == len(plans), count > 0], ["existing", "all", "some"], "none"
    )
    names = [
        "; ".join(name for (name, _), has in zip(plans, row) if has) or None
        for row in chosen.T.tolist()
    ]
    table = layer.table.copy(tr("Where the plans agree"))
    for own in ("status", "plan_km2", "patch_id", *RULE_COLUMNS):
        table.drop(own)
    return StyledTable(
        table.put(agreement=kind.tolist(), n_plans=count, plans=names), agreement_legend()
    )


def summary_table(comparison: Comparison) -> StyledTable:
    columns = columns_of(comparison.evaluations)
    table = Table(tr("Summary")).put(
        plan=[each.name for each in columns],
        plan_km2=np.array([each.state.protected.sum() for each in columns]),
        plan_pct=np.array([100 * each.evaluation.share(each.state) for each in columns]),
        n_patches=[len(each.state.patch_area) for each in columns],
        score=[each.scores.total for each in columns],
        effective=[each.scores.effective_total for each in columns],
        zero=[each.scores.zeros for each in columns],
        eff_zero=[each.scores.effective_zeros for each in columns],
    )
    return StyledTable(table)


def report_on(comparison: Comparison, record: Record, progress: Progress) -> str:
    study, plans, maps = comparison.study, comparison.evaluations, []
    if study.layer.is_mappable:
        agreement = agreement_layer(comparison).table
        maps = _maps(study.layer, columns_of(plans), agreement, study.countries, progress)
    proofs = {name: plan.layer.record.solution for name, plan in comparison.plans.items()}
    proven = {name: proof for name, proof in proofs.items() if proof}
    return comparison_report(plans, maps, proven, record.steps, record.findings)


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


def _names(names: Sequence[str], layers: Sequence[UnitLayer]) -> list[str]:
    if names and len(names) != len(layers):
        message = tr(
            "There are {plans} plans but {names} names (NAMES). Give one name a plan, separated by "
            "semicolons."
        )
        raise InputError(message.format(plans=len(layers), names=len(names)))
    by_goal = [goal_name(saved_scenario(layer).goal) for layer in layers if layer.record.goal]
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
    today = [protected_area(each, each.numbers("area_km2")) for each in (aligned, first)]
    problem = tr(
        "today's protection differs from that in {first}. Compare plans made from one layer."
    )
    aligned.refuse(
        "prot_km2",
        ~np.isclose(today[0], today[1], rtol=1e-6, atol=1e-6),
        problem.format(first=first.name),
    )
    aligned.put_as("prot_km2", today[0])
    return aligned
