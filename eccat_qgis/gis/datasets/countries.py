"""Split the units among countries."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import best_by, sum_by
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.scores import Shares
from ...core.text import tr
from ..compat import POLYGON
from ..geometry.cleaning import union
from ..geometry.overlay import Region
from ..geometry.parallel import in_parallel
from ..reading.sources import Source
from ..reading.units import UnitLayer
from .shapes import clean_shapes

# Natural Earth's ISO_A3 is -99 for France and Norway, so names and ADM0_A3 come first.
COUNTRY_FIELDS = (
    "country",
    "NAME",
    "ADMIN",
    "NAME_EN",
    "NAME_0",
    "ADM0_NAME",
    "ADM0_A3",
    "ISO3",
    "GID_0",
    "ISO_A3",
)


@dataclass(frozen=True)
class Countries(Shares):
    """`shapes` are in longitude and latitude, one for each name."""

    shapes: list[QgsGeometry]

    def main_country(self, units: int) -> list[str]:
        """The country that holds most of each unit; "" for none."""
        names = [""] * units
        for row in best_by(self.unit, self.fraction).tolist():
            names[self.unit[row]] = self.names[self.region[row]]
        return names


def overlay_countries(
    layer: UnitLayer, source: Source, given: str, progress: Progress
) -> Countries:
    """Split each unit by country. Coasts never agree, so its parts are scaled to the whole."""
    if source.kind != POLYGON:
        raise InputError(
            tr("{source} has no polygons. Pick a polygon layer of countries.").format(
                source=source.name
            )
        )
    field = source.pick(given, COUNTRY_FIELDS, tr("Set the country name field (COUNTRY_FIELD)."))
    progress.info(tr("Country field: {field}").format(field=field))
    units, parts = layer.footprints(progress.part(0, 0.2)), defaultdict(list)
    for name, shape in clean_shapes(layer, source, field, progress.part(0.2, 0.3)):
        parts[name or tr("(no name)")].append(shape)

    def lay(name: str) -> tuple[str, QgsGeometry, dict[int, float]]:
        shape = union(parts[name])
        return name, shape, Region(shape, units).shares(progress)

    results = progress.part(0.3, 1).over(in_parallel(lay, sorted(parts), progress, 1), len(parts))
    found = [result for result in results if result[2]]
    if not found:
        raise InputError(
            tr("{source} overlaps no unit. Check its region and its CRS.").format(
                source=source.name
            )
        )
    unit = np.array([unit for _, _, shares in found for unit in shares])
    fraction = np.array([share for _, _, shares in found for share in shares.values()])
    region = np.repeat(np.arange(len(found)), [len(shares) for _, _, shares in found])
    covered = sum_by(unit, fraction, len(layer))
    layer.note(covered == 0, tr("in no country"))
    # A unit that is mostly outside the layer's countries belongs to one that the layer lacks.
    layer.note(
        (covered > 0) & (covered < 0.5), tr("mostly in no country; only the part inside is counted")
    )
    fraction /= np.where(covered < 0.5, 1.0, covered)[unit]
    return Countries(
        unit,
        region,
        fraction,
        [name for name, _, _ in found],
        [shape for _, shape, _ in found],
    )
