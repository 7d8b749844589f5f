"""Planning again into a loaded file shows the new plan, also where open files can't be moved."""

import errno
import os
import threading
from contextlib import suppress
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, Qt
from support import Log, refusal, run, saved, two_rivers

from eccat_qgis.gis.writing import main_thread, staging


@pytest.fixture
def context():
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    yield context
    project.clear()


@pytest.fixture
def windows(monkeypatch):
    """A file that this process has open can't be moved or replaced."""
    true_replace = os.replace

    def replace(source, destination):
        held = set()
        for link in Path("/proc/self/fd").iterdir():
            with suppress(OSError):
                held.add(os.readlink(link))
        if held & {str(source), str(destination)}:
            raise PermissionError(errno.EACCES, "The file is being used by another process")
        true_replace(source, destination)

    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(staging, "WAITS_FOR_A_FILE", ())


def loaded(context, output, source=None, reader="ogr"):
    run("solve", INPUT=two_rivers(), BUDGET=10, OUTPUT=output, context=context)
    layer = QgsVectorLayer(str(source or output), "mine", reader)
    context.project().addMapLayer(layer)
    assert new_units(layer) == [5]
    return layer


def new_units(layer):
    return sorted(each["unit_id"] for each in layer.getFeatures() if each["status"] == "new")


@pytest.mark.parametrize(
    ("output", "source", "reader"),
    [
        ("plan.gpkg", "{}", "ogr"),
        ("plan.gpkg", "{}|layername=plan", "ogr"),
        ("plan.gpkg|layername=x", "{}", "ogr"),
        ("plan.shp", "{}", "ogr"),
        ("plan.geojson", "{}", "ogr"),
        ("plan.xlsx", "{}", "ogr"),
        ("plan.csv", "{}", "ogr"),
        ("plan.csv", "file://{}?type=csv&geomType=none", "delimitedtext"),
    ],
)
@pytest.mark.parametrize("locking", [False, True])
def test_a_loaded_layer_shows_the_new_plan(
    context, tmp_path, request, output, source, reader, locking
):
    if locking:
        request.getfixturevalue("windows")
    path = tmp_path / output
    layer = loaded(context, path, source.format(path), reader)
    run("solve", INPUT=two_rivers(more=[1] * 8), BUDGET=20, OUTPUT=path, context=context)
    assert (new_units(layer), layer.name()) == ([2, 3], "mine")
    assert "more" in layer.fields().names()
    assert "BUDGET=20" in layer.metadata().abstract()


def test_a_filter_and_the_other_layers_of_a_geopackage_stay(context, tmp_path):
    path = saved(two_rivers(), tmp_path / "work.gpkg", layerName="units")
    units = QgsVectorLayer(str(path))
    context.project().addMapLayer(units)
    assert len(list(units.getFeatures())) == 8
    layer = loaded(context, f"{path}|layername=plan")
    assert layer.renderer().type() == "categorizedSymbol"
    assert len(list(units.getFeatures())) == 8
    layer.setSubsetString("unit_id > 2")
    run("solve", INPUT=units, BUDGET=20, OUTPUT=f"{path}|layername=plan", context=context)
    assert (new_units(layer), layer.featureCount()) == ([3], 6)
    assert (units.featureCount(), units.renderer().type()) == (8, "singleSymbol")


def test_a_script_that_keeps_its_context(tmp_path, windows):
    context, path = QgsProcessingContext(), tmp_path / "plan.gpkg"
    for budget, new in ((10, [5]), (20, [2, 3])):
        assert (
            run("solve", INPUT=two_rivers(), BUDGET=budget, OUTPUT=path, context=context).new()
            == new
        )


def test_the_sample_is_made_again(context, tmp_path, windows):
    path = run("sample", UNITS=20, LOAD=False, OUTPUT=tmp_path / "sample.gpkg")["OUTPUT"]
    layer = QgsVectorLayer(f"{path}|layername=basins")
    context.project().addMapLayer(layer)
    run("sample", UNITS=40, OUTPUT=path, context=context)
    assert layer.featureCount() == 40


@pytest.mark.parametrize("held", ["plan.shp", "plan.dbf", "plan.qml", "report.html"])
def test_a_file_that_is_open_elsewhere_stops_the_run_at_once(context, tmp_path, windows, held):
    layer, log = loaded(context, tmp_path / "plan.shp"), Log()
    outputs = {"OUTPUT": tmp_path / "plan.shp", "REPORT": tmp_path / "report.html"}
    with (tmp_path / held).open("a"):
        message = refusal("rank", INPUT=two_rivers(), **outputs, context=context, feedback=log)
    assert f"{held} is open" in message
    assert "free space" not in message
    assert log.lines == []
    assert (new_units(layer), layer.renderer().type()) == ([5], "categorizedSymbol")


def test_edits_are_not_thrown_away(context, tmp_path):
    path, log = tmp_path / "plan.gpkg", Log()
    layer = loaded(context, path)
    layer.startEditing()
    message = refusal("solve", INPUT=two_rivers(), OUTPUT=path, context=context, feedback=log)
    assert "mine is being edited" in message
    assert (log.lines, layer.isEditable()) == ([], True)
    layer.rollBack()


@pytest.mark.parametrize("blocked", [False, True])
def test_a_run_in_the_background_touches_layers_on_the_main_thread(
    context, tmp_path, monkeypatch, blocked
):
    path, threads, log = tmp_path / "plan.gpkg", set(), Log()
    layer = loaded(context, path)
    for signal in (layer.rendererChanged, layer.dataSourceChanged, layer.metadataChanged):
        signal.connect(
            lambda: threads.add(threading.get_ident()), Qt.ConnectionType.DirectConnection
        )
    parameters = {
        "INPUT": two_rivers(),
        "BUDGET": 20,
        "OUTPUT": QgsProcessingOutputLayerDefinition(str(path), context.project()),
    }
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("eccat:solve")
    assert algorithm.prepare(parameters, context, log)
    worker = threading.Thread(target=algorithm.runPrepared, args=(parameters, context, log))
    monkeypatch.setattr(main_thread, "PATIENCE_SECONDS", 0 if blocked else 60)
    worker.start()
    while worker.is_alive():
        if not blocked:
            QCoreApplication.processEvents()
        worker.join(0.01)
    algorithm.postProcess(context, log)
    assert new_units(layer) == [2, 3]
    assert threads == {threading.get_ident()}
