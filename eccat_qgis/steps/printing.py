"""Make a plan ready to print, and add that page to a project."""

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsPrintLayout, QgsProject

from .. import assets
from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import tr, unused_name
from ..core.wording import goal_name, plan_title, rules_in_words
from ..gis.cartography.layer_tree import new_group
from ..gis.cartography.layouts import Sheet, lay_out, sheet_layers
from ..gis.cartography.maps import Atlas, Backdrop
from ..gis.cartography.styles import plan_legend
from ..gis.record import Record
from ..gis.writing.failures import writing_to
from ..gis.writing.files import write_file
from ..gis.writing.result_tables import printed_plan
from ..gis.writing.styled_table import StyledTable
from ..report.glance import key_figures
from .backdrop_layers import backdrop_layers
from .evaluating import ScoredPlan

CREDITED = ("PROTECTED", "SPECIES", "SPECIES_RASTERS", "RIVERS", "COUNTRIES")


def make_sheet(
    plan: ScoredPlan, record: Record, title: str, credits: str, file: Path, progress: Progress
) -> Sheet:
    """The `file` is a GeoPackage to make for the map's layers."""
    if not plan.layer.is_mappable:
        message = tr("{source} has no shapes with a CRS to draw. Plan with the basins' polygons.")
        raise InputError(message.format(source=plan.layer.name))
    headlines, scenario = plan.headlines, plan.scenario
    atlas = Atlas(plan.layer, Backdrop(), progress.part(0, 0.5))
    crs, extent = atlas.project.crs, atlas.settings.extent()
    if atlas.project.failed:
        crs, extent = (
            plan.layer.table.crs,
            QgsGeometry.collectGeometry(plan.layer.shapes()).boundingBox(),
        )
    table = printed_plan(plan.evaluation, plan.layer).copy(plan_title(scenario))
    layers = {
        **backdrop_layers(plan.study, progress.part(0.5, 0.7)),
        "plan": StyledTable(table, plan_legend()),
    }
    for (name, layer), part in progress.part(0.7, 1).each(list(layers.items())):
        with writing_to(file):
            write_file(layer.table, file, name, part, append=file.exists())
            layer.store_style(file, name)
    return Sheet(
        title or plan_title(scenario),
        " ".join([f"{goal_name(scenario.goal)}.", *headlines.verdict]),
        key_figures(headlines),
        " ".join([*headlines.standing, headlines.assumption]),
        " ".join(rules_in_words(scenario, bool(plan.evaluation.targets.any()))),
        _credits(plan, record, credits),
        file,
        {name: each.table.name for name, each in layers.items()},
        crs,
        extent,
        atlas.project.has_scale,
    )


def add_to_project(sheet: Sheet, project: QgsProject) -> QgsPrintLayout:
    """Its layers are attached to the project, so the page stays as it is whatever comes next."""
    kept = Path(project.createAttachedFile("layout.gpkg"))
    with writing_to(kept):
        shutil.copyfile(sheet.file, kept)
    manager: Any = project.layoutManager()
    name = unused_name(sheet.title, [each.name() for each in manager.layouts()])
    layers, group = (
        sheet_layers(sheet, kept),
        new_group(project, tr("Layout: {name}").format(name=name), on_top=False),
    )
    group.setItemVisibilityChecked(False)
    for layer in layers:
        group.addLayer(project.addMapLayer(layer, False))
    group.setExpanded(False)
    layout = lay_out(sheet, layers, project)
    layout.setName(name)
    manager.addLayout(layout)
    return layout


def _credits(plan: ScoredPlan, record: Record, given: str) -> str:
    """The inputs by name, since only their user can know how each is to be cited."""
    names = [
        *record.values_of("INPUT")[:1],
        *(each for key in CREDITED for each in record.values_of(key)),
    ]
    if plan.layer.table.find("HYBAS_ID"):
        names.insert(0, "HydroBASINS (Lehner and Grill 2013)")
    inputs = tr("Data: {sources}.").format(sources="; ".join(dict.fromkeys(names))) * bool(names)
    made = tr("Made with ECCAT for QGIS {version}, by the method of Mao et al., IJCAI 2025.")
    return " ".join(filter(None, [given.strip(), inputs, made.format(version=assets.version())]))
