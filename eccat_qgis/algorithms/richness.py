"""eccat:richness"""

from dataclasses import replace
from typing import Any, Optional

import numpy as np

from ..core.errors import InputError
from ..core.progress import Progress
from ..core.rarity import Ranges, Traits, rarity_weighted_richness, species_key
from ..core.text import number, tr
from ..gis.species.filters import IUCN_TERMS, Kept
from ..gis.species.reading import Reading, SpeciesReader
from ..gis.styles import richness_scale
from ..gis.table import Lookup
from ..gis.units import UnitLayer
from . import declare, inputs
from .base import Algorithm, audit_output, encoding_parameter
from .declare import Parameter
from .job import Job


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
        output = declare.sink(
            "OUTPUT",
            tr("Rarity-weighted richness"),
            tr("The units with their RWR and species count."),
            optional=False,
        )
        return [
            inputs.units_parameter(),
            *parameters(),
            inputs.traits_parameter(),
            *encoding_parameter(),
            output,
            ranges_output(True),
            audit_output(),
        ]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        layer = inputs.units_with_area(job, progress.part(0, 0.1))
        compute_richness(job, layer, progress.part(0.1, 1))
        job.put(
            "OUTPUT",
            replace(layer.table, name=tr("Rarity-weighted richness")),
            richness_scale(layer.numbers("rwr")),
        )
        return {}


def parameters() -> list[Parameter]:
    def iucn(name: str, label: str, default: list[int]) -> Parameter:
        terms = [
            tr("Not stated"),
            *(f"{code} {term}" for code, term in enumerate(IUCN_TERMS[name.lower()]) if code),
        ]
        text = tr("The IUCN codes to keep, where the data has a field named {field}.").format(
            field=name.lower()
        )
        return declare.choice(name, label, text, terms, default)

    return [
        declare.layers(
            "SPECIES",
            tr("Species"),
            tr(
                "Range polygons, occurrence points, or tables with a species name and a unit id or "
                "coordinates. Pick CSV files and zips with Add File(s)."
            ),
        ),
        *declare.advanced(
            declare.words(
                "SPECIES_FIELD",
                tr("Species name field"),
                tr("Leave empty to have species, sci_name, binomial and the like recognised."),
            ),
            declare.words(
                "SPECIES_ID_FIELD",
                tr("Unit id field of species tables"),
                tr("Leave empty to have unit_id, hybas_id and the like recognised."),
            ),
            declare.field(
                "SPECIES_COLUMNS",
                tr("Species columns"),
                tr("Fields of the units, one a species, above 0 where it is present."),
                several=True,
            ),
            iucn("PRESENCE", tr("IUCN: presence to keep"), [0, 1, 2]),
            iucn("ORIGIN", tr("IUCN: origin to keep"), [0, 1, 2, 6]),
            iucn("SEASONAL", tr("IUCN: seasons to keep"), [0, 1, 2, 3, 4, 5]),
            declare.switch(
                "CLEAN_GBIF",
                tr("GBIF: drop absences, fossils and living specimens"),
                tr("None of them shows that a species lives wild at that place today."),
                True,
            ),
            declare.decimal(
                "MIN_OVERLAP",
                tr("Least overlap of a range with a unit (%)"),
                tr(
                    "A range that covers less of a unit only grazes it. A range too small for that "
                    "goes to the unit that holds most of it."
                ),
                1,
                most=100,
            ),
            declare.layers(
                "SPECIES_BASINS",
                tr("Basins that species tables refer to"),
                tr(
                    "For ids of another level or of lakes: the layers of those basins. They are "
                    "matched to the units by PFAF_ID, or else by overlay."
                ),
            ),
        ),
    ]


def ranges_output(by_default: bool) -> Parameter:
    return declare.sink(
        "RANGES", tr("Ranges"), tr("One row for each species in each unit."), by_default=by_default
    )


def compute_richness(
    job: Job, layer: UnitLayer, progress: Progress
) -> tuple[Ranges, Optional[Traits]]:
    """Add rwr and n_species to the layer."""
    if not job.given("SPECIES") and not job.given("SPECIES_COLUMNS"):
        raise InputError(
            tr(
                "There are no species. Pick species layers or tables (SPECIES), or species columns "
                "(SPECIES_COLUMNS)."
            )
        )
    progress.info(tr("Finding the species in each unit"))
    kept = Kept({name: job.choices(name.upper()) for name in IUCN_TERMS}, job.switch("CLEAN_GBIF"))
    reading = Reading(
        kept,
        job.text("SPECIES_FIELD"),
        job.text("SPECIES_ID_FIELD"),
        job.number("MIN_OVERLAP") / 100,
        job.sources("SPECIES_BASINS"),
    )
    reader = SpeciesReader(layer, reading)
    reader.read_columns(job.fields("SPECIES_COLUMNS"), progress.part(0, 0.05))
    reader.read(job.sources("SPECIES"), progress.part(0.05, 0.9))
    ranges = reader.ranges()
    area = layer.numbers("area_km2")
    traits = inputs.traits(job, ranges, area, progress.part(0.9, 1))
    rwr = rarity_weighted_richness(ranges, area, traits)
    layer.table.put(rwr=rwr, n_species=np.bincount(ranges.unit, minlength=len(layer)))
    job.audit.log(progress)
    message = tr("{species} species in {units} units; RWR adds up to {total}")
    progress.info(
        message.format(
            species=number(ranges.count),
            units=number(np.count_nonzero(rwr)),
            total=number(rwr.sum(), 2),
        )
    )
    table = layer.new_table(tr("Ranges")).put(
        unit_id=layer.labels(ranges.unit), species=Lookup(ranges.names, ranges.species)
    )
    job.put("RANGES", table)
    if reader.presences.category:
        traits = traits or Traits.unknown(ranges.count)
        found = (reader.presences.category.get(species_key(name), "") for name in ranges.names)
        traits = replace(
            traits, category=[own or other for own, other in zip(traits.category, found)]
        )
    return ranges, traits
