"""Take a scenario out of the panel: as a report, a print layout, a layer or a command."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Optional

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QWidget
from qgis.utils import iface

from .. import assets
from ..core.problem import Options
from ..core.text import file_name, tr
from ..core.wording import plan_title
from ..gis.cartography.layouts import Sheet
from ..gis.record import Record
from ..gis.writing.failures import writing_to
from ..gis.writing.files import write_file
from ..gis.writing.fitting import format_of
from ..gis.writing.open_layers import Target, layers_on
from ..gis.writing.staging import Staging
from ..gis.writing.study_tables import is_study_file
from ..steps.drafting import renamed
from ..steps.evaluating import report_on, score_solved
from ..steps.printing import add_to_project, make_sheet
from ..steps.solving import Draft, SolvedPlan, diagnosed, finished, plan_layer
from ..steps.study_file import StudyFile
from .answers import options_for
from .command import as_line, command_for
from .desk import Desk
from .lane import Job, Lane
from .widgets import button, row


class Sharing(QWidget):
    """`told` gets a line on what was done, and whether that is a failure."""

    told = pyqtSignal(str, bool)
    stateChanged = pyqtSignal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self.lane = Lane(lambda reason: self.told.emit(reason, True), self.stateChanged.emit)
        self.buttons = [
            button("report", tr("Report"), "mActionNewReport", self._ask_for_report, labelled=True),
            button("layout", tr("Layout"), "mActionNewLayout", self.make_layout, labelled=True),
            button(
                "export", tr("Save the plan as a layer"), "mActionFileSaveAs", self._ask_for_layer
            ),
            button(
                "command", tr("Copy the qgis_process command"), "mActionEditCopy", self.copy_command
            ),
        ]
        row(*self.buttons[:2], None, *self.buttons[2:], parent=self)
        for signal in (desk.planChanged, self.stateChanged):
            signal.connect(self._follow)

    def make_report(self, path: Path) -> None:
        self._start(partial(_reporting, path), self._open_report)

    def make_layout(self) -> None:
        layers = Path(QgsProcessingUtils.generateTempFilename("layers.gpkg"))
        self._start(partial(_printing, layers), self._open_layout)

    def save_layer(self, path: Path) -> None:
        project: Any = QgsProject.instance()
        if is_study_file(path) or layers_on(project.mapLayers().values(), [Target(path)]):
            message = tr("{file} is a study, or is open in the project. Pick another file name.")
            self.told.emit(message.format(file=path.name), True)
        else:
            self._start(partial(_exporting, path), self._load_layer)

    def copy_command(self) -> None:
        desk, draft = self.desk, self.desk.settled
        words, tables = command_for(desk.file, desk.scenario, options_for(desk.book.current))
        message = tr("The command is on the clipboard.")
        if draft is not None and draft.solution.status in ("time limit", "heuristic"):
            message += " " + tr(
                "This search was cut short, so another run may end on another plan."
            )

        def copy(_: Any) -> None:
            clipboard: Any = QApplication.clipboard()
            clipboard.setText(as_line(words))
            self.told.emit(message, False)

        self.lane.start(lambda _: [desk.saver.add_tables(tables).result()], copy)

    def _start(self, make: Any, deliver: Any) -> None:
        desk, draft = self.desk, self.desk.settled
        if draft is not None:
            draft, options = renamed(draft, desk.scenario.name), options_for(desk.book.current)
            self.lane.start(
                lambda job: make(_finished(desk.file, draft, options, job), job), deliver
            )

    def _follow(self) -> None:
        for each in self.buttons:
            each.setEnabled(self.desk.settled is not None and not self.lane.is_busy)
        if self.desk.study.ranges is None:
            self.buttons[0].setEnabled(False)
            self.buttons[0].setToolTip(tr("A report needs species, and this study has none."))

    def _ask_for_report(self) -> None:
        path = self._ask(tr("Report"), tr("HTML files"), ".html")
        if path:
            self.make_report(path)

    def _ask_for_layer(self) -> None:
        path = self._ask(tr("Save the plan as a layer"), "GeoPackage", ".gpkg")
        if path:
            self.save_layer(path)

    def _ask(self, title: str, kind: str, suffix: str) -> Optional[Path]:
        dialog = QFileDialog(
            self.window(), title, str(self.desk.file.path.parent), f"{kind} (*{suffix})"
        )
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        dialog.selectFile(file_name(plan_title(self.desk.scenario)) + suffix)
        path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        if path and path.suffix.lower() != suffix:
            self.told.emit(tr("End the name with {suffix}.").format(suffix=suffix), True)
            return None
        return path

    def _open_report(self, path: Path) -> None:
        self.told.emit(tr("Saved as {file}.").format(file=path.name), False)
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

    def _open_layout(self, sheet: Sheet) -> None:
        project: Any = QgsProject.instance()
        layout = add_to_project(sheet, project)
        shutil.rmtree(sheet.file.parent, ignore_errors=True)
        iface.openLayoutDesigner(layout)

    def _load_layer(self, saved: tuple[Path, str]) -> None:
        (path, title), project = saved, QgsProject.instance()
        layer = project.addMapLayer(QgsVectorLayer(str(path), title, "ogr"), False)
        # Switched off, or it would hide the plans that follow.
        project.layerTreeRoot().insertLayer(0, layer).setItemVisibilityChecked(False)
        self.told.emit(tr("Saved as {file}.").format(file=path.name), False)


def _finished(file: StudyFile, draft: Draft, options: Options, job: Job) -> SolvedPlan:
    """Its record ends with the step that would make it again."""
    plan = finished(diagnosed(draft, options, job), file.study, job)
    words = command_for(file, draft.posed.scenario, options)[0][3:-1]
    # Names only, as in the record of any run.
    given = dict(word[2:].replace(str(file.path), file.path.name).split("=", 1) for word in words)
    step = {"algorithm": "eccat:solve", "version": assets.version(), "parameters": given}
    record: Record = plan.layer.record.with_findings(plan.layer.audit.findings)
    plan.layer.record = replace(record, steps=[*record.steps, step])
    return plan


def _reporting(path: Path, plan: SolvedPlan, job: Job) -> Iterator[Path]:
    report = report_on(score_solved(plan, job), plan.layer.record, job)
    with _staged(path, job) as staged:
        staged.write_text(report, encoding="utf-8")
    yield path


def _printing(layers: Path, plan: SolvedPlan, job: Job) -> Iterator[Sheet]:
    posed = plan.posed
    yield make_sheet(posed.study, posed.scenario, plan.headlines, plan.layer.record, layers, job)


def _exporting(path: Path, plan: SolvedPlan, job: Job) -> Iterator[tuple[Path, str]]:
    styled = replace(plan_layer(plan), record=plan.layer.record).fitted(format_of(".gpkg"), job)
    with _staged(path, job) as staged:
        write_file(styled.table, staged, path.stem, job)
        styled.store_style(staged, path.stem)
    yield path, styled.table.name


@contextmanager
def _staged(path: Path, job: Job) -> Iterator[Path]:
    staging = Staging()
    try:
        with writing_to(path):
            yield staging.path_for(path)
        job.check()
        staging.commit()
    finally:
        staging.discard()
