"""The study file as an output."""

from pathlib import Path

from qgis.core import QgsProcessingParameterFileDestination

from ...core.errors import OutputError
from ...core.progress import Progress
from ...core.scenario import Scenario
from ...core.text import tr
from ...gis.writing.failures import writing_to
from ...gis.writing.study_tables import is_study_file, read_tables
from ...steps.study import Study
from ...steps.study_file import scenarios_for, write_study
from . import builders
from .builders import Parameter
from .run import Done, Run


def study_output() -> Parameter:
    text = tr(
        "A GeoPackage to open in the planning panel. If it is a study already, its scenarios are "
        "kept."
    )
    output = QgsProcessingParameterFileDestination("OUTPUT", tr("Study"), "GeoPackage (*.gpkg)")
    return builders.explained(output, text)


def study_path(run: Run) -> Path:
    """Checked before the work."""
    path = run.outputs.path("OUTPUT")
    if path.suffix.lower() != ".gpkg":
        raise OutputError(tr("A study is a GeoPackage. End its name with .gpkg."))
    if is_study_file(path):
        read_tables(path)
    return path


def hand_over_study(
    run: Run, path: Path, study: Study, first: Scenario, for_all: bool, progress: Progress
) -> Done:
    """`for_all` is as in `scenarios_for`."""
    progress.info(tr("Writing: {name}").format(name=path.name))
    scenarios, record = scenarios_for(path, first, for_all, progress), run.record(study.layer)
    with writing_to(path):
        write_study(study, scenarios, record, run.outputs.staging.path_for(path), progress)
    return Done(study.layer)
