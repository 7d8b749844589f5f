"""How a layer was made, kept in its metadata for people to read and for later steps to use."""

import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from pathlib import Path
from typing import Any, Optional

import numpy as np
from qgis.core import QgsLayerMetadata, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from .. import assets
from ..core.arrays import Indices, Mask
from ..core.audit import Finding
from ..core.text import tr
from ..core.wording import proof_line

FORMAT = 1
PREFIX = "ECCAT record: "
FIELD_RULES = ("cost_field", "value_field")


@dataclass(frozen=True)
class Record:
    """`steps` are the algorithms run, with their parameters. `goal` and `solution` are a plan's."""

    steps: list[dict[str, Any]] = field(default_factory=list)
    findings: list[dict[str, Any]] = field(default_factory=list)
    goal: dict[str, Any] = field(default_factory=dict)
    solution: dict[str, Any] = field(default_factory=dict)

    @property
    def field_rules(self) -> list[str]:
        """The keys of the goal that name a field of the layer."""
        return [key for key in FIELD_RULES if self.goal.get(key)]

    def with_findings(self, findings: Sequence[Finding]) -> "Record":
        new = [
            {
                "source": each.source,
                "reason": each.reason,
                "count": each.count,
                "examples": [name for name, _ in each.cases[:5] if name],
            }
            for each in findings
        ]
        return replace(self, findings=_united(self.findings, new))

    def with_steps(self, steps: Sequence[dict[str, Any]]) -> "Record":
        return replace(self, steps=_united(self.steps, steps))

    def values_of(self, parameter: str) -> list[str]:
        """What each step that took this parameter was given."""
        given = (step["parameters"] for step in self.steps)
        return [parameters[parameter] for parameters in given if parameter in parameters]

    def metadata(self, title: str) -> QgsLayerMetadata:
        metadata = QgsLayerMetadata()
        metadata.setTitle(title)
        metadata.setType("dataset")
        lines = [tr("Made by ECCAT for QGIS {version}.").format(version=assets.version())]
        if self.solution:
            lines.append(proof_line(self.solution))
        steps = [
            f"{step['algorithm']} ({step['version']}): "
            + ", ".join(f"{name}={value}" for name, value in step["parameters"].items())
            for step in self.steps
        ]
        metadata.setAbstract("\n".join(lines + steps))
        metadata.setHistory([*steps, PREFIX + json.dumps({"format": FORMAT, **vars(self)})])
        return metadata


def read_record(layer: Optional[QgsVectorLayer], path: str) -> Record:
    """The record in a layer's metadata, or in the .qmd file beside it; empty if there is none."""
    history = [] if layer is None else list(layer.metadata().history())
    sidecar = Path(path).with_suffix(".qmd") if Path(path).name else None
    if (
        sidecar
        and sidecar.is_file()
        and sidecar.suffix != Path(path).suffix
        and not path.lower().endswith(".gpkg")
    ):
        document, stored = QDomDocument(), QgsLayerMetadata()
        document.setContent(sidecar.read_text(encoding="utf-8", errors="replace"))
        stored.readMetadataXml(document.documentElement())
        history += stored.history()
    for line in history:
        if line.startswith(PREFIX):
            try:
                saved = json.loads(line[len(PREFIX) :])
                return Record(saved["steps"], saved["findings"], saved["goal"], saved["solution"])
            except (ValueError, KeyError, TypeError):
                continue
    return Record()


def fingerprint(labels: Sequence[Any], chosen: Mask) -> int:
    """Changes when a plan is edited, but not when it is sorted or saved in another format."""
    return sum(_checksums(compress(labels, chosen.tolist())))


def links_fingerprint(labels: Sequence[Any], links: Indices) -> int:
    """Changes when a link does, whatever their order and direction."""
    codes = np.fromiter(_checksums(labels), np.uint64, len(labels))
    return int((codes[links[:, 0]] * codes[links[:, 1]] % np.uint64(2**32 - 5)).sum())


def _checksums(labels: Iterable[Any]) -> Iterator[int]:
    return map(zlib.crc32, map(str.encode, map(str, labels)))


def _united(old: list[dict[str, Any]], new: Sequence[dict[str, Any]]) -> list[dict[str, Any]]:
    return old + [each for each in new if each not in old]
