"""eccat:richness"""

from ..core.progress import Progress
from ..core.text import tr
from ..steps.richness import compute_richness, ranges_table, richness_layer
from .support import builders
from .support.base import Algorithm, audit_output, encoding_parameter
from .support.builders import Parameter
from .support.richness_parameters import (
    ranges_output,
    richness_parameters,
    richness_settings,
    traits_parameter,
)
from .support.run import Done, Run
from .support.study_parameters import (
    units_from,
    units_parameter,
)


class Richness(Algorithm):
    key = "richness"

    def displayName(self) -> str:
        return tr("3. Compute rarity-weighted richness")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Finds the species in each unit, and values the unit by how much of their habitat "
                "it holds."
            ),
            tr(
                "Each species shares a value of 1 among its units by area, so a unit that holds a "
                "rare species is worth much. Give range polygons, points, tables of unit ids or "
                "coordinates, or 0/1 columns, in any mix. IUCN and GBIF downloads are read as they "
                "come."
            ),
            tr("Adds rwr and n_species. Keep the table of ranges: evaluating a plan needs it."),
        ]

    def declared(self) -> list[Parameter]:
        output = builders.sink(
            "OUTPUT",
            tr("Rarity-weighted richness"),
            tr("The units with their RWR and species count."),
            optional=False,
        )
        return [
            units_parameter(),
            *richness_parameters(),
            traits_parameter(),
            *encoding_parameter(),
            output,
            ranges_output(True),
            audit_output(),
        ]

    def work(self, run: Run, progress: Progress) -> Done:
        units = units_from(run.arguments, progress.part(0, 0.1))
        richness = compute_richness(units, richness_settings(run.arguments), progress.part(0.1, 1))
        run.put("RANGES", ranges_table(richness.layer, richness.ranges))
        run.put("OUTPUT", richness_layer(richness.layer))
        return Done(richness.layer)
