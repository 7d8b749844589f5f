"""One run of an algorithm: its inputs, audit and outputs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Optional

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from .. import assets
from ..core.audit import Audit
from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import number, tr
from ..gis.compat import OPTIONAL
from ..gis.merging import merged
from ..gis.opening import Opener, only
from ..gis.outputs import Outputs
from ..gis.product import Product
from ..gis.record import Record, read_record
from ..gis.results import audit_table
from ..gis.sources import Source
from ..gis.styles import VERMILION, Style, marker, plain
from ..gis.table import Table
from ..gis.units import ID_FIELDS, UnitLayer
from .values import Values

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


class Job(Values):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        progress: Progress,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.audit, self.record = Audit(), Record()
        self.opener = Opener(context, progress, self.text("ENCODING"))
        self.outputs = Outputs(algorithm, parameters, context)
        self._pending: list[tuple[str, Product]] = []

    def source(self, name: str) -> Source:
        return only(self.sources(name), name)

    def sources(self, name: str, tables: bool = True) -> list[Source]:
        return [source for value in self.values(name) for source in self.opener.all(value, tables)]

    def record_of(self, value: Any) -> Record:
        return read_record(self.opener.layer(value), self.opener.file(value)[0])

    def units(self, progress: Progress, usual_ids: Sequence[str] = ID_FIELDS) -> UnitLayer:
        """The INPUT layer, joined by any further files of units."""
        merges = self.algorithm.parameterDefinition("MORE_INPUTS")
        sources = (
            self.sources("INPUT") + self.sources("MORE_INPUTS")
            if merges
            else [self.source("INPUT")]
        )
        self.record = self.record_of(self.values("INPUT")[0])
        return self.units_of(sources, progress, usual_ids)

    def units_of(
        self, sources: list[Source], progress: Progress, usual_ids: Sequence[str] = ID_FIELDS
    ) -> UnitLayer:
        context = self.context.transformContext()
        table = merged([source.load(part) for source, part in progress.each(sources)], context)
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

    def put(
        self, name: str, table: Table, style: Optional[Style] = None, beneath: bool = False
    ) -> None:
        """Hand over a layer, to be written once all the work has succeeded."""
        if self.wanted(name):
            self._pending.append((name, Product(table, style, Record(), beneath)))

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
        layers = [
            each
            for each in self.algorithm.parameterDefinitions()
            if each.type() in LAYER_PARAMETERS
        ]
        for each in layers:
            if not each.flags() & OPTIONAL and not self.values(each.name()):
                name = f"{each.description()} ({each.name()})"
                raise InputError(tr("{name} is required.").format(name=name))
        values = [value for each in layers for value in self.values(each.name())]
        self.outputs.check([self.opener.occupies(value) for value in values])

    def finish(self, progress: Progress) -> dict[str, Any]:
        self.audit.log(progress)
        if self.wanted("AUDIT"):
            self.put("AUDIT", audit_table(self.audit), plain(lambda: marker(VERMILION, "diamond")))
        record, done = self.full_record(), 0
        total = sum(len(product.table) + 1 for _, product in self._pending)
        for name, product in self._pending:
            progress.info(tr("Writing: {name}").format(name=product.table.name))
            start, done = done, done + len(product.table) + 1
            self.outputs.layer(
                name, replace(product, record=record), progress.part(start / total, done / total)
            )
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
            else:
                yield name, self.spelled_out(definition)

    def _layer_name(self, value: Any) -> str:
        (path, table), layer = self.opener.file(value), self.opener.layer(value)
        if path or layer is None:
            return Path(path).name + (f" ({table})" if table else "")
        return layer.name()
