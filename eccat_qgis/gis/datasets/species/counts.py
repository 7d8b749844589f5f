"""The fields of a source of species whose zero says that a species was looked for in vain."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Array
from ....core.progress import Progress
from ....core.tables.cells import column_key, is_missing, text_of
from ....core.tables.coding import Coder
from ....core.tables.flags import answer
from ....core.tables.names import word_set, words_in
from ....core.text import examples, tr
from ...reading.sources import Source
from ..descriptive import could_count, filled, is_descriptive

WORDS = word_set(
    "count counts abundance abund amount quantity individuals density biomass cpue catch caught "
    "present presence occurrence occurrences occupied occupancy detected detection detections "
    "observed abundancia cantidad conteo presencia quantidade presenca individuos"
)
# Too common as part of a longer name, these count only as the whole of it.
KEYS = word_set(
    "n nb num number total pa presabs pres occ obs found seen value cover qty freq frequency prob"
    " probability suitability records nind status"
)
VERDICTS = word_set("present presence presencia presenca detected occupied occurrence pa presabs")
DARWIN_CORE = ("individualCount", "organismQuantity")
# Beside more unknown numbers than this, no single one is likely to be the count.
MOST_UNKNOWN = 2
# What a cell says, in the order in which a row's cells outweigh each other.
BLANK, ZERO, SOME = 0, 1, 2


@dataclass(frozen=True)
class Counts:
    """`known` fields count by their names. Only all their rows can tell of the `possible` ones."""

    known: Sequence[str] = ()
    possible: Sequence[str] = ()
    doubtful: Sequence[str] = ()


def is_count_name(field: str) -> bool:
    return column_key(field) in KEYS or bool(words_in(field) & WORDS)


def counts_in(source: Source, taken: Collection[str], downloaded: bool) -> Counts:
    """Among the fields not `taken`. A provider's download has no count but Darwin Core's."""
    standard = [name for name in source.find_all(*DARWIN_CORE) if could_count(source, name)]
    if downloaded:
        return Counts(standard)
    numeric = [
        name
        for name in source.names
        if name not in taken and not _is_about_else(name) and could_count(source, name)
    ]
    named = [name for name in numeric if is_count_name(name) and column_key(name) != "status"]
    known = list(dict.fromkeys([*standard, *named]))
    unknown = [name for name in numeric if name not in known and filled(source, name)]
    used = [name for name in known if filled(source, name)]
    if used:
        # Beside present, n may well be the number of visits.
        rank = min(map(_vagueness, used))
        return Counts([name for name in known if _vagueness(name) <= rank])
    if len(unknown) <= MOST_UNKNOWN:
        return Counts(known, unknown)
    zeros = [name for name in unknown if False in map(answer, set(source.texts(name)))]
    return Counts(known, doubtful=zeros)


def settled(
    source: Source, counts: Counts, coders: Sequence[Coder], progress: Progress
) -> list[str]:
    """The fields that count, now that `coders` hold all of the possible ones."""
    zeros = [
        name for name, coder in zip(counts.possible, coders) if _has_zeros_and_no_less(coder.values)
    ]
    doubtful = zeros if len(zeros) > 1 else counts.doubtful
    if doubtful:
        message = tr(
            "{source}: records with 0 or no in {fields} are taken as presences. If one of those "
            "is a count, set it as the count field (COUNT_FIELD)."
        )
        progress.warn(message.format(source=source.name, fields=examples(doubtful)))
    elif zeros:
        message = tr(
            "{source}: {field} is taken as a count, so records with 0 or no in it are absences. "
            "If it is something else, remove it or switch off DROP_ZEROS."
        )
        progress.warn(message.format(source=source.name, field=zeros[0]))
    return [*counts.known, *([] if doubtful else zeros)]


def state_of(cell: object) -> int:
    """Text such as "many" or ">10" says that there were some."""
    said = answer(cell)
    if said is None:
        return BLANK if is_missing(text_of(cell)) else SOME
    return SOME if said else ZERO


def states_of(coders: Sequence[Coder]) -> Array:
    """What the counts of each row say together."""
    each = [np.array(list(map(state_of, coder.values)), np.int8)[coder.codes] for coder in coders]
    return np.max(each, axis=0)


def _has_zeros_and_no_less(cells: Sequence[object]) -> bool:
    noes = [text_of(cell) for cell in cells if answer(cell) is False]
    return bool(noes) and not any(text.startswith("-") for text in noes)


def _vagueness(field: str) -> int:
    if words_in(field) & VERDICTS or column_key(field) in VERDICTS:
        return 0
    return 2 if column_key(field) in KEYS else 1


def _is_about_else(field: str) -> bool:
    """survey_count is a count, but occurrence_id and count_year are none."""
    if not is_count_name(field):
        return is_descriptive(field)
    return bool(words_in(field) & {"id", "key", "year", "date", "time", "error", "effort"})
