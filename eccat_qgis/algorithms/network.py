"""eccat:network"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Optional

import numpy as np

from ..core.arrays import Array, sum_by
from ..core.graph import components, downstream_links
from ..core.progress import Progress
from ..core.text import number, tr
from ..gis import links as linking
from ..gis.areas import unit_areas, unit_names
from ..gis.compat import LINES
from ..gis.styles import main_basin_legend, river_style
from ..gis.units import CONVENTIONS, UnitLayer
from . import declare
from .base import Algorithm, audit_output, encoding_parameter
from .declare import Parameter
from .job import Job

SHARED_BORDERS = 1
# A dataset's own fields come first, so that the step can be run again on its output.
NATIVE_IDS = tuple(CONVENTIONS)


class Network(Algorithm):
    key = "network"

    def displayName(self) -> str:
        return tr("1. Build the network")

    def explanation(self) -> list[str]:
        return [
            tr("Links the units, along rivers or across shared borders, and gives each its area."),
            tr(
                "The fields of HydroBASINS, BasinATLAS, Arc Hydro, USGS WBD and MERIT-Basins are "
                "recognised. A unit that drains to one outside the layer becomes an outlet, and "
                "each set of connected units is a main basin. Invalid polygons are repaired and "
                "counted."
            ),
            tr(
                "Adds unit_id, down_id, main_id and area_km2. With shared borders down_id is "
                "empty, so give the links to the later steps."
            ),
        ]

    def declared(self) -> list[Parameter]:
        output = declare.sink(
            "OUTPUT",
            tr("Network"),
            tr("The units with their ids, main basin and area."),
            optional=False,
        )
        return [*parameters(), *encoding_parameter(), output, links_output(True), audit_output()]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        layer = job.units(progress.part(0, 0.25), NATIVE_IDS)
        links = build_network(job, layer, progress.part(0.25, 1))
        basin, basins = components(links, len(layer))
        main_ids = dict(zip(basin.tolist(), layer.table.cells("main_id")))
        legend = main_basin_legend(
            [main_ids[each] for each in range(basins)],
            sum_by(basin, layer.numbers("area_km2"), basins),
        )
        job.put("OUTPUT", replace(layer.table, name=tr("Network")), legend)
        return {}


def parameters() -> list[Parameter]:
    detected = tr("Leave empty to have it recognised.")
    return [
        declare.source(
            "INPUT",
            tr("Basins"),
            tr("The planning units: sub-basin polygons, other parcels, or a plain table."),
            optional=False,
        ),
        *declare.advanced(
            declare.field(
                "ID_FIELD",
                tr("Id field"),
                tr("Each unit's own id, such as HYBAS_ID.") + " " + detected,
            ),
            declare.field(
                "DOWNSTREAM_FIELD",
                tr("Downstream field"),
                tr("The id of the unit that each drains into, such as NEXT_DOWN.") + " " + detected,
            ),
            declare.field(
                "AREA_FIELD",
                tr("Area field"),
                tr(
                    "If empty, a well-known field such as SUB_AREA is used, or else the area is "
                    "measured on the ellipsoid."
                ),
            ),
            declare.choice(
                "AREA_UNIT",
                tr("Unit of the area field"),
                tr("Detect compares the field with the geometry, and takes km² if there is none."),
                [tr("Detect"), *unit_names()],
            ),
            declare.choice(
                "ADJACENCY",
                tr("Link the units by"),
                tr("Rivers for freshwater planning; shared borders for land."),
                [tr("River"), tr("Shared borders")],
            ),
            declare.decimal(
                "BORDER_GAP",
                tr("Widest gap in a shared border (m)"),
                tr("Polygons this close along an edge count as neighbours."),
                0.1,
                decimals=3,
            ),
            declare.switch(
                "VIRTUAL_LINKS",
                tr("Follow virtual links"),
                tr(
                    "HydroBASINS links inland sinks (ENDO = 2) to a neighbour, though no water "
                    "flows. Such links are cut unless this is ticked."
                ),
                False,
            ),
            declare.source(
                "DOWNSTREAM_TABLE",
                tr("Table of downstream ids"),
                tr(
                    "For data such as MERIT-Basins, whose downstream ids are on the river lines. "
                    "It is joined by the id field."
                ),
            ),
            declare.layers(
                "MORE_INPUTS",
                tr("More basin layers"),
                tr(
                    "Further files of the same kind, such as other continents, to be joined to the "
                    "first."
                ),
            ),
        ),
    ]


def links_output(by_default: bool) -> Parameter:
    return declare.sink(
        "LINKS",
        tr("Links"),
        tr("A line for each link, with from_id and to_id."),
        LINES,
        by_default=by_default,
    )


def build_network(job: Job, layer: UnitLayer, progress: Progress) -> Array:
    """Add the network's columns to the layer, and return its links."""
    progress.info(tr("Building the network"))
    layer.repair(progress.part(0, 0.2))
    area = unit_areas(
        layer, job.text("AREA_FIELD"), job.choice("AREA_UNIT"), progress.part(0.2, 0.5)
    )
    drained: Optional[Array] = None
    if job.choice("ADJACENCY") == SHARED_BORDERS:
        links = linking.shared_borders(layer, job.number("BORDER_GAP"), progress.part(0.5, 0.8))
        component = components(links, len(layer))[0]
        down = np.full(len(layer), -1)
        outlet = np.unique(component, return_index=True)[1][component]
    else:
        down, outlet = _river(job, layer, progress.part(0.5, 0.8))
        links = downstream_links(down)
        drained = linking.drained_area(down, area) if job.wanted("LINKS") else None
    layer.table.put(
        unit_id=layer.ids.labels,
        down_id=layer.labels(down),
        main_id=layer.labels(outlet),
        area_km2=area,
    )
    job.audit.log(progress)
    message = tr("{links} links, {basins} main basins, {area} km²")
    progress.info(
        message.format(
            links=number(len(links)), basins=number(len(np.unique(outlet))), area=number(area.sum())
        )
    )
    if job.wanted("LINKS"):
        table = linking.links_table(layer, links, drained, progress.part(0.8, 1))
        job.put("LINKS", table, river_style(table.numbers("up_km2")))
    return links


def _river(job: Job, layer: UnitLayer, progress: Progress) -> tuple[Array, Array]:
    given = job.text("DOWNSTREAM_FIELD")
    cells: Sequence[Any]
    if job.given("DOWNSTREAM_TABLE"):
        cells, where = linking.downstream_from_table(
            layer, job.source("DOWNSTREAM_TABLE"), given, progress
        )
    else:
        remedy = tr(
            "Set the downstream field (DOWNSTREAM_FIELD), give a table of downstream ids, or link "
            "by shared borders."
        )
        field = layer.table.pick(given, linking.downstream_fields(layer.id_field), remedy)
        progress.info(tr("Downstream field: {field}").format(field=field))
        cells, where = layer.table.cells(field), layer.where(field)
    return linking.river(layer, cells, where, cut_virtual=not job.switch("VIRTUAL_LINKS"))
