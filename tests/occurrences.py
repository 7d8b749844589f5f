"""Run the richness step, and make layers that mix geometries."""

import json

from qgis.core import QgsGeometry, QgsVectorLayer
from support import run, strip


def found(*species, units=None, **parameters):
    """Each species' units, and the results."""
    result = run(
        "richness", "RANGES", "AUDIT", INPUT=units or strip(), SPECIES=list(species), **parameters
    )
    ranges = {}
    for row in result.rows("RANGES"):
        ranges.setdefault(row["species"], []).append(row["unit_id"])
    return ranges, result


def mixed_layer(path, shapes, **columns):
    features = [
        {
            "type": "Feature",
            "properties": {name: cells[row] for name, cells in columns.items()},
            "geometry": json.loads(QgsGeometry.fromWkt(shape).asJson()),
        }
        for row, shape in enumerate(shapes)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    made = QgsVectorLayer(str(path), path.name, "ogr")
    # QGIS gives no CRS to a layer that starts with a collection.
    made.setCrs(made.dataProvider().crs())
    return made
