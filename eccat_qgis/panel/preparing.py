"""Run the algorithm that prepares a study, on layers of its own, so that the project's may go."""

from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..core.errors import InputError
from ..core.text import tr

STOP_MS = 5000
# A task's context and feedback must outlive it, even if the panel doesn't.
_running: list["Preparing"] = []


class Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, warning: Any) -> None:
        self.warnings.append(warning)

    def reportError(self, error: Any, fatalError: bool = False) -> None:
        self.errors.append(error)


class Preparing:
    """`ended` gets whether it succeeded, unless it is stopped first."""

    def __init__(
        self, algorithm: str, values: dict[str, Any], ended: Callable[[bool], Any]
    ) -> None:
        project: Any = QgsProject.instance()
        registry: Any = QgsApplication.processingRegistry()
        self.context, self.log, self._ended = QgsProcessingContext(), Log(), ended
        self.context.setTransformContext(project.transformContext())
        self._copies: list[Any] = []
        parameters = {name: self._own(value) for name, value in values.items()}
        self.task = QgsProcessingAlgRunnerTask(
            registry.algorithmById(algorithm), parameters, self.context, self.log
        )
        self.task.executed.connect(self._end)
        _running.append(self)
        manager: Any = QgsApplication.taskManager()
        manager.addTask(self.task)

    def stop(self, wait: bool = False) -> None:
        self._ended = bool
        if self in _running:
            self.task.cancel()
            if wait:
                self.task.waitForFinished(STOP_MS)

    def _own(self, value: Any) -> Any:
        if not isinstance(value, QgsVectorLayer):
            return value
        if value.isModified():
            raise InputError(
                tr("{source} has edits that are not saved. Save them first.").format(
                    source=value.name()
                )
            )
        self._copies.append(value.clone())
        return self._copies[-1]

    def _end(self, succeeded: bool, _: Any) -> None:
        _running.remove(self)
        while self._copies:
            sip.delete(self._copies.pop())
        self._ended(succeeded)
