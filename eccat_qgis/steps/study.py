"""A study: all that the slow steps prepare, once, for any number of scenarios."""

from dataclasses import dataclass, field
from typing import Optional

from ..core.arrays import Indices
from ..core.errors import InputError
from ..core.progress import Progress
from ..core.rarity import Ranges, Traits
from ..core.text import tr
from ..gis.datasets.countries import Countries, overlay_countries
from ..gis.datasets.prepared import protected_area
from ..gis.reading.sources import Source
from ..gis.reading.units import UnitLayer
from .network import Network, NetworkSettings, build_network, read_network
from .protection import ProtectionSettings, measure_protection
from .richness import Richness, RichnessSettings, compute_richness, read_ranges


@dataclass(frozen=True)
class Study:
    """The `layer` has unit_id, area_km2 and prot_km2. The rest refer to units by its rows."""

    layer: UnitLayer
    links: Indices
    by_borders: bool
    ranges: Optional[Ranges]
    traits: Optional[Traits]
    countries: Optional[Countries]

    @property
    def network(self) -> Network:
        return Network(self.layer, self.links, self.by_borders)

    def required_ranges(self) -> Ranges:
        if self.ranges is None:
            raise InputError(needs_ranges())
        return self.ranges


@dataclass(frozen=True)
class CountrySettings:
    source: Source
    name_field: str = ""


@dataclass(frozen=True)
class Preparation:
    """How to make a study from downloads. Without `richness` it has no species."""

    network: NetworkSettings = NetworkSettings()
    protection: ProtectionSettings = ProtectionSettings()
    richness: Optional[RichnessSettings] = None
    countries: Optional[CountrySettings] = None


@dataclass(frozen=True)
class StudyTables:
    """What goes with a layer that earlier runs prepared."""

    links: Optional[Source] = None
    species: RichnessSettings = field(default_factory=RichnessSettings)
    countries: Optional[CountrySettings] = None


def prepare_study(basins: UnitLayer, preparation: Preparation, progress: Progress) -> Study:
    network = build_network(basins, preparation.network, progress.part(0, 0.15))
    layer = measure_protection(network.layer, preparation.protection, progress.part(0.15, 0.55))
    richness = None
    if preparation.richness:
        richness = compute_richness(layer, preparation.richness, progress.part(0.55, 0.95))
    return _study(layer, network, richness, preparation.countries, progress.part(0.95, 1))


def load_study(units: UnitLayer, tables: StudyTables, progress: Progress) -> Study:
    if tables.species.traits is not None and not tables.species.has_species:
        raise InputError(needs_ranges())
    network, richness = read_network(units, tables.links, progress.part(0, 0.2)), None
    if tables.species.has_species:
        richness = read_ranges(network.layer, tables.species, progress.part(0.2, 0.75))
    return _study(network.layer, network, richness, tables.countries, progress.part(0.75, 1))


def needs_ranges() -> str:
    return tr(
        "Species targets, weights and traits need the species' ranges. Give the table that the "
        "richness step wrote (RANGES)."
    )


def _study(
    layer: UnitLayer,
    network: Network,
    richness: Optional[Richness],
    by_country: Optional[CountrySettings],
    progress: Progress,
) -> Study:
    """The layer of `richness`, if any, is the later one."""
    layer, countries = (richness.layer if richness else layer).fork(), None
    layer.put_as("prot_km2", protected_area(layer, layer.numbers("area_km2")))
    if by_country:
        progress.info(tr("Splitting the units by country"))
        countries = overlay_countries(layer, by_country.source, by_country.name_field, progress)
    layer.audit.log(progress)
    ranges, traits = (richness.ranges, richness.traits) if richness else (None, None)
    return Study(layer, network.links, network.by_borders, ranges, traits, countries)
