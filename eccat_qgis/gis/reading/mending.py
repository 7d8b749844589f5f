"""What QGIS loses of a layer with geometry collections, such as a KML's MultiGeometry."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ..compat import KEEP_INVALID, SKIP_GEOMETRY
from .containers import Address
from .sources import LayerSource

MIXED_SUFFIXES = (".kml", ".kmz", ".geojson", ".json", ".gml", ".gpkg", ".sqlite", ".fgb")


def mend(source: LayerSource, layer: QgsVectorLayer) -> None:
    provider, address = layer.dataProvider(), Address.of(layer.source())
    # A layer that starts with a collection counts as a table, and so has no CRS of its own.
    if provider and source.spatial and not layer.isSpatial() and not source.crs.isValid():
        source.crs = provider.crs()
    from_file = layer.providerType() == "ogr" and not layer.isModified()
    if from_file and source.spatial and address.path.lower().endswith(MIXED_SUFFIXES):
        source.features = _WithCollections(source.features, address)


class _WithCollections:
    """QGIS 3.22 reads a collection with heights as no geometry, so GDAL is asked for those."""

    def __init__(self, features: Any, address: Address) -> None:
        self._features, self._address = features, address

    def getFeatures(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        checked = isinstance(self._features, QgsProcessingFeatureSource)
        features = self._features.getFeatures(request, *([KEEP_INVALID] if checked else []))
        return features if request.flags() & SKIP_GEOMETRY else map(self._whole, features)

    def _whole(self, feature: QgsFeature) -> QgsFeature:
        if not feature.hasGeometry() and feature.id() in self._collections:
            shape = QgsGeometry()
            shape.fromWkb(self._collections[feature.id()])
            feature.setGeometry(shape)
        return feature

    @cached_property
    def _collections(self) -> dict[int, bytes]:
        found, name, number = {}, self._address.name, self._address.number
        # What GDAL can't read either is counted as without geometry.
        with suppress(RuntimeError, AttributeError):
            dataset = gdal.OpenEx(self._address.path, gdal.OF_VECTOR)
            layer = dataset.GetLayerByName(name) if name else dataset.GetLayer(number or 0)
            mixed = ogr.GT_Flatten(layer.GetGeomType()) in (
                ogr.wkbUnknown,
                ogr.wkbGeometryCollection,
            )
            for feature in layer if mixed else ():
                shape = feature.GetGeometryRef()
                if shape and ogr.GT_Flatten(shape.GetGeometryType()) == ogr.wkbGeometryCollection:
                    shape.FlattenTo2D()
                    found[feature.GetFID()] = bytes(shape.ExportToIsoWkb())
        return found
