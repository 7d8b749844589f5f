"""One run of an algorithm: its parameter values, inputs, audit and outputs."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, Optional

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QVariant

from .. import assets
from ..core.audit import Audit
from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import number, tr
from ..gis.compat import OPTIONAL
from ..gis.merging import merged
from ..gis.opening import Opener, listed, plain_value
from ..gis.outputs import Outputs
from ..gis.product import Product
from ..gis.record import Record, read_record
from ..gis.results import audit_table
from ..gis.sources import Source
from ..gis.styles import VERMILION, Style, marker, plain
from ..gis.table import Table
from ..gis.units import ID_FIELDS, UnitLayer

LAYER_PARAMETERS = ("source", "multilayer")


class Feedback(Progress):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self.feedback, self.shown = feedback, 0.0

    def cancelled(self) -> bool:
        return self.feedback.isCanceled()

    def show(self, fraction: float) -> None:
        # Never backwards, and not so often that the signals slow the work.
        if fraction >= self.shown + 0.001:
            self.shown = fraction
            self.feedback.setProgress(100 * fraction)

    def info(self, message: str) -> None:
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self.feedback.pushWarning(message)


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        progress: Progress,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.progress = (
            algorithm,
            parameters,
            context,
            progress,
        )
        self.audit, self.record = Audit(), Record()
        self.opener = Opener(context, progress, self.text("ENCODING"))
        self.outputs = Outputs(algorithm, parameters, context)
        self._pending: list[tuple[str, Table, Optional[Style]]] = []

    def given(self, name: str) -> bool:
        """Whether the parameter has a value, its default included."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        values = (plain_value(self.parameters.get(name), self.context), definition.defaultValue())
        return any(not _is_blank(value) for value in values)

    def text(self, name: str) -> str:
        return (
            self.algorithm.parameterAsString(self.parameters, name, self.context)
            if self.given(name)
            else ""
        )

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def optional_number(self, name: str) -> Optional[float]:
        return self.number(name) if self.given(name) else None

    def numbers(self, name: str) -> list[float]:
        """A list such as "10, 20, 30"."""
        try:
            values = [
                float(word) for word in self.text(name).replace(",", " ").replace(";", " ").split()
            ]
        except ValueError:
            values = []
        if not values or not all(0 <= value < float("inf") for value in values):
            message = tr(
                "{name} must be a list of numbers of zero or more, such as 10, 20, 30. It is "
                "{value}."
            )
            raise InputError(message.format(name=name, value=f"“{self.text(name)}”"))
        return sorted(set(values))

    def choice(self, name: str) -> int:
        return (
            self.algorithm.parameterAsEnum(self.parameters, name, self.context)
            if self.given(name)
            else 0
        )

    def choices(self, name: str) -> list[int]:
        return self.algorithm.parameterAsEnums(self.parameters, name, self.context)

    def switch(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def fields(self, name: str) -> list[str]:
        value = plain_value(self.parameters.get(name), self.context)
        values = [] if _is_blank(value) else [value] if isinstance(value, str) else value
        return [part for each in values for part in each.split(";") if part]

    def values(self, name: str) -> list[Any]:
        return listed(self.parameters.get(name), self.context) if self.given(name) else []

    def source(self, name: str) -> Source:
        return self.opener.one(self.values(name)[0])

    def sources(self, name: str, tables: bool = True) -> list[Source]:
        return [source for value in self.values(name) for source in self.opener.all(value, tables)]

    def record_of(self, value: Any) -> Record:
        return read_record(self.opener.layer(value), self.opener.file(value)[0])

    def units(self, progress: Progress, usual_ids: Sequence[str] = ID_FIELDS) -> UnitLayer:
        """The INPUT layer, joined by any further files of units."""
        sources = self.sources("INPUT") + self.sources("MORE_INPUTS")
        if not self.algorithm.parameterDefinition("MORE_INPUTS"):
            sources = [self.source("INPUT")] if len(sources) > 1 else sources
        self.record = self.record_of(self.values("INPUT")[0])
        return self.units_of(sources, progress, usual_ids)

    def units_of(
        self, sources: list[Source], progress: Progress, usual_ids: Sequence[str] = ID_FIELDS
    ) -> UnitLayer:
        share, context = 1 / len(sources), self.context.transformContext()
        tables = [
            each.load(progress.part(index * share, (index + 1) * share))
            for index, each in enumerate(sources)
        ]
        table = merged(tables, context)
        remedy = (
            tr("Set the id field (ID_FIELD).")
            if self.algorithm.parameterDefinition("ID_FIELD")
            else tr("Run Build the network on it first.")
        )
        id_field = table.pick(self.text("ID_FIELD"), usual_ids, remedy)
        layer = UnitLayer(table, id_field, all(each.typed for each in sources), context, self.audit)
        message = tr("{source}: {count} units. Id field: {field}")
        progress.info(message.format(source=table.name, count=number(len(table)), field=id_field))
        return layer

    def wanted(self, name: str) -> bool:
        return self.outputs.wanted(name)

    def put(self, name: str, table: Table, style: Optional[Style] = None) -> None:
        """Hand over a layer, to be written once all the work has succeeded."""
        if self.wanted(name):
            self._pending.append((name, table, style))

    def full_record(self) -> Record:
        """The input's record, with this run added."""
        step = {
            "algorithm": self.algorithm.id() or self.algorithm.name(),
            "version": assets.version(),
            "parameters": dict(self._settings()),
        }
        record = self.record.with_findings(self.audit.findings)
        record.steps = [*record.steps, step]
        return record

    def begin(self) -> None:
        # A model runs its steps without checking their parameters.
        for each in self.algorithm.parameterDefinitions():
            if (
                each.type() in LAYER_PARAMETERS
                and not each.flags() & OPTIONAL
                and not self.values(each.name())
            ):
                raise InputError(
                    tr("{name} is required.").format(name=f"{each.description()} ({each.name()})")
                )
        names = [
            each.name()
            for each in self.algorithm.parameterDefinitions()
            if each.type() in LAYER_PARAMETERS
        ]
        self.outputs.check(
            [self.opener.occupies(value) for name in names for value in self.values(name)]
        )

    def finish(self, progress: Progress) -> dict[str, Any]:
        self.audit.log(progress)
        self.put("AUDIT", audit_table(self.audit), plain(lambda: marker(VERMILION, "diamond")))
        record, done = self.full_record(), 0
        total = sum(len(table) + 1 for _, table, _ in self._pending)
        for name, table, style in self._pending:
            progress.info(tr("Writing: {name}").format(name=table.name))
            self.outputs.layer(
                name,
                Product(table, style, record),
                progress.part(done / total, (done + len(table)) / total),
            )
            done += len(table) + 1
        progress.step(1.0)
        return self.outputs.commit()

    def close(self) -> None:
        self.outputs.staging.discard()
        self.opener.close()

    def _settings(self) -> Iterator[tuple[str, str]]:
        definitions: list[Any] = self.algorithm.parameterDefinitions()
        for definition in definitions:
            name = definition.name()
            if definition.isDestination() or not self.given(name):
                continue
            if definition.type() in LAYER_PARAMETERS:
                # Names only: a source can hold a password, and a path says too much.
                yield name, " + ".join(map(self._layer_name, self.values(name)))
            elif definition.type() == "enum" and definition.allowMultiple():
                yield name, ",".join(map(str, self.choices(name)))
            elif definition.type() == "enum":
                yield name, f"{self.choice(name)} ({definition.options()[self.choice(name)]})"
            elif definition.type() == "number":
                yield name, f"{self.number(name):.12g}"
            elif definition.type() == "boolean":
                yield name, str(self.switch(name)).lower()
            else:
                yield (
                    name,
                    ",".join(self.fields(name))
                    if definition.type() == "field"
                    else self.text(name),
                )

    def _layer_name(self, value: Any) -> str:
        (path, table), layer = self.opener.file(value), self.opener.layer(value)
        if path or layer is None:
            return Path(path).name + (f" ({table})" if table else "")
        return layer.name()


def _is_blank(value: Any) -> bool:
    return (
        value is None
        or isinstance(value, QVariant)
        or (isinstance(value, (str, list, tuple)) and not value)
    )
