"""eccat:plan"""

from typing import Any

from qgis.core import QgsProcessingOutputDefinition

from ..core.evaluation import Evaluation
from ..core.progress import Progress
from ..core.rules import Goal
from ..core.text import tr
from . import evaluate, inputs, network, protection, richness, rules, solve
from .base import START, Algorithm, audit_output, encoding_parameter
from .brief import brief_of
from .declare import Parameter
from .job import Job


class Plan(Algorithm):
    key = "plan"
    section = START

    def displayName(self) -> str:
        return tr("Plan which basins to protect")

    def explanation(self) -> list[str]:
        return [
            tr("From basins, protected areas and species to a plan and its report, in one run."),
            tr(
                "It links the basins along their rivers, measures today's protection, and values "
                "each unit by the rare species that it holds. It then chooses the units that "
                "protect the most within the target, each new patch grown from an existing "
                "protected area."
            ),
            tr(
                "HydroBASINS, Protected Planet, IUCN and GBIF downloads are read as they come, and "
                "their fields are recognised. To try it out, run Create a sample region first."
            ),
            tr(
                "To try several targets on large data, run the steps one by one instead, so that "
                "the slow overlays are done once."
            ),
        ]

    def declared(self) -> list[Parameter]:
        return [
            *network.parameters(),
            *protection.parameters(),
            *richness.parameters(),
            *rules.goal_parameters(Goal()),
            inputs.traits_parameter(),
            *inputs.countries_parameters(),
            *rules.unit_parameters(),
            *rules.zone_parameters(),
            *rules.solver_parameters(),
            *encoding_parameter(),
            solve.plan_output(),
            # In the project, these layers would hide the plan.
            *evaluate.evaluation_outputs(layers_by_default=False),
            network.links_output(by_default=False),
            richness.ranges_output(by_default=False),
            audit_output(),
        ]

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        return solve.solving_figures() + evaluate.evaluation_figures()

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        layer = job.units(progress.part(0, 0.05), network.NATIVE_IDS)
        links = network.build_network(job, layer, progress.part(0.05, 0.15))
        protection.measure_protection(job, layer, progress.part(0.15, 0.4))
        if (
            job.given("VALUE_FIELD")
            and not job.given("SPECIES")
            and not job.given("SPECIES_COLUMNS")
        ):
            progress.warn(tr("There are no species, so the plan is solved but not evaluated."))
            brief = brief_of(job, layer, links, None, None, progress.part(0.4, 0.5))
            return solve.choose_units(job, brief, progress.part(0.5, 1))[1]
        ranges, traits = richness.compute_richness(job, layer, progress.part(0.4, 0.65))
        brief = brief_of(job, layer, links, ranges, traits, progress.part(0.65, 0.7))
        chosen, figures = solve.choose_units(job, brief, progress.part(0.7, 0.85))
        evaluation = Evaluation(
            brief.units, brief.goal, chosen, ranges, brief.traits, brief.countries
        )
        return {
            **figures,
            **evaluate.describe_plan(
                job, layer, evaluation, brief.countries, progress.part(0.85, 1)
            ),
        }
