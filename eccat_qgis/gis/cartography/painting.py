"""Draw shapes with a symbol."""

from collections.abc import Sequence

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsRenderContext, QgsSymbol

from ...core.progress import Progress


def paint(
    shapes: Sequence[QgsGeometry], symbol: QgsSymbol, context: QgsRenderContext, progress: Progress
) -> None:
    feature = QgsFeature()
    symbol.startRender(context, QgsFields())
    try:
        for shape in progress.over(shapes, len(shapes), 200):
            feature.setGeometry(shape)
            symbol.renderFeature(feature, context)
    finally:
        symbol.stopRender(context)
