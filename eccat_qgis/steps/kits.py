"""Put a study's kit on a layer, and take it from there in place of the tables that it came from."""

from dataclasses import replace
from typing import Optional

import numpy as np

from ..core.errors import InputError
from ..core.kit import Kit, species_lists
from ..core.packing import Damaged
from ..core.progress import Progress
from ..core.rarity import rarity_weighted_richness
from ..core.text import tr
from ..gis.reading.units import UnitLayer
from ..gis.record_column import KIT_COLUMN, from_parts, in_parts
from .study import Study

PREPARING = ("eccat:prepare", "eccat:prepareplan")


def put_kit(layer: UnitLayer, study: Study) -> None:
    """The layer has the study's rows."""
    links = study.links if study.has_own_links else None
    if study.ranges is not None:
        area = layer.numbers("area_km2")
        layer.table.put(ec_species=species_lists(study.ranges, area, study.traits))
    if study.ranges is not None or links is not None:
        kit = Kit(layer.ids.labels, study.ranges, study.traits, links)
        layer.table.put(ec_kit=in_parts(kit.packed(), len(layer)))


def kit_of(layer: UnitLayer, progress: Progress) -> Optional[Kit]:
    """None if it has none, or one that no longer fits."""
    cells = layer.table.cells(KIT_COLUMN) if KIT_COLUMN in layer.table.names else []
    if not any(cells):
        return None
    try:
        kit = Kit.unpacked(from_parts(cells))
        rows = layer.ids.find(kit.ids, lambda _: layer.name)
        if len(rows) == len(layer) and (rows >= 0).all():
            return kit.moved_to(rows)
    except Damaged:
        pass
    message = tr(
        "The species and links that {source} carries can't be used: its units have changed, or "
        "its field ec_kit is cut short."
    )
    progress.warn(message.format(source=layer.name))
    return None


def counted_by(kit: Kit, amounts: bool, source: str) -> Kit:
    if kit.ranges is None or amounts == (kit.ranges.measures is not None):
        return kit
    if amounts:
        message = tr(
            "{source} carries its species by presence alone. Give ranges with amounts (RANGES), or "
            "count by presence (AMOUNTS)."
        )
        raise InputError(message.format(source=source))
    return replace(kit, ranges=replace(kit.ranges, measures=None))


def is_study(layer: UnitLayer) -> bool:
    """Whether it is the units of a study file, whose kit always counts in full."""
    return bool(layer.record.steps) and layer.record.steps[-1]["algorithm"] in PREPARING


def for_scoring_only(kit: Kit, layer: UnitLayer, progress: Progress) -> Kit:
    """Without all that would change a plan which asks nothing of species."""
    if kit.ranges is None:
        return kit
    rwr = rarity_weighted_richness(kit.ranges, layer.numbers("area_km2"), kit.traits)
    field = layer.table.find("rwr")
    if not field or not np.allclose(layer.numbers(field), rwr, rtol=1e-9, atol=1e-14):
        return replace(kit, ranges=None, traits=None)
    if kit.traits and (kit.traits.target > 0).any():
        message = tr(
            "The species that {source} carries have targets of their own. They apply only with "
            "a rule for species, or if the traits are given (TRAITS)."
        )
        progress.warn(message.format(source=layer.name))
    traits = kit.traits and replace(kit.traits, target=kit.traits.target * np.nan)
    return replace(kit, traits=traits)
