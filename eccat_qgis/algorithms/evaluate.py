"""eccat:evaluate"""

from typing import Any, Optional

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.arrays import Array, ratio
from ..core.errors import InputError
from ..core.evaluation import Evaluation
from ..core.progress import Progress
from ..core.text import examples, number, tr
from ..gis import results
from ..gis.compat import POLYGONS
from ..gis.maps import Atlas, plan_classes
from ..gis.marxan import read_solution
from ..gis.regions import Countries
from ..gis.styles import country_scale, patch_legend, plan_legend, protection_scale, richness_scale
from ..gis.units import UnitLayer
from ..report.pictures import Map
from ..report.plan import plan_report
from . import declare, inputs, rules
from .base import Algorithm, audit_output, encoding_parameter
from .brief import read_barriers
from .declare import Parameter
from .job import Job
from .stored_plan import marked_in, proven_solution, stored_goal, stored_units


class Evaluate(Algorithm):
    key = "evaluate"

    def displayName(self) -> str:
        return tr("5. Evaluate a plan")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Shows what a plan achieves for species, countries and main basins, in tables and "
                "a report."
            ),
            tr(
                "A species' protection score is the protected share of its habitat. Its effective "
                "score counts only patches as large as its minimum viable range. A unit on a "
                "border is split among its countries by area, and so is its protected part."
            ),
            tr(
                "A plan that was edited by hand or made in another tool is scored too. The rules "
                "that it breaks are reported, and it is never refused for them."
            ),
        ]

    def declared(self) -> list[Parameter]:
        return [
            declare.source(
                "INPUT",
                tr("Plan"),
                tr("A solved plan, or prepared units with a field that marks the chosen ones."),
                optional=False,
            ),
            inputs.ranges_parameter(optional=False),
            inputs.traits_parameter(),
            *inputs.countries_parameters(),
            *declare.advanced(
                inputs.links_parameter(),
                declare.field(
                    "PLAN_FIELD",
                    tr("Plan field"),
                    tr("A 0/1 or yes/no field that marks the chosen units, instead of status."),
                ),
                declare.source(
                    "SOLUTION",
                    tr("Marxan solution"),
                    tr(
                        "A solution such as output_best.csv, to score instead of the layer's own "
                        "plan."
                    ),
                ),
                declare.source(
                    "LOOKUP",
                    tr("Marxan look-up table"),
                    tr("The lookup.csv that Export to Marxan wrote."),
                ),
            ),
            *rules.goal_parameters(None),
            *encoding_parameter(),
            *evaluation_outputs(),
            audit_output(),
        ]

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        return evaluation_figures()

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        layer = inputs.units_with_area(job, progress.part(0, 0.1))
        links = inputs.links(job, layer, progress.part(0.1, 0.15))
        ranges = inputs.ranges(job, layer, progress.part(0.15, 0.4))
        traits = inputs.traits(job, ranges, layer.numbers("area_km2"), progress.part(0.4, 0.4))
        read_barriers(job, layer, progress.part(0.4, 0.45))
        goal = rules.read_goal(job, stored_goal(job.record))
        units = stored_units(layer, job.record, goal, links, ranges, traits)
        marked = _marked(job, layer, units.existing(goal.full), progress.part(0.45, 0.5))
        countries = inputs.countries(job, layer, progress.part(0.5, 0.65))
        evaluation = Evaluation(units, goal, marked, ranges, traits, countries)
        solution = (
            None if job.given("BARRIERS") else proven_solution(layer, job.record, marked, goal)
        )
        job.record.solution = solution or {}
        return describe_plan(job, layer, evaluation, countries, progress.part(0.65, 1))


def evaluation_outputs(layers_by_default: bool = True) -> list[Parameter]:
    return [
        declare.report(tr("One HTML file with the outcome, maps, charts and method.")),
        declare.sink(
            "SPECIES_TABLE",
            tr("Species scores"),
            tr("Each species' range and scores, and why it is left unprotected."),
        ),
        declare.sink(
            "COUNTRY_TABLE",
            tr("Protection by country"),
            tr("Each country's area and protected share, if countries are given."),
            POLYGONS,
            by_default=layers_by_default,
        ),
        declare.sink(
            "BASIN_TABLE",
            tr("Main basins"),
            tr("Each main basin's budget, use and seed, and why it is unchanged."),
        ),
        declare.sink(
            "PATCHES",
            tr("Patches"),
            tr("The patches as polygons, with their area, anchors and species."),
            POLYGONS,
            by_default=layers_by_default,
        ),
    ]


def evaluation_figures() -> list[QgsProcessingOutputDefinition]:
    labels = {
        "SCORE_NOW": tr("Aggregate protection score today"),
        "SCORE_PLAN": tr("Aggregate protection score in the plan"),
        "EFFECTIVE_NOW": tr("Aggregate effective score today"),
        "EFFECTIVE_PLAN": tr("Aggregate effective score in the plan"),
        "ZERO_NOW": tr("Species with no protection today"),
        "ZERO_PLAN": tr("Species with no protection in the plan"),
        "RULES_BROKEN": tr("Rules that this plan breaks"),
    }
    return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]


def describe_plan(
    job: Job,
    layer: UnitLayer,
    evaluation: Evaluation,
    countries: Optional[Countries],
    progress: Progress,
) -> dict[str, Any]:
    """Hand over the tables and the report that are wanted, and return the figures."""
    progress.info(tr("Scoring today and the plan"))
    job.audit.log(progress)
    today, plan, labels = evaluation.scores_today, evaluation.scores_plan, layer.ids.labels
    message = tr("Aggregate protection score: {now} today, {plan} in the plan")
    progress.info(message.format(now=number(today.total, 3), plan=number(plan.total, 3)))
    for breach in evaluation.breaches:
        some = examples([labels[unit] for unit in breach.units[:6]])
        progress.warn(f"{breach.rule}: {number(len(breach.units))} ({some})")
    progress.step(0.1)
    if job.wanted("PATCHES"):
        job.put(
            "PATCHES",
            results.patch_table(evaluation, layer, progress.part(0.1, 0.4)),
            patch_legend(),
        )
    if countries:
        job.put(
            "COUNTRY_TABLE",
            results.country_table(evaluation, countries),
            country_scale(),
            beneath=True,
        )
    elif job.wanted("COUNTRY_TABLE"):
        progress.info(tr("No countries were given, so there is no table of countries."))
    if job.wanted("SPECIES_TABLE"):
        job.put("SPECIES_TABLE", results.species_table(evaluation))
    if job.wanted("BASIN_TABLE"):
        job.put("BASIN_TABLE", results.basin_table(evaluation, layer))
    if job.wanted("REPORT"):
        progress.info(tr("Making the report"))
        maps = (
            _maps(layer, evaluation, countries, progress.part(0.4, 0.9))
            if layer.is_mappable
            else []
        )
        record = job.full_record()
        job.outputs.text(
            "REPORT",
            plan_report(
                evaluation, labels, maps, record.solution or None, record.steps, record.findings
            ),
        )
    return {
        "SCORE_NOW": today.total,
        "SCORE_PLAN": plan.total,
        "EFFECTIVE_NOW": today.effective_total,
        "EFFECTIVE_PLAN": plan.effective_total,
        "ZERO_NOW": today.zeros,
        "ZERO_PLAN": plan.zeros,
        "RULES_BROKEN": len(evaluation.breaches),
    }


def _marked(job: Job, layer: UnitLayer, existing: Array, progress: Progress) -> Array:
    if job.given("SOLUTION") != job.given("LOOKUP"):
        raise InputError(
            tr(
                "A Marxan solution (SOLUTION) and its look-up table (LOOKUP) go together. Give "
                "both."
            )
        )
    if job.given("SOLUTION"):
        return (
            read_solution(layer, job.source("SOLUTION"), job.source("LOOKUP"), progress) | existing
        )
    return marked_in(layer, job.text("PLAN_FIELD"), existing)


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
