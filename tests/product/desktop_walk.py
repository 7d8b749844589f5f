"""A first user's walk through desktop QGIS. It runs inside QGIS, started by test_desktop.py.

It saves a picture of each step, and what it saw, in the folder named by ECCAT_WALK.
"""

import faulthandler
import json
import os
import sys
import threading
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QLineEdit, QTableView, QTreeView
from qgis.utils import iface, loadPlugin, startPlugin, unloadPlugin

FOLDER = Path(os.environ["ECCAT_WALK"])
registry, project, seen = QgsApplication.processingRegistry(), QgsProject.instance(), {}


def pause(seconds=0.3):
    loop = QEventLoop()
    QTimer.singleShot(int(seconds * 1000), loop.quit)
    loop.exec()


def picture(widget, name):
    pause()
    while iface.mapCanvas().isDrawing():
        pause(0.1)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def sample_inputs():
    titles = {
        "INPUT": "Basins",
        "PROTECTED": "Protected areas",
        "SPECIES": "Species ranges",
        "TRAITS": "Traits",
        "COUNTRIES": "Countries",
    }
    ids = {
        name: project.mapLayersByName(f"{title} (synthetic)")[0].id()
        for name, title in titles.items()
    }
    return {
        name: [each] if name in ("PROTECTED", "SPECIES") else each for name, each in ids.items()
    }


def press_run(dialog):
    dialog.runButton().click()
    pause()
    while QgsApplication.taskManager().countActiveTasks() or dialog.cancelButton().isEnabled():
        pause()


def run_dialog(algorithm, parameters, name):
    """Run it from its dialog, and note the layers that this adds."""
    before = set(project.mapLayers())
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.resize(980, 760)
    dialog.show()
    picture(dialog, f"{name}-dialog")
    press_run(dialog)
    picture(dialog, f"{name}-log")
    dialog.close()
    added = [
        node.layer()
        for node in project.layerTreeRoot().findLayers()
        if node.layerId() not in before
    ]
    seen[name] = {
        layer.name(): layer.renderer().type() if layer.renderer() else None for layer in added
    }


def install():
    pyplugin_installer.instance().installFromZipFile(os.environ["ECCAT_ZIP"])
    seen["installed"] = sorted(each.name() for each in registry.providerById("eccat").algorithms())
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.findChild(QLineEdit, "searchBox").setText("eccat")
    toolbox.findChild(QTreeView).expandAll()
    iface.messageBar().clearWidgets()


def from_the_toolbox():
    run_dialog("eccat:sample", {"OUTPUT": str(FOLDER / "sample.gpkg")}, "sample")
    iface.zoomFull()
    picture(iface.mainWindow(), "sample")
    run_dialog("eccat:plan", sample_inputs(), "plan")
    shown = project.layerTreeRoot().checkedLayers()
    seen["top map layer"] = next(layer.name() for layer in shown if layer.isSpatial())
    picture(iface.mainWindow(), "plan")
    species = iface.showAttributeTable(project.mapLayersByName("Species scores")[0])
    species.resize(1300, 420)
    picture(species, "species")
    species.close()
    for algorithm in registry.providerById("eccat").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.resize(980, 760)
        dialog.show()
        picture(dialog, f"dialog-{algorithm.name()}")
        dialog.close()


def in_batch():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(
        registry.createAlgorithmById("eccat:plan"), parent=iface.mainWindow()
    )
    dialog.resize(1300, 400)
    dialog.show()
    panel, outputs = dialog.mainWidget(), [FOLDER / f"batch-{target}.gpkg" for target in (20, 40)]
    while panel.batchRowCount() < 2:
        panel.addRow()
    for row, (target, output) in enumerate(zip((20, 40), outputs)):
        for name, value in {**sample_inputs(), "TARGET": target}.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(
                value, processing.createContext()
            )
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            str(output)
        )
    picture(dialog, "batch-dialog")
    press_run(dialog)
    picture(dialog, "batch-log")
    dialog.close()
    seen["batch"] = [output.exists() for output in outputs]


def from_the_modeler():
    from processing.modeler.ModelerDialog import ModelerDialog

    modeler = ModelerDialog.create()
    modeler.loadModel(registry.algorithmById("eccat:study").sourceFilePath())
    seen["model valid"] = modeler.model().validate()[0]
    modeler.resize(1400, 950)
    modeler.show()
    picture(modeler, "modeler")
    run_dialog(modeler.model(), sample_inputs(), "study")
    modeler.close()
    picture(iface.mainWindow(), "study")


def shown(path):
    """For each layer on this file: its name, its number of new units and its renderer."""
    return [
        [
            layer.name(),
            sum(each["status"] == "new" for each in layer.getFeatures()),
            layer.renderer().type(),
        ]
        for layer in project.mapLayers().values()
        if layer.source().startswith(str(path))
    ]


def planning_again():
    """Into a file that is loaded: from the dialog, then in a model and from a script."""
    path, threads = FOLDER / "again.gpkg", set()
    output = QgsProcessingOutputLayerDefinition(str(path), project)
    run_dialog("eccat:plan", {**sample_inputs(), "TARGET": 20, "OUTPUT": output}, "first")
    seen["again"] = [shown(path)]
    layer = next(each for each in project.mapLayers().values() if each.source() == str(path))
    for signal in (layer.rendererChanged, layer.dataSourceChanged, layer.metadataChanged):
        signal.connect(
            lambda: threads.add(threading.get_ident()), Qt.ConnectionType.DirectConnection
        )
    table = iface.showAttributeTable(layer)
    for algorithm, name, target in (("plan", "OUTPUT", 30), ("steps", "solve:OUTPUT", 40)):
        parameters = {**sample_inputs(), "TARGET": target, name: output}
        run_dialog(f"eccat:{algorithm}", parameters, f"again-{algorithm}")
        seen["again"].append(shown(path))
    processing.run("eccat:plan", {**sample_inputs(), "TARGET": 50, "OUTPUT": str(path)})
    seen["again"].append(shown(path))
    seen["again, on the main thread"] = threads == {threading.get_ident()}
    picture(table, "again-table")
    models = [view.model() for view in table.findChildren(QTableView)]
    seen["again, rows in the table"] = max(each.rowCount() for each in models if each is not None)
    table.close()


def options_and_reloading():
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.setSettingValue("ECCAT_SOLVER", 2)
    solve = registry.createAlgorithmById("eccat:solve")
    seen["default solver"] = solve.parameterDefinition("SOLVER").defaultValue()
    unloadPlugin("eccat_qgis")
    seen["disabled"] = (
        registry.providerById("eccat") is None and "ECCAT_SOLVER" not in ProcessingConfig.settings
    )
    loadPlugin("eccat_qgis")
    startPlugin("eccat_qgis")
    run_dialog("eccat:network", {"INPUT": sample_inputs()["INPUT"]}, "enabled again")


def the_demo_project():
    project.setDirty(False)
    project.read(os.environ["ECCAT_PROJECT"])
    seen["demo"] = {layer.name(): layer.isValid() for layer in project.mapLayers().values()}
    picture(iface.mainWindow(), "demo")


def walk():
    faulthandler.enable(sys.__stderr__)
    try:
        iface.mainWindow().resize(1440, 900)
        for step in (
            install,
            from_the_toolbox,
            in_batch,
            from_the_modeler,
            planning_again,
            options_and_reloading,
            the_demo_project,
        ):
            step()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(500, walk)
