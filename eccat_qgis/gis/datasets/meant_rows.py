"""The rows of a source of locks or barriers that its own yes/no column does not rule out."""

from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import compress
from typing import Optional

import numpy as np
from qgis.core import QgsRectangle

from ...core.arrays import Mask
from ...core.audit import Audit
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.cells import column_key, is_missing
from ...core.tables.flags import LOCKED_IN, LOCKED_OUT, answer, is_yes_or_no
from ...core.tables.names import words_in
from ...core.text import examples, tr
from ..reading.marking import marked_rows
from ..reading.sources import Chunk, Source
from .descriptive import could_count, filled, mostly
from .locating import Location


class Mark(Enum):
    """Each with the names of a column that says which rows are meant."""

    BARRIER = ("barrier", "barriers", "is_barrier", "ec_barrier", "dam", "is_dam", "has_dam")
    LOCKED_IN = ("locked_in", "lock_in")
    LOCKED_OUT = ("locked_out", "lock_out")


EITHER_LOCK = ("locked", "lock", "is_locked", "ec_lock")
# Words in the names of ids and measurements, which may be 0 or 1 by chance.
NO_FLAGS = frozenset(["id", "fid", "km", "down", "rwr", "cost", "height", "length", "depth"])
CODES = {Mark.LOCKED_IN: LOCKED_IN, Mark.LOCKED_OUT: LOCKED_OUT}
SIDES = {Mark.LOCKED_IN: "in", Mark.LOCKED_OUT: "out"}


class SomeRows(Source):
    """The marked rows of another source."""

    def __init__(self, whole: Source, kept: Mask) -> None:
        super().__init__(whole.name, whole.fields)
        self.whole, self.kept, self.rows = whole, kept, np.flatnonzero(kept)
        self.wkb_type, self.crs, self.decimal_mark = whole.wkb_type, whole.crs, whole.decimal_mark

    def row_number(self, row: int) -> int:
        return int(self.rows[row]) + 1

    def chunks(
        self,
        names: Sequence[str],
        progress: Progress,
        geometry: bool = False,
        within: Optional[QgsRectangle] = None,
    ) -> Iterator[Chunk]:
        done = 0
        for columns, shapes in self.whole.chunks(names, progress, geometry):
            kept = self.kept[done : done + len(shapes or columns[0])].tolist()
            done += len(kept)
            yield [list(compress(each, kept)) for each in columns], list(compress(shapes, kept))


def meant_rows(
    source: Source, location: Location, mark: Mark, audit: Audit, progress: Progress
) -> Source:
    field = _flag_field(source, location, mark)
    if field is None:
        _doubt_other_flags(source, location, mark, progress)
        return source
    message = tr("{source}: field that says which rows are meant: {field}")
    progress.info(message.format(source=source.name, field=field))
    # Read with the geometry, the rows come in the order in which they will be read again.
    table = source.load(progress, [field], geometry=not location.fields)
    if mark in SIDES and _holds_sides(table.texts(field)):
        kept = np.array([_side(text) == SIDES[mark] for text in table.texts(field)], bool)
    else:
        kept = marked_rows(table, field, CODES.get(mark), audit, table.where(field))
    reason = tr("ruled out by {field}, dropped").format(field=field)
    audit.add_many(source.name, reason, np.count_nonzero(~kept))
    return SomeRows(source, kept)


def _flag_field(source: Source, location: Location, mark: Mark) -> Optional[str]:
    def usable(*names: str) -> list[str]:
        # A blank field of a layer says nothing, and one of text may hold the dams' names.
        return [
            field
            for field in source.find_all(*names)
            if (location.key or filled(source, field))
            and (could_count(source, field) or _holds_sides(source.texts(field)))
        ]

    if mark == Mark.BARRIER:
        return source.one_of(usable(*mark.value))
    # The status of a drawn site is its own, such as a GAP status.
    status = usable("status", "pu_status", "marxan_status") if location.fields else []
    return source.one_of(usable(*mark.value) or usable(*EITHER_LOCK) or status)


def _side(text: str) -> str:
    return column_key(text).removeprefix("locked")


def _holds_sides(texts: list[str]) -> bool:
    words = {_side(text) for text in texts if not is_missing(text)}
    return bool(words & {*SIDES.values()}) and words <= {*SIDES.values(), "available", "free"}


def _doubt_other_flags(source: Source, location: Location, mark: Mark, progress: Progress) -> None:
    """A table's other yes/no column may say which rows are meant, or something else."""
    names = [
        name
        for name in (source.names if location.fields else [])
        if name not in location.fields
        and not words_in(name) & NO_FLAGS
        and filled(source, name)
        and mostly(filled(source, name), lambda text: is_yes_or_no(text) or text in ("2", "3"))
    ]
    doubtful = []
    for name, coder in zip(names, source.coded(names, progress) if names else []):
        answers = set(map(answer, coder.values))
        by_blanks = answers == {True, None} and all(map(is_yes_or_no, filled(source, name)))
        doubtful += [name] if False in answers or by_blanks else []
    if not doubtful:
        return
    if mark == Mark.BARRIER and location.coordinates:
        # Inventories of dams have many such columns, for their uses and their fish passes.
        message = tr(
            "Every row of {source} is taken as a barrier, whatever it has in {fields}. If one of "
            "those says which rows are meant, name it barrier."
        )
        progress.warn(message.format(source=source.name, fields=examples(doubtful)))
        return
    message = tr(
        "{source} says no for some rows in {fields}. If that tells which rows are meant, name "
        "the column {name}. If not, remove it."
    )
    raise InputError(
        message.format(source=source.name, fields=examples(doubtful), name=mark.value[0])
    )
