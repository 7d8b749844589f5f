"""How parameters are shown: the advanced ones by topic, and each with its default in its help."""

from collections.abc import Sequence
from typing import Any

from ...core.text import tr
from ...gis.compat import ADVANCED
from .builders import Parameter

TOPIC_MARK = " · "


def topics() -> dict[str, str]:
    """Each topic with its parameters, in the order of the dialogs."""
    return {
        tr("Goal"): "TARGET SCOPE BUDGET SPECIES_TARGET TARGET_RULE UPSTREAM_WEIGHT",
        tr("Patches"): "START_SHARE FULL SEEDS NEW_PATCHES BARRIERS",
        tr("Locks"): "LOCKED_IN LOCKED_IN_FIELD LOCKED_OUT LOCKED_OUT_FIELD",
        tr("Value and cost"): "VALUE_FIELD WEIGHTS WEIGHT_FIELD COST_FIELD",
        tr("Zones"): "COUNTRIES COUNTRY_FIELD ZONE_FIELD ZONE_CAP ZONE_TARGETS",
        tr("Plans"): "NAMES PLAN_FIELD PLAN_FIELDS SOLUTION LOOKUP",
        tr("Basins"): "ID_FIELD AREA_FIELD AREA_UNIT MORE_INPUTS",
        tr("Network"): (
            "ADJACENCY DOWNSTREAM_FIELD DOWNSTREAM_TABLE VIRTUAL_LINKS BORDER_GAP LINKS RIVERS"
        ),
        tr("Protected areas"): (
            "PERCENT_FIELD FILTER_STATUS DROP_BIOSPHERE DROP_OECM DROP_MARINE IUCN_CATEGORIES "
            "BUFFER_POINTS"
        ),
        tr("Species"): (
            "RANGES TRAITS AMOUNTS SPECIES_FIELD SPECIES_ID_FIELD SPECIES_COLUMNS SPECIES_BASINS "
            "AMOUNT_FIELD COUNT_FIELD DROP_ZEROS MIN_OVERLAP SNAP_DISTANCE RASTER_THRESHOLD"
        ),
        tr("Species filters"): (
            "PRESENCE ORIGIN SEASONAL CLEAN_GBIF MIN_YEAR MAX_UNCERTAINTY DROP_INTRODUCED"
        ),
        tr("Solving"): "SOLVER GAP TIME_LIMIT DIAGNOSE FORMULATION PRESOLVE SEED",
        tr("Files"): "ENCODING",
    }


def presented(parameters: Sequence[Parameter]) -> list[Parameter]:
    topic_of = {name: topic for topic, names in topics().items() for name in names.split()}
    by_name = {each.name(): each for each in parameters if each.flags() & ADVANCED}
    advanced = [by_name[name] for name in topic_of if name in by_name]
    for each in advanced:
        each.setDescription(topic_of[each.name()] + TOPIC_MARK + each.description())
    for each in parameters:
        each.setHelp(each.help() + default_in_words(each))
    others = [each for each in parameters if each not in advanced]
    # A stable sort: the inputs, then the advanced ones, then the outputs.
    return sorted([*others, *advanced], key=lambda each: each.isDestination())


def default_in_words(parameter: Any) -> str:
    """qgis_process 3.22 shows no defaults of its own accord."""
    value = parameter.defaultValue()
    if not isinstance(value, (bool, int, float, str, list)) or parameter.isDestination():
        return ""
    if isinstance(value, list):
        text = ",".join(map(str, value))
    elif parameter.type() == "enum":
        text = f"{value} ({parameter.options()[int(value)]})"
    else:
        text = f"{value:g}" if isinstance(value, float) else str(value).lower()
    return " " + tr("Default: {value}.").format(value=text)
