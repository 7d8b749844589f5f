"""All that differs between QGIS 3.22 and 4, or between Qt 5 and 6."""

from collections.abc import Sequence
from typing import Any

import qgis.core
from qgis.PyQt.QtCore import QMetaType, QVariant

# The type stubs describe one recent QGIS, and lack these names.
_core: Any = qgis.core
ProcessingException, TransformException = _core.QgsProcessingException, _core.QgsCsException
VERSION = _core.Qgis.QGIS_VERSION_INT
_Type: Any = QMetaType.Type if VERSION >= 33800 else QVariant
TEXT = _Type.QString if VERSION >= 33800 else _Type.String
INTEGER, REAL = _Type.LongLong, _Type.Double
BOOLEAN = _Type.Bool
DATE, TIME, DATE_TIME, BINARY, *LISTS = (
    getattr(_Type, new if VERSION >= 33800 else old)
    for old, new in (
        ("Date", "QDate"),
        ("Time", "QTime"),
        ("DateTime", "QDateTime"),
        ("ByteArray", "QByteArray"),
        ("StringList", "QStringList"),
        ("List", "QVariantList"),
    )
)

# The old classes with scoped names work in every version; their Qgis.* successors don't.
Wkb = _core.QgsWkbTypes.Type
_Kind = _core.QgsWkbTypes.GeometryType
POINT, LINE, POLYGON = _Kind.PointGeometry, _Kind.LineGeometry, _Kind.PolygonGeometry
_Source = _core.QgsProcessing.SourceType
ANY_TABLE, RASTERS = _Source.TypeVector, _Source.TypeRaster
POINTS, LINES, POLYGONS = _Source.TypeVectorPoint, _Source.TypeVectorLine, _Source.TypeVectorPolygon
_Flag = _core.QgsProcessingParameterDefinition.Flag
_Number = _core.QgsProcessingParameterNumber.Type
ADVANCED, OPTIONAL = _Flag.FlagAdvanced, _Flag.FlagOptional
DECIMAL_NUMBER, WHOLE_NUMBER = _Number.Double, _Number.Integer
KEEP_INVALID = _core.QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
SKIP_GEOMETRY = _core.QgsFeatureRequest.Flag.NoGeometry
FLAT_CAP, ROUND_JOIN = _core.Qgis.EndCapStyle.Flat, _core.Qgis.JoinStyle.Round
METRES = _core.QgsUnitTypes.DistanceUnit.DistanceMeters
KILOMETRES = _core.QgsUnitTypes.DistanceUnit.DistanceKilometers
NO_THREADING = _core.QgsProcessingAlgorithm.Flag.FlagNoThreading
VECTOR_LAYERS = _core.QgsMapLayerProxyModel.Filter.VectorLayer
TAB_LAYOUT = _core.QgsEditFormConfig.EditorLayout.TabLayout
EXACTLY = _core.QgsFeatureRequest.Flag.ExactIntersect
LEGEND_PART = _core.QgsLegendStyle.Style
CURVED = _core.QgsPalLayerSettings.Placement.Curved
STROKE_WIDTH = _core.QgsSymbolLayer.Property.PropertyStrokeWidth


def make_field(name: str, kind: Any) -> qgis.core.QgsField:
    # 18 digits are the most that a shapefile reads back as an integer.
    return qgis.core.QgsField(name, kind, "", 18 if kind == INTEGER else 0)


def without_nulls(cells: Sequence[Any]) -> Sequence[Any]:
    """NULL as None. On Qt 5 it arrives as a QVariant."""
    if QVariant not in set(map(type, cells)):
        return cells
    return [None if isinstance(cell, QVariant) else cell for cell in cells]
