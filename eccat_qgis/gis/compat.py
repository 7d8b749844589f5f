"""All that differs between QGIS 3.22 and 4, or between Qt 5 and 6."""

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsField,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

VERSION = Qgis.QGIS_VERSION_INT
_Type: Any = QMetaType.Type if VERSION >= 33800 else QVariant
TEXT = _Type.QString if VERSION >= 33800 else _Type.String
INTEGER, REAL = _Type.LongLong, _Type.Double

# The old classes with scoped names work in every version; their Qgis.* successors don't.
Wkb: Any = QgsWkbTypes.Type
_Kind: Any = QgsWkbTypes.GeometryType
POINT, LINE, POLYGON, NO_GEOMETRY = (
    _Kind.PointGeometry,
    _Kind.LineGeometry,
    _Kind.PolygonGeometry,
    _Kind.NullGeometry,
)
_Source: Any = QgsProcessing.SourceType
ANY_TABLE, ANY_GEOMETRY = _Source.TypeVector, _Source.TypeVectorAnyGeometry
POINTS, LINES, POLYGONS = _Source.TypeVectorPoint, _Source.TypeVectorLine, _Source.TypeVectorPolygon
_legacy: Any = (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsProcessingFeatureSource,
    QgsFeatureRequest,
    QgsUnitTypes,
)
ADVANCED, OPTIONAL = _legacy[0].Flag.FlagAdvanced, _legacy[0].Flag.FlagOptional
DECIMAL_NUMBER, WHOLE_NUMBER = _legacy[1].Type.Double, _legacy[1].Type.Integer
KEEP_INVALID = _legacy[2].Flag.FlagSkipGeometryValidityChecks
SKIP_GEOMETRY = _legacy[3].Flag.NoGeometry
METRES = _legacy[4].DistanceUnit.DistanceMeters


def make_field(name: str, kind: Any) -> QgsField:
    # 18 digits are the most that a shapefile reads back as an integer.
    return QgsField(name, kind, "", 18 if kind == INTEGER else 0)


def without_nulls(cells: Sequence[Any]) -> Sequence[Any]:
    """NULL as None. On Qt 5 it arrives as a QVariant."""
    if QVariant not in set(map(type, cells)):
        return cells
    return [None if isinstance(cell, QVariant) else cell for cell in cells]
