"""Which records of an IUCN or GBIF download count as a presence."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

from ....core.errors import InputError
from ....core.tables.cells import column_key, is_missing, text_of
from ....core.text import tr
from ...reading.sources import Source

# The IUCN's terms by code. Code 0 stands for a blank, so that a code is its own position.
IUCN_TERMS = {
    "presence": [
        "",
        "Extant",
        "Probably Extant",
        "Possibly Extant",
        "Possibly Extinct",
        "Extinct",
        "Presence Uncertain",
    ],
    "origin": [
        "",
        "Native",
        "Reintroduced",
        "Introduced",
        "Vagrant",
        "Origin Uncertain",
        "Assisted Colonisation",
    ],
    "seasonal": [
        "",
        "Resident",
        "Breeding Season",
        "Non-breeding Season",
        "Passage",
        "Seasonal Occurrence Uncertain",
    ],
}
GBIF_REJECTS = {
    "occurrenceStatus": ("absent",),
    "basisOfRecord": ("fossilspecimen", "livingspecimen"),
}


@dataclass(frozen=True)
class Kept:
    """The IUCN codes to keep, by field, and whether to apply the GBIF filters."""

    codes: Mapping[str, Sequence[int]]
    clean_gbif: bool = True


@dataclass(frozen=True)
class Filter:
    field: str
    rejects: Callable[[Any], bool]

    def reason(self, cell: Any) -> str:
        """Why a record with this cell is dropped; "" if it is kept."""
        message = tr("{field} is {value}, dropped")
        return (
            message.format(field=self.field, value=text_of(cell) or tr("blank"))
            if self.rejects(cell)
            else ""
        )


def filters_for(source: Source, kept: Kept) -> list[Filter]:
    filters = []
    for name, codes in kept.codes.items():
        field = source.find(name, "seasonality" if name == "seasonal" else name)
        if field and len(set(codes)) < len(IUCN_TERMS[name]):
            filters.append(Filter(field, _outside_codes(source.name, name, codes)))
    for name, rejected in GBIF_REJECTS.items():
        field = source.find(name)
        if field and kept.clean_gbif:
            filters.append(Filter(field, _one_of(rejected)))
    return filters


def _one_of(rejected: Sequence[str]) -> Callable[[Any], bool]:
    return lambda cell: column_key(text_of(cell)) in rejected


def _outside_codes(source: str, field: str, codes: Sequence[int]) -> Callable[[Any], bool]:
    terms = [column_key(term) for term in IUCN_TERMS[field]]

    def rejects(cell: Any) -> bool:
        text = (
            text_of(int(cell) if isinstance(cell, bool) else cell)
            .removesuffix(".0")
            .removesuffix(",0")
        )
        if is_missing(text):
            return 0 not in codes
        if text.isdecimal():
            # In a survey table, a presence of 0 is an absence.
            return int(text) == 0 or int(text) not in codes
        if column_key(text) not in terms:
            message = tr(
                "{source}, field {field}: {value} is no IUCN code or term. Rename the field, "
                "or tick every option of that filter to switch it off."
            )
            raise InputError(message.format(source=source, field=field, value=f"“{text}”"))
        return terms.index(column_key(text)) not in codes

    return rejects
