"""Draw a layer of rivers on a report's maps, with the names of the longest."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsRenderContext
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QPainterPath, QPen

from ...core.progress import Progress
from ..datasets.rivers import Line
from .painting import paint
from .projection import Projection
from .styles import RIVER, river_line

# The widths of the largest twentieth of the lines, of the next fifth, and of the rest.
WIDTHS = ((0.05, 0.45), (0.25, 0.25), (1.0, 0.12))
MOST_NAMES, TEXT_PIXELS = 20, 19


def draw_rivers(
    lines: Sequence[Line], project: Projection, context: QgsRenderContext, progress: Progress
) -> None:
    """The largest come first."""
    shapes, done = [project(line.shape) for line in progress.over(lines, len(lines), 500)], 0
    sized = lines[0].size > lines[-1].size
    for share, width in WIDTHS if sized else [(1.0, 0.2)]:
        stop = round(share * len(shapes))
        paint(shapes[done:stop], river_line(width), context, progress)
        done = stop
    lengths: dict[str, float] = defaultdict(float)
    for line in lines:
        lengths[line.name] += line.km
    lengths.pop("", None)
    taken: list[QRectF] = []
    for name in sorted(lengths, key=lambda each: -lengths[each])[: 2 * MOST_NAMES]:
        own = [shape for shape, line in zip(shapes, lines) if line.name == name]
        shape = own[len(own) // 2]
        middle = shape.interpolate(shape.length() / 2)
        if len(taken) < MOST_NAMES and not middle.isEmpty():
            spot = context.mapToPixel().transform(middle.asPoint())
            _label(name, QPointF(spot.x(), spot.y()), taken, context.painter())


def _label(name: str, spot: QPointF, taken: list[QRectF], painter: Any) -> None:
    """Left out where it would hide another, or leave the map."""
    font, path = QFont(), QPainterPath()
    font.setPixelSize(TEXT_PIXELS)
    font.setItalic(True)
    path.addText(spot, font, name)
    path.translate(-path.boundingRect().width() / 2, -4)
    box = path.boundingRect().adjusted(-6, -6, 6, 6)
    if QRectF(painter.viewport()).contains(box) and not any(map(box.intersects, taken)):
        painter.strokePath(path, QPen(QColor(255, 255, 255, 220), 4))
        painter.fillPath(path, QColor(RIVER))
        taken.append(box)
