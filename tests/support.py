"""Run an algorithm in this process, and make small layers for it."""

import csv
import html
import re
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from eccat_qgis.gis.compat import without_nulls


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


class Results(dict):
    def layer(self, name="OUTPUT"):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def rows(self, name="OUTPUT"):
        layer = self.layer(name)
        return [
            dict(zip(layer.fields().names(), without_nulls(each.attributes())))
            for each in layer.getFeatures()
        ]

    def column(self, field, name="OUTPUT"):
        return [row[field] for row in self.rows(name)]

    def new(self):
        return [row["unit_id"] for row in self.rows() if row["status"] == "new"]

    @property
    def log(self):
        return "\n".join(self.feedback.lines)

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)


def run(name, *temporary, feedback=None, context=None, **parameters):
    """The main output, and any named in `temporary`, are made in memory."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"eccat:{name}")
    # This keeps earlier results alive, and with them the layers that their contexts own.
    given = {**dict.fromkeys(["OUTPUT", *temporary], "TEMPORARY_OUTPUT"), **parameters}
    parameters = {key: _plain(value) for key, value in given.items()}
    results = Results()
    results.context, results.feedback = context or QgsProcessingContext(), feedback or Log()
    valid, message = algorithm.checkParameterValues(parameters, results.context)
    if not valid:
        raise QgsProcessingException(message)
    results.update(
        algorithm.run(parameters, results.context, results.feedback, catchExceptions=False)[0]
    )
    return results


def refusal(name, *temporary, **parameters):
    """The message with which a run is refused."""
    with pytest.raises(QgsProcessingException) as caught:
        run(name, *temporary, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def _plain(value):
    if isinstance(value, Results):
        return value.layer()
    if isinstance(value, list):
        return [_plain(each) for each in value]
    return str(value) if isinstance(value, Path) else value


def layer(shapes=None, crs="EPSG:4326", title="layer", kind=None, **columns):
    """A memory layer from WKT and columns, whose types follow their first value."""
    kinds = {int: "int8", float: "double", str: "string"}
    fields = [
        f"field={name}:{kinds[type(next((c for c in cells if c is not None), ''))]}"
        for name, cells in columns.items()
    ]
    kind = kind or (
        "None" if shapes is None else "MultiPoint" if "POINT" in shapes[0] else "MultiPolygon"
    )
    made = QgsVectorLayer(f"{kind}?" + "&".join([f"crs={crs}", *fields]), title, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    features = []
    for row in range(len(shapes if shapes is not None else next(iter(columns.values())))):
        features.append(QgsFeature(made.fields()))
        features[-1].setAttributes([cells[row] for cells in columns.values()])
        if shapes and shapes[row]:
            features[-1].setGeometry(QgsGeometry.fromWkt(shapes[row]))
    assert made.dataProvider().addFeatures(features)[0]
    return made


def ring(west, south, east, north):
    return f"({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south})"


def box(west, south, east, north):
    return f"POLYGON({ring(west, south, east, north)})"


def strip(count=4, **columns):
    """Squares of one degree along the equator, each draining west, of 100 km2 by their field."""
    defaults = {
        "unit_id": list(range(1, count + 1)),
        "down_id": list(range(count)),
        "area_km2": [100.0] * count,
    }
    return layer(
        [box(index, 0, index + 1, 1) for index in range(count)],
        title="units",
        **{**defaults, **columns},
    )


def saved(source, path, driver=None, **settings):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver or QgsVectorFileWriter.driverForExtension(path.suffix)
    for name, value in settings.items():
        setattr(options, name, value)
    path.parent.mkdir(parents=True, exist_ok=True)
    outcome = QgsVectorFileWriter.writeAsVectorFormatV3(
        source, str(path), source.transformContext(), options
    )
    assert not int(getattr(outcome[0], "value", outcome[0])), outcome
    return path


def words_of(report):
    """A report's text, as a reader sees it."""
    body = report.read_text(encoding="utf-8").partition("<body>")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def csv_file(path, **columns):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(columns), *zip(*columns.values())])
    return path


def two_rivers(**columns):
    """Units of 10 km2. River 1-2-3-4-5 has its anchor at 1; river 6-7-8 has none."""
    table = {
        "unit_id": [1, 2, 3, 4, 5, 6, 7, 8],
        "down_id": [0, 1, 2, 3, 1, 0, 6, 7],
        "area_km2": [10.0] * 8,
        "prot_km2": [10.0, 0, 0, 0, 0, 0, 0, 0],
        "rwr": [1.0, 1, 6, 2, 3, 0, 9, 8],
    }
    return strip(8, **{**table, **columns})
