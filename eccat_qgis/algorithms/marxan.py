"""eccat:marxan"""

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterFolderDestination

from ..core.errors import InputError
from ..core.marxan import LOOKUP, write_marxan
from ..core.progress import Progress
from ..core.rarity import habitat
from ..core.rules import build_problem, species_targets
from ..core.text import tr
from ..gis.staging import writing_to
from . import declare, inputs
from .base import FURTHER, Algorithm, encoding_parameter
from .brief import read_brief, solving_parameters
from .declare import Parameter
from .job import Job

SHARED_WITH_SOLVE = (
    "FULL",
    "BARRIERS",
    "LINKS",
    "WEIGHTS",
    "WEIGHT_FIELD",
    "COST_FIELD",
    "LOCKED_IN_FIELD",
    "LOCKED_IN",
    "LOCKED_OUT_FIELD",
    "LOCKED_OUT",
)


class ExportMarxan(Algorithm):
    key = "marxan"
    section = FURTHER

    def displayName(self) -> str:
        return tr("Export to Marxan")

    def explanation(self) -> list[str]:
        return [
            tr("Writes the input files of Marxan, which prioritizr reads too."),
            tr(
                "Anchors are locked in, and each link is a boundary of length 1. Marxan meets "
                "species targets at the least cost and does not keep patches connected, so expect "
                "another plan."
            ),
            tr(
                "Marxan's ids are too small for most basins, so the units are renumbered. To score "
                "its solution, give it to Evaluate a plan with the lookup.csv written here."
            ),
        ]

    def declared(self) -> list[Parameter]:
        solving = solving_parameters()
        folder = QgsProcessingParameterFolderDestination("OUTPUT", tr("Marxan folder"))
        return [
            solving[0],
            inputs.ranges_parameter(optional=False),
            declare.decimal(
                "SPECIES_TARGET",
                tr("Target for every species (%)"),
                tr(
                    "The share of each species' habitat to protect. A target column in the traits "
                    "overrides it."
                ),
                30,
                most=100,
            ),
            inputs.traits_parameter(),
            *(parameter for parameter in solving if parameter.name() in SHARED_WITH_SOLVE),
            *encoding_parameter(),
            declare.explained(
                folder, tr("It gets input.dat, an input folder and the look-up tables.")
            ),
        ]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        brief = read_brief(job, progress.part(0, 0.6))
        ranges, units = brief.ranges, brief.units
        if ranges is None:
            raise InputError(tr("{name} is required.").format(name="RANGES"))
        # Marxan has no budget, so any will do.
        problem = build_problem(units, replace(brief.goal, budget=0.0))
        wanted = species_targets(brief.goal, ranges, brief.traits) * habitat(
            ranges, units.area, brief.traits
        )
        weight = (
            np.nan_to_num(brief.traits.weight, nan=1.0) if brief.traits else np.ones(ranges.count)
        )
        folder = job.outputs.path("OUTPUT")
        progress.info(tr("Writing: {name}").format(name=folder.name))
        with writing_to(folder):
            write_marxan(
                job.outputs.staging.folder_for(folder / LOOKUP),
                brief.layer.ids.labels,
                units,
                problem,
                ranges,
                wanted,
                weight,
                progress.part(0.6, 1),
            )
        return {}
