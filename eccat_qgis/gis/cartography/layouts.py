"""A print layout of one plan, on A4 landscape. Make it on the main thread."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF

from ...core.text import tr
from ...report.glance import Figure
from ..compat import KILOMETRES, LEGEND_PART

# In millimetres.
MARGIN, MAP_TOP, MAP_WIDTH, MAP_HEIGHT = 10, 30, 187, 154
SIDE, SIDE_WIDTH, FIGURE_WIDTH, ROW = 202, 85, 15, 4.6
DPI, SMALLEST = 200, 3
PIXELS_A_POINT = 10
PIXELS_A_MILLIMETRE = PIXELS_A_POINT * 72 / 25.4
FORMATS = (".pdf", ".png", ".svg")


@dataclass(frozen=True)
class Sheet:
    """All that the page says. `layers` are the titles of those in the `file`, from the top down."""

    title: str
    subtitle: str
    figures: Sequence[Figure]
    remarks: str
    rules: str
    credits: str
    file: Path
    layers: dict[str, str]
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    has_scale: bool


def sheet_layers(sheet: Sheet, file: Path) -> list[QgsVectorLayer]:
    """From a copy of the sheet's file, or from that itself."""
    return [
        QgsVectorLayer(f"{file}|layername={name}", title, "ogr")
        for name, title in sheet.layers.items()
    ]


def lay_out(sheet: Sheet, layers: Sequence[QgsVectorLayer], project: QgsProject) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(sheet.title)
    width = SIDE + SIDE_WIDTH - MARGIN
    _label(layout, "title", sheet.title, (MARGIN, 8, width, 10), 18, bold=True)
    _label(layout, "subtitle", sheet.subtitle, (MARGIN, 18, width, 11), 9)
    picture = _map(layout, sheet, layers)
    bottom = _figures(layout, sheet.figures)
    _label(layout, "remarks", sheet.remarks, (SIDE, bottom + 2, SIDE_WIDTH, 36), 7)
    _legend(layout, picture, layers, bottom + 38)
    if sheet.has_scale:
        _scale_bar(layout, picture)
    foot = MAP_TOP + MAP_HEIGHT + 2
    _label(layout, "rules", sheet.rules, (MARGIN, foot, width, 9), 6.5)
    _label(layout, "credits", sheet.credits, (MARGIN, foot + 9, width, 11), 6.5)
    return layout


def export(layout: QgsPrintLayout, path: Path) -> None:
    """Raises OSError. The ending of the name is one of the `FORMATS`."""
    exporter: Any = QgsLayoutExporter(layout)
    call, settings = {
        ".pdf": (exporter.exportToPdf, exporter.PdfExportSettings),
        ".png": (exporter.exportToImage, exporter.ImageExportSettings),
        ".svg": (exporter.exportToSvg, exporter.SvgExportSettings),
    }[path.suffix.lower()]
    chosen = settings()
    chosen.dpi = DPI
    if call(str(path), chosen) != QgsLayoutExporter.ExportResult.Success:
        raise OSError(tr("QGIS could not export the layout"))


def _place(layout: Any, item: Any, name: str, box: Sequence[float]) -> None:
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(box[0], box[1]))
    if len(box) > 2:
        item.attemptResize(QgsLayoutSize(box[2], box[3]))


def _text_format(size: float, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setFont(_font(size, bold))
    text.setSize(size)
    return text


def _font(size: float, bold: bool = False) -> QFont:
    font = QFont()
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def _fits(text: str, width: float, height: float, size: float, bold: bool) -> bool:
    font = _font(size, bold)
    font.setPixelSize(round(size * PIXELS_A_POINT))
    # A little narrower than the box, since QGIS breaks lines in its own way.
    room = QRectF(0, 0, 0.96 * width * PIXELS_A_MILLIMETRE, 0)
    needed = QFontMetricsF(font).boundingRect(room, Qt.TextFlag.TextWordWrap, text)
    return needed.height() <= height * PIXELS_A_MILLIMETRE and needed.width() <= room.width()


def _label(
    layout: Any, name: str, text: str, box: Sequence[float], size: float, bold: bool = False
) -> Any:
    """Text that is too long for the box is set smaller."""
    label: Any = QgsLayoutItemLabel(layout)
    while size > SMALLEST and not _fits(text, box[2], box[3], size, bold):
        size -= 0.5
    # A label runs what stands between [% and %], and fills in $CURRENT_DATE.
    label.setText(text.replace("[%", "[\u2060%").replace("$CURRENT", "$\u2060CURRENT"))
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(_text_format(size, bold))
    else:
        label.setFont(_font(size, bold))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    _place(layout, label, name, box)
    return label


def _map(layout: Any, sheet: Sheet, layers: Sequence[QgsVectorLayer]) -> QgsLayoutItemMap:
    picture = QgsLayoutItemMap(layout)
    _place(layout, picture, "map", (MARGIN, MAP_TOP, MAP_WIDTH, MAP_HEIGHT))
    picture.setCrs(sheet.crs)
    picture.setLayers(list(layers))
    picture.setKeepLayerSet(True)
    picture.setFrameEnabled(True)
    # The map takes the shape of its extent. The margin leaves room for the scale bar.
    extent, centre = sheet.extent, sheet.extent.center()
    half = 0.54 * max(extent.width() / MAP_WIDTH, extent.height() / MAP_HEIGHT)
    across, up = half * MAP_WIDTH, half * MAP_HEIGHT
    picture.setExtent(
        QgsRectangle(centre.x() - across, centre.y() - up, centre.x() + across, centre.y() + up)
    )
    return picture


def _figures(layout: Any, figures: Sequence[Figure]) -> float:
    """Returns where they end."""
    first = SIDE_WIDTH - 2 * FIGURE_WIDTH
    for index, row in enumerate([Figure("", tr("Today"), tr("Plan")), *figures]):
        top = MAP_TOP + index * ROW
        if row.label:
            _label(layout, f"figure {index}", row.label, (SIDE, top, first, ROW), 7.5)
        for column, text in enumerate(row[1:]):
            box = (SIDE + first + column * FIGURE_WIDTH, top, FIGURE_WIDTH, ROW)
            cell = _label(layout, f"figure {index}.{column + 1}", text, box, 7.5, bold=column == 1)
            cell.setHAlign(Qt.AlignmentFlag.AlignRight)
    return MAP_TOP + (len(figures) + 1) * ROW


def _legend(layout: Any, picture: Any, layers: Sequence[QgsVectorLayer], top: float) -> None:
    legend: Any = QgsLayoutItemLegend(layout)
    _place(layout, legend, "legend", (SIDE - 2, top))
    legend.setLinkedMap(picture)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    plan = root.addLayer(layers[-1])
    QgsLegendRenderer.setNodeLegendStyle(plan, LEGEND_PART.Hidden)
    for layer in layers[:-1]:
        root.addLayer(layer)
    style = legend.rstyle(LEGEND_PART.SymbolLabel)
    if hasattr(style, "setTextFormat"):
        style.setTextFormat(_text_format(7.5))
    else:
        style.setFont(_font(7.5))
    legend.setSymbolHeight(3)
    legend.setSymbolWidth(6)
    legend.setBackgroundEnabled(False)
    legend.adjustBoxSize()


def _scale_bar(layout: Any, picture: Any) -> None:
    bar: Any = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(picture)
    bar.setStyle("Line Ticks Up")
    bar.applyDefaultSize(KILOMETRES)
    bar.setUnitLabel("km")
    bar.setTextFormat(_text_format(7))
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    _place(layout, bar, "scale bar", (MARGIN + 2, MAP_TOP + MAP_HEIGHT - 9))
    bar.resizeToMinimumWidth()
