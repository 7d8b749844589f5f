"""Score a plan, and describe it in tables and a report."""

from dataclasses import dataclass, replace
from typing import Optional

from ..core.arrays import ratio
from ..core.evaluation import Evaluation
from ..core.progress import Progress
from ..core.rarity import rarity_weighted_richness
from ..core.scenario import Scenario, Weights
from ..core.text import examples, number, tr
from ..gis.cartography.maps import Atlas, plan_classes
from ..gis.cartography.styles import (
    country_scale,
    patch_legend,
    plan_legend,
    protection_scale,
    richness_scale,
)
from ..gis.datasets.countries import Countries
from ..gis.datasets.marxan import read_solution
from ..gis.reading.sources import Source
from ..gis.reading.units import UnitLayer
from ..gis.record import Record
from ..gis.writing import result_tables
from ..gis.writing.styled_table import StyledTable
from ..report.pictures import Map
from ..report.plan import plan_report
from .posing import pose
from .saved_plan import marked_in, proven_solution
from .solving import SolvedPlan
from .study import Study


@dataclass(frozen=True)
class MarxanSolution:
    solution: Source
    lookup: Source


@dataclass(frozen=True)
class PlanSource:
    """Where the plan is: in a solution of Marxan's, in a `field`, or else in the status field."""

    field: str = ""
    marxan: Optional[MarxanSolution] = None


@dataclass(frozen=True)
class ScoredPlan:
    """The record of the study's layer holds the solver's proof only if that still applies."""

    study: Study
    scenario: Scenario
    evaluation: Evaluation

    @property
    def layer(self) -> UnitLayer:
        return self.study.layer


def score_solved(plan: SolvedPlan, progress: Progress) -> ScoredPlan:
    posed = plan.posed
    study = replace(posed.study, layer=plan.layer.fork())
    return _logged(
        ScoredPlan(study, posed.scenario, posed.evaluation(plan.solution.chosen)), progress
    )


def score_saved(
    study: Study, scenario: Scenario, source: PlanSource, progress: Progress
) -> ScoredPlan:
    """Score the plan on a study's layer. It may have been edited, or made in another tool."""
    # The ranges at hand value the units, whatever species and weights the plan was made for.
    layer = study.layer.fork()
    area, ranges = layer.numbers("area_km2"), study.required_ranges()
    layer.put_as("rwr", rarity_weighted_richness(ranges, area, study.traits))
    posed = pose(replace(study, layer=layer), replace(scenario, weights=Weights.EQUAL))
    layer, existing = posed.layer, posed.units.existing(scenario.goal.full)
    if source.marxan:
        marked = existing | read_solution(
            layer, source.marxan.solution, source.marxan.lookup, progress
        )
    else:
        marked = marked_in(layer, source.field, existing)
    layer.record = replace(layer.record, solution=proven_solution(layer, marked, scenario) or {})
    return _logged(ScoredPlan(posed.study, scenario, posed.evaluation(marked)), progress)


def species_table(plan: ScoredPlan) -> StyledTable:
    return StyledTable(result_tables.species_table(plan.evaluation))


def basin_table(plan: ScoredPlan) -> StyledTable:
    return StyledTable(result_tables.basin_table(plan.evaluation, plan.layer))


def country_layer(plan: ScoredPlan, countries: Countries) -> StyledTable:
    return StyledTable(
        result_tables.country_table(plan.evaluation, countries), country_scale(), beneath=True
    )


def patch_layer(plan: ScoredPlan, progress: Progress) -> StyledTable:
    return StyledTable(
        result_tables.patch_table(plan.evaluation, plan.layer, progress), patch_legend()
    )


def report_on(plan: ScoredPlan, record: Record, progress: Progress) -> str:
    """The HTML. The record gives the proof, and says how the plan was made."""
    progress.info(tr("Making the report"))
    layer, evaluation = plan.layer, plan.evaluation
    maps = _maps(layer, evaluation, plan.study.countries, progress) if layer.is_mappable else []
    return plan_report(
        evaluation,
        plan.scenario,
        layer.ids.labels,
        maps,
        record.solution or None,
        record.steps,
        record.findings,
    )


def _logged(scored: ScoredPlan, progress: Progress) -> ScoredPlan:
    layer, evaluation = scored.layer, scored.evaluation
    progress.info(tr("Scoring today and the plan"))
    layer.audit.log(progress)
    today, plan, labels = evaluation.scores_today, evaluation.scores_plan, layer.ids.labels
    message = tr("Aggregate protection score: {now} today, {plan} in the plan")
    progress.info(message.format(now=number(today.total, 3), plan=number(plan.total, 3)))
    for breach in evaluation.breaches:
        some = examples([labels[unit] for unit in breach.units[:6]])
        progress.warn(f"{breach.rule}: {number(len(breach.units))} ({some})")
    progress.step(1.0)
    return scored


def _maps(
    layer: UnitLayer, evaluation: Evaluation, countries: Optional[Countries], progress: Progress
) -> list[Map]:
    atlas = Atlas(layer, countries, progress.part(0, 0.4))
    units = evaluation.units
    # The same classes as today's layer of protection has.
    today = protection_scale().classify(100 * ratio(units.protected, units.area))
    value = richness_scale(units.value).classify(units.value)
    return [
        atlas.draw(
            tr("The plan"),
            plan_legend(),
            plan_classes(evaluation, evaluation.plan),
            progress.part(0.4, 0.6),
        ),
        atlas.draw(tr("Protection today"), *today, progress.part(0.6, 0.8)),
        atlas.draw(tr("Conservation value of each unit"), *value, progress.part(0.8, 1)),
    ]
