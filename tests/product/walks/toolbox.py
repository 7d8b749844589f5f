"""A first user's walk through desktop QGIS. It runs inside QGIS, started by test_desktop.py.

It saves a picture of each step, and what it saw, in the folder named by ECCAT_WALK.
"""

import os
import threading
from pathlib import Path

import processing
import pyplugin_installer
from processing.core.ProcessingResults import resultsList
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget, QLineEdit, QTableView, QTreeView
from qgis.utils import iface, loadPlugin, startPlugin, unloadPlugin
from walking import FOLDER, pause, picture, seen, walk

registry, project = QgsApplication.processingRegistry(), QgsProject.instance()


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
    nodes = [project.layerTreeRoot().findLayer(each.id()) for each in added]
    seen[f"{name}, groups"] = sorted({node.parent().name() for node in nodes})
    seen[name] = {
        layer.name(): layer.renderer().type() if layer.renderer() else None for layer in added
    }


def install():
    pyplugin_installer.instance().installFromZipFile(os.environ["ECCAT_ZIP"])
    seen["installed"] = sorted(each.name() for each in registry.providerById("eccat").algorithms())
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.findChild(QLineEdit, "searchBox").setText("Dam")
    found, rows = toolbox.findChild(QTreeView).model(), range(9)
    seen["found by Dam"] = "ECCAT" in [found.index(row, 0).data() for row in rows]
    toolbox.findChild(QLineEdit, "searchBox").setText("eccat")
    toolbox.findChild(QTreeView).expandAll()
    iface.messageBar().clearWidgets()


def offered_inputs():
    """The layer that each dialog starts with, while the active one is of no use to any."""
    iface.setActiveLayer(project.mapLayersByName("Dams (synthetic)")[0])
    offered = {}
    for name in ("plan", "steps", "evaluate"):
        dialog = processing.createAlgorithmDialog(f"eccat:{name}")
        layer = project.mapLayer(dialog.mainWidget().wrappers["INPUT"].parameterValue() or "")
        offered[name] = None if layer is None else layer.name()
        dialog.close()
    return offered


def from_the_toolbox():
    run_dialog("eccat:sample", {"OUTPUT": str(FOLDER / "sample.gpkg")}, "sample")
    iface.zoomFull()
    picture(iface.mainWindow(), "sample")
    seen["offered before"] = offered_inputs()
    run_dialog("eccat:plan", sample_inputs(), "plan")
    seen["offered after"] = offered_inputs()
    seen["reports"] = [[each.name, Path(each.filename).name] for each in resultsList.getResults()]
    shown = project.layerTreeRoot().checkedLayers()
    seen["top map layer"] = next(layer.name() for layer in shown if layer.isSpatial())
    picture(iface.mainWindow(), "plan")
    species = iface.showAttributeTable(project.mapLayersByName("Species scores")[0])
    species.resize(1300, 420)
    picture(species, "species")
    species.close()
    plan = project.mapLayersByName("Plan: Whole area, 30%")[0]
    form = iface.getFeatureForm(plan, next(plan.getFeatures("role = 'habitat'")))
    form.show()
    picture(form, "form")
    form.close()
    run_dialog("eccat:evaluate", {"INPUT": plan.id()}, "evaluate")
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


walk(
    install,
    from_the_toolbox,
    in_batch,
    from_the_modeler,
    planning_again,
    options_and_reloading,
    the_demo_project,
)
