"""The inputs that several algorithms take: each one's parameter, and its reader."""

from typing import Optional

import numpy as np

from ..core.arrays import Array
from ..core.graph import downstream_links
from ..core.progress import Progress
from ..core.rarity import Ranges, Traits
from ..core.text import tr
from ..gis import links as linking
from ..gis.areas import unit_areas
from ..gis.compat import POLYGONS
from ..gis.regions import Countries, overlay_countries
from ..gis.species.reading import Reading, SpeciesReader
from ..gis.species.traits import read_traits
from ..gis.units import UnitLayer
from . import declare
from .declare import Parameter
from .job import Job

# Rounded figures can put the protected area a little above the whole.
ROUNDING = 1.001
EARLIER_COLUMNS = ("down_id", "main_id", "prot_km2", "rwr", "n_species")


def units_parameter() -> Parameter:
    return declare.source(
        "INPUT", tr("Units"), tr("The output of the step before."), optional=False
    )


def units_with_area(job: Job, progress: Progress) -> UnitLayer:
    return with_area(job.units(progress.part(0, 0.7)), progress.part(0.7, 1))


def with_area(layer: UnitLayer, progress: Progress) -> UnitLayer:
    """The layer, with unit_id and area_km2 added if the network step was skipped."""
    field = layer.table.find("area_km2")
    area = layer.amounts(field) if field else unit_areas(layer, "", 0, progress)
    layer.put_as("area_km2", area)
    layer.put_as("unit_id", layer.ids.labels)
    layer.table.own |= {name for name in layer.table.names if name in EARLIER_COLUMNS}
    return layer


def protected_area(layer: UnitLayer, area: Array) -> Array:
    field = layer.table.require(
        ["prot_km2"],
        tr("Run Measure today's protection on it first, even if nothing is protected."),
    )
    protected = layer.amounts(field)
    layer.refuse(
        field,
        protected > area * ROUNDING,
        tr("more is protected than the unit's area. Check that both are in km²."),
    )
    return np.minimum(protected, area)


def links_parameter() -> Parameter:
    return declare.source(
        "LINKS",
        tr("Links"),
        tr("A table with from_id and to_id, used instead of down_id. Needed for shared borders."),
    )


def links(job: Job, layer: UnitLayer, progress: Progress) -> Array:
    if job.given("LINKS"):
        return linking.links_from_table(layer, job.source("LINKS"), progress)
    remedy = tr("Run Build the network on it first, or give a table of links (LINKS).")
    field = layer.table.require(linking.downstream_fields(layer.id_field), remedy)
    is_own = field == layer.table.find("down_id")
    down = linking.river(
        layer, layer.table.cells(field), layer.where(field), cut_virtual=not is_own
    )[0]
    settings = [step["parameters"] for step in job.record.steps]
    had_links = any("LINKS" in each for each in settings) and bool(job.record.solution)
    if had_links or ((down < 0).all() and len(layer) > 1):
        progress.warn(
            tr(
                "{source} is linked by {field} alone. If its links are in a table, as with "
                "shared borders, give that table (LINKS)."
            ).format(source=layer.name, field=field)
        )
    return downstream_links(down)


def ranges_parameter(optional: bool) -> Parameter:
    text = tr("The table of unit_id and species that the richness step wrote.")
    return declare.source(
        "RANGES",
        tr("Ranges"),
        text + " " + tr("Needed for species targets and weights.") if optional else text,
        optional=optional,
    )


def ranges(job: Job, layer: UnitLayer, progress: Progress) -> Ranges:
    reader = SpeciesReader(layer, Reading())
    reader.read([job.source("RANGES")], progress)
    return reader.ranges()


def traits_parameter() -> Parameter:
    text = tr(
        "A table with species and any of: mvr_km2 (minimum viable range), length_cm (to "
        "estimate it), range_km2 (global range), category, weight, target (%)."
    )
    return declare.source("TRAITS", tr("Species traits"), text)


def traits(job: Job, found: Ranges, area: Array, progress: Progress) -> Optional[Traits]:
    if not job.given("TRAITS"):
        return None
    source = job.source("TRAITS")
    known = read_traits(source, found, job.text("WEIGHT_FIELD"), job.audit, progress)
    smaller = np.flatnonzero(known.global_range < found.total(area) * (1 - 1e-6)).tolist()
    reason = tr("global range smaller than the units that it occupies, whose area is used")
    job.audit.add_named(source.name, reason, [found.names[species] for species in smaller])
    return known


def countries_parameters() -> list[Parameter]:
    return [
        declare.source(
            "COUNTRIES",
            tr("Countries"),
            tr("Polygons of countries or other regions, for shares or budgets by country."),
            [POLYGONS],
        ),
        *declare.advanced(
            declare.field(
                "COUNTRY_FIELD",
                tr("Country name field"),
                tr("Leave empty to have it recognised."),
                parent="COUNTRIES",
            )
        ),
    ]


def countries(job: Job, layer: UnitLayer, progress: Progress) -> Optional[Countries]:
    if not job.given("COUNTRIES"):
        return None
    progress.info(tr("Splitting the units by country"))
    return overlay_countries(layer, job.source("COUNTRIES"), job.text("COUNTRY_FIELD"), progress)
