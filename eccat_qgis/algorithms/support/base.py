"""What all the algorithms share: declaring, checking, running and failing cleanly."""

from html import escape
from typing import Any, Optional

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ... import assets
from ...core.errors import Cancelled, EccatError
from ...core.progress import Progress
from ...core.text import tr
from ...gis.compat import POINTS, ProcessingException
from . import builders
from .arguments import LAYER_PARAMETERS
from .builders import Parameter
from .run import Done, Feedback, Run

START, STEPS, FURTHER, MODELS = "start", "steps", "further", "models"
# The share of the progress bar that comes before the outputs are written.
WORK = 0.85


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `key` and `section`, and writes the methods that raise below."""

    key = ""
    section = STEPS

    def explanation(self) -> list[str]:
        """The paragraphs of the help; the first is also the tooltip."""
        raise NotImplementedError

    def declared(self) -> list[Parameter]:
        raise NotImplementedError

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        """Outputs that are numbers or text."""
        return []

    def work(self, run: Run, progress: Progress) -> Done:
        """Call the steps, and hand their results to the run."""
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def groupId(self) -> str:
        return self.section

    def group(self) -> str:
        return section_name(self.section)

    def shortDescription(self) -> str:
        return self.explanation()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.explanation())

    def tags(self) -> list[str]:
        return tr("conservation,protected,river,basin,species,30x30").split(",")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(assets.RESOURCES / "icon.svg")

    def createInstance(self) -> "Algorithm":
        return type(self)()

    def initAlgorithm(self, configuration: Optional[dict[str, Any]] = None) -> None:  # type: ignore[override]
        for parameter in self.declared():
            self.addParameter(parameter)
        for figure in self.figures():
            self.addOutput(figure)

    def checkParameterValues(
        self, parameters: dict[Any, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """As QGIS does, but leaving layers to the readers, which open more and explain better."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            name = f"{definition.description()} ({definition.name()})"
            is_layer = definition.type() in LAYER_PARAMETERS
            if not is_layer and not definition.checkValueIsAcceptable(value, context):
                return False, _complaint(definition, name, value)
        return True, ""

    def processAlgorithm(  # type: ignore[override]
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: Optional[QgsProcessingFeedback],
    ) -> dict[str, Any]:
        progress, run = Feedback(feedback or QgsProcessingFeedback()), None
        try:
            run = Run(self, parameters, context, progress)
            run.begin()
            return run.finish(self.work(run, progress.part(0, WORK)), progress.part(WORK, 1))
        except EccatError as error:
            message = str(error)
        except Cancelled:
            message = tr("Cancelled. Nothing was written.")
        except MemoryError:
            message = tr("Out of memory. Close other programs, or plan a smaller region.")
        finally:
            if run:
                run.close()
        raise ProcessingException(message)


def section_name(section: str) -> str:
    names = {
        START: tr("1. Start here"),
        STEPS: tr("2. Step by step"),
        FURTHER: tr("3. Go further"),
        MODELS: tr("4. Models"),
    }
    return names[section]


def audit_output() -> Parameter:
    text = tr(
        "Points at the records that were dropped, repaired or not matched, with the reason. "
        "The counts are complete; up to 1,000 records are located for each reason."
    )
    return builders.sink("AUDIT", tr("Audit"), text, POINTS, by_default=False)


def encoding_parameter() -> list[Parameter]:
    text = tr(
        "For CSV files that are not Unicode, such as cp1251 for Cyrillic. If empty, they are "
        "read as Western European (cp1252), with a warning."
    )
    return builders.advanced(builders.words("ENCODING", tr("Text encoding"), text))


def _complaint(definition: Any, name: str, value: Any) -> str:
    if value is None or value == "":
        return tr("{name} is required.").format(name=name)
    if definition.type() not in ("number", "enum"):
        return tr("{name} can't be {value}.").format(name=name, value=value)
    least, most = (
        (0, len(definition.options()) - 1)
        if definition.type() == "enum"
        else (definition.minimum(), definition.maximum())
    )
    message = tr("{name} must be a number from {least} to {most}, not {value}.")
    return message.format(
        name=name, least=f"{least:.10g}", most=f"{most:.10g}" if most < 1e300 else "∞", value=value
    )
