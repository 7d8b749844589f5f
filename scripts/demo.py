"""Run the published study on the sample through qgis_process, and save a project that shows it."""

import os
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication, QgsProject, QgsReferencedRectangle, QgsVectorLayer
from qgis_profile import Profile, sample_inputs

# Each group's layers from the top: the file, the name to show, and whether it starts visible.
GROUPS = {
    "Context": [
        ("sample.gpkg|layername=countries", "Countries (synthetic)", True),
        ("sample.gpkg|layername=rivers", "Rivers (synthetic)", True),
    ],
    "Plans": [
        ("whole_area.gpkg", "Plan: whole area", True),
        ("per_main_basin.gpkg", "Plan: per main basin", False),
        ("agreement.gpkg", "Where the plans agree", False),
        ("summary.gpkg", "Summary", False),
    ],
    "The whole-area plan in detail": [
        ("patches.gpkg", "Patches", False),
        ("countries.gpkg", "Protection by country", False),
        ("species.gpkg", "Species scores", False),
        ("main_basins.gpkg", "Main basins", False),
    ],
    "Preparation": [
        ("links.gpkg", "Links", False),
        ("richness.gpkg", "Rarity-weighted richness", False),
        ("protection.gpkg", "Protection today", False),
    ],
    "Synthetic inputs": [
        ("sample.gpkg|layername=dams", "Dams", False),
        ("sample.gpkg|layername=protected_areas", "Protected areas", False),
        ("sample.gpkg|layername=species_ranges", "Species ranges", False),
        ("sample.gpkg|layername=basins", "Basins", False),
        ("sample.gpkg|layername=traits", "Traits", False),
    ],
}


def run_study(profile: Profile, folder: Path) -> None:
    sample = profile.run("eccat:sample", {"OUTPUT": folder / "sample.gpkg"})["OUTPUT"]
    inputs = sample_inputs(sample)
    study = {
        "network:LINKS": "links.gpkg",
        "protection:OUTPUT": "protection.gpkg",
        "richness:OUTPUT": "richness.gpkg",
        "whole:OUTPUT": "whole_area.gpkg",
        "basins:OUTPUT": "per_main_basin.gpkg",
        "compare:OUTPUT": "agreement.gpkg",
        "compare:SUMMARY_TABLE": "summary.gpkg",
        "compare:REPORT": "comparison.html",
    }
    profile.run("eccat:study", {**inputs, **{name: folder / file for name, file in study.items()}})
    detail = {
        "OUTPUT": "whole_area.gpkg",
        "REPORT": "report.html",
        "PATCHES": "patches.gpkg",
        "COUNTRY_TABLE": "countries.gpkg",
        "SPECIES_TABLE": "species.gpkg",
        "BASIN_TABLE": "main_basins.gpkg",
    }
    profile.run("eccat:plan", {**inputs, **{name: folder / file for name, file in detail.items()}})


def save_project(folder: Path) -> Path:
    project, path = QgsProject(), folder / "eccat_demo.qgz"
    project.setTitle("ECCAT demo on a synthetic region")
    for title, members in GROUPS.items():
        group = project.layerTreeRoot().addGroup(title)
        group.setExpanded(any(visible for _, _, visible in members))
        for source, name, visible in members:
            layer = QgsVectorLayer(f"{folder}/{source}", name, "ogr")
            if not layer.isValid():
                sys.exit(f"{source} is missing")
            node = group.addLayer(project.addMapLayer(layer, False))
            node.setItemVisibilityChecked(visible)
            node.setExpanded(visible and title == "Plans")
    plan = project.mapLayersByName("Plan: whole area")[0]
    project.setCrs(plan.crs())
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(plan.extent().buffered(0.2), plan.crs())
    )
    if not project.write(str(path)):
        sys.exit(project.error())
    project.clear()
    return path


def main(folder: Path, archive: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        profile = Profile(Path(scratch), archive, stock=True)
        run_study(profile, folder)
        os.environ.update(profile.environment)
        application = QgsApplication([], False)
        application.initQgis()
        project = save_project(folder)
    print(f"Project:    {project}\nLayers:     {folder}")
    print(
        f"Report:     {folder / 'report.html'}\nComparison: {folder / 'comparison.html'}",
        flush=True,
    )
    # QGIS can crash while Python takes it apart, after all the work is done.
    os._exit(0)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]))
