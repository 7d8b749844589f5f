"""Collect presences from several sources, and account for the records that give none."""

from collections.abc import Sequence
from typing import Any, Optional

import numpy as np

from ....core.arrays import Array
from ....core.audit import MOST_LOCATED, Audit
from ....core.limits import refuse_too_many_ranges
from ....core.rarity import Ranges, red_list_code, species_key
from ....core.tables.cells import is_missing, text_of
from ....core.tables.coding import Coder
from ....core.text import percent, tr
from ...reading.sources import Source
from .filters import Filter

SPECIES_FIELDS = (
    "species",
    "sci_name",
    "binomial",
    "scientific_name",
    "species_name",
    "taxon",
    "name",
)
CATEGORY_FIELDS = ("category", "redlistCategory", "iucnRedListCategory")


class Presences:
    def __init__(self, audit: Audit) -> None:
        self.audit = audit
        self.names: list[str] = []
        self.category: dict[str, str] = {}
        self.pairs = 0
        self._index: dict[str, int] = {}
        self._units = [np.zeros(0, np.int32)]
        self._species = [np.zeros(0, np.int32)]
        self._recorded: set[int] = set()

    def species(self, cell: Any) -> int:
        """A name's number, the same however it is spaced or capitalised; -1 for a blank."""
        name = " ".join(text_of(cell).split())
        if is_missing(name):
            return -1
        index = self._index.setdefault(species_key(name), len(self.names))
        if index == len(self.names):
            self.names.append(name)
        elif name == name.capitalize():
            self.names[index] = name
        return index

    def recorded(self, species: Sequence[int]) -> None:
        """Note species with a record that passed the filters, whether or not it finds a unit."""
        self._recorded.update(species)

    def add(self, units: Array, species: Array, source: str) -> None:
        self.pairs += len(units)
        refuse_too_many_ranges(self.pairs, source)
        self._units.append(units.astype(np.int32))
        self._species.append(species.astype(np.int32))

    def categorise(self, species: int, cell: Any) -> None:
        if species >= 0 and not is_missing(text_of(cell)):
            self.category.setdefault(species_key(self.names[species]), red_list_code(text_of(cell)))

    def ranges(self, source: str) -> Ranges:
        species = np.concatenate(self._species)
        ranges = Ranges.of(np.concatenate(self._units), species, self.names)
        placed = np.bincount(species, minlength=len(self.names)) > 0
        lost = [index for index in np.flatnonzero(~placed).tolist() if index in self._recorded]
        filtered = [
            index for index in np.flatnonzero(~placed).tolist() if index not in self._recorded
        ]
        self.audit.add_many(
            source,
            tr("repeats of a species in a unit, counted once"),
            self.pairs - len(ranges.unit),
        )
        self.audit.add_named(
            source,
            tr("species with no record in any unit, left out"),
            [self.names[i] for i in lost],
            True,
        )
        self.audit.add_named(
            source,
            tr("species whose records were all filtered, left out"),
            [self.names[i] for i in filtered],
        )
        return ranges


class Rows:
    """The rows of one table or point layer, narrowed step by step with each loss counted."""

    def __init__(
        self, source: Source, presences: Presences, names: Coder, points: Optional[Array] = None
    ) -> None:
        self.source, self.presences, self.points = source, presences, points
        self.species = np.array([*map(presences.species, names.values)], np.int32)[names.codes]
        self.kept = np.ones(len(self.species), bool)
        self.drop(self.species < 0, tr("no species name, dropped"))

    def apply(
        self, filters: Sequence[Filter], coders: Sequence[Coder], category: Optional[Coder]
    ) -> None:
        for each, coder in zip(filters, coders):
            for code, cell in enumerate(coder.values):
                if each.reason(cell):
                    self.drop(coder.codes == code, each.reason(cell))
        self.presences.recorded(np.flatnonzero(np.bincount(self.species[self.kept])).tolist())
        if category:
            values, example = category.values, np.full(len(self.presences.names), -1)
            example[self.species[self.kept]] = category.codes[self.kept]
            for species in np.flatnonzero(example >= 0).tolist():
                self.presences.categorise(species, values[example[species]])

    def drop(
        self, flagged: Array, reason: str, serious: bool = False, labels: Optional[Coder] = None
    ) -> None:
        rows = np.flatnonzero(flagged & self.kept)
        if serious:
            reason = tr("{reason} ({share} of the rows kept)").format(
                reason=reason, share=percent(len(rows) / max(self.kept.sum(), 1))
            )
        self.kept[rows] = False
        values = labels.values if labels and len(rows) else []
        cases = [
            (
                text_of(values[labels.codes[row]])
                if labels
                else tr("row {row}").format(row=row + 1),
                self._place(row),
            )
            for row in rows[:MOST_LOCATED].tolist()
        ]
        self.presences.audit.add_many(self.source.name, reason, len(rows), cases, serious)

    def _place(self, row: int) -> Optional[tuple[float, float]]:
        if self.points is None or not (np.abs(self.points[row]) <= (360, 90)).all():
            return None
        return float(self.points[row, 0]), float(self.points[row, 1])
