"""eccat:protection"""

from dataclasses import replace
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import number, percent, tr
from ..gis.sites import Cleaning, protected_shares
from ..gis.styles import protection_scale
from ..gis.units import UnitLayer
from . import declare, inputs
from .base import Algorithm, audit_output, encoding_parameter
from .declare import Parameter
from .job import Job

PERCENT_FIELDS = ("pac_pc_sse",)
NO_DATA = (-999, -9999)


class Protection(Algorithm):
    key = "protection"

    def displayName(self) -> str:
        return tr("2. Measure today's protection")

    def explanation(self) -> list[str]:
        return [
            tr("Finds how much of each unit is protected today."),
            tr(
                "Give protected areas in any CRS, or a field with the percentage protected. "
                "Overlaps count once. A Protected Planet (WDPA) download can be picked as the zip "
                "that it comes in, and is cleaned in the usual way; other layers are taken whole."
            ),
            tr("Adds prot_km2: the protected share of the unit's shape, times its area."),
        ]

    def declared(self) -> list[Parameter]:
        output = declare.sink(
            "OUTPUT",
            tr("Protection today"),
            tr("The units with their protected area."),
            optional=False,
        )
        return [
            inputs.units_parameter(),
            *parameters(),
            *encoding_parameter(),
            output,
            audit_output(),
        ]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        layer = inputs.units_with_area(job, progress.part(0, 0.15))
        measure_protection(job, layer, progress.part(0.15, 1))
        job.put("OUTPUT", replace(layer.table, name=tr("Protection today")), protection_scale())
        return {}


def parameters() -> list[Parameter]:
    return [
        declare.layers(
            "PROTECTED",
            tr("Protected areas"),
            tr(
                "Polygon layers, or Protected Planet zips picked with Add File(s). Points need "
                "their area in km² in REP_AREA."
            ),
        ),
        *declare.advanced(
            declare.field(
                "PERCENT_FIELD",
                tr("Percent protected field"),
                tr(
                    "Instead of layers: a field from 0 to 100. BasinATLAS's pac_pc_sse is used if "
                    "nothing else is given."
                ),
            ),
            declare.switch(
                "FILTER_STATUS",
                tr("WDPA: drop sites not in force"),
                tr("Keep only those whose STATUS is Designated, Inscribed or Established."),
                True,
            ),
            declare.switch(
                "DROP_BIOSPHERE",
                tr("WDPA: drop UNESCO-MAB biosphere reserves"),
                tr("Much of their area is not protected, and their cores are listed on their own."),
                True,
            ),
            declare.switch(
                "DROP_OECM",
                tr("WDPA: drop other conserved areas (OECMs)"),
                tr("They count towards 30x30, so they are kept unless this is ticked."),
                False,
            ),
            declare.switch(
                "DROP_MARINE",
                tr("WDPA: drop marine sites"),
                tr("Drop the sites that are wholly marine. Coastal ones stay."),
                False,
            ),
            declare.switch(
                "BUFFER_POINTS",
                tr("Give points a circle of their reported area"),
                tr("If not ticked, sites without a boundary are dropped."),
                True,
            ),
        ),
    ]


def measure_protection(job: Job, layer: UnitLayer, progress: Progress) -> None:
    """Add prot_km2 to the layer."""
    progress.info(tr("Measuring today's protection"))
    area = layer.numbers("area_km2")
    protected = _protected(job, layer, area, progress)
    layer.table.put(prot_km2=protected)
    job.audit.log(progress)
    message = tr("Protected today: {area} km² ({share})")
    progress.info(
        message.format(
            area=number(protected.sum()), share=percent(protected.sum() / (area.sum() or 1), 2)
        )
    )


def _protected(job: Job, layer: UnitLayer, area: Array, progress: Progress) -> Array:
    given = job.text("PERCENT_FIELD")
    if job.given("PROTECTED"):
        if given:
            raise InputError(
                tr(
                    "Both protected areas (PROTECTED) and a percent field (PERCENT_FIELD) are set. "
                    "Clear one of them."
                )
            )
        switches = ("FILTER_STATUS", "DROP_BIOSPHERE", "DROP_OECM", "DROP_MARINE", "BUFFER_POINTS")
        return area * protected_shares(
            layer,
            job.sources("PROTECTED", tables=False),
            Cleaning(*map(job.switch, switches)),
            progress,
        )
    if not given and layer.table.find("prot_km2"):
        progress.info(tr("Keeping the layer's own prot_km2"))
        return inputs.protected_area(layer, area)
    field = layer.table.require([given]) if given else layer.table.find(*PERCENT_FIELDS)
    if field is None:
        progress.warn(tr("No protected areas were given, so nothing counts as protected today."))
        return area * 0
    progress.info(tr("Percent protected field: {field}").format(field=field))
    share = layer.numbers(field, percent=True)
    unknown = np.isnan(share) | np.isin(share, NO_DATA)
    layer.note(
        unknown, tr("no value in {field}, taken as unprotected").format(field=field), serious=True
    )
    share[unknown] = 0
    layer.refuse(
        field,
        (share < 0) | (share > 100.5),
        tr("a percentage must be from 0 to 100. Correct it, or pick another field."),
    )
    if 0 < share.max() <= 1:
        progress.warn(
            tr("No value of {field} is above 1. If it holds fractions, multiply it by 100.").format(
                field=field
            )
        )
    return area * np.minimum(share / 100, 1.0)
