"""Which records of an IUCN or GBIF download count as a presence."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, Optional

from ....core.errors import InputError
from ....core.tables.cells import column_key, is_missing, text_of
from ....core.tables.flags import answer
from ....core.tables.names import is_numbered_cut, word_set
from ....core.tables.numbers import looks_numeric, to_numbers
from ....core.text import number, tr
from ...reading.sources import Source
from ..descriptive import filled, mostly
from . import iucn

GBIF_FIELDS = ("gbifID", "datasetKey", "taxonKey", "speciesKey")
NOT_WILD = frozenset(["fossilspecimen", "livingspecimen", "fossil", "living"])
WILD = word_set(
    "humanobservation machineobservation observation preservedspecimen materialsample "
    "materialcitation materialentity occurrence literature unknown event taxon"
)
# Darwin Core's terms, and those that GBIF used before them.
INTRODUCED = word_set(
    "introduced introducedassistedcolonisation naturalised naturalized invasive managed alien "
    "exotic nonnative nonindigenous"
)
NOT_INTRODUCED = word_set(
    "native nativereintroduced nativeendemic reintroduced endemic indigenous vagrant uncertain "
    "unknown"
)
# Why a record with this cell is dropped; "" if it is kept, and None if the value is unknown.
Judge = Callable[[Any], Optional[str]]


@dataclass(frozen=True)
class Kept:
    """The IUCN codes to keep, by field, and GBIF's filters. The uncertainty is in metres."""

    codes: Mapping[str, Sequence[int]]
    clean_gbif: bool = True
    first_year: Optional[int] = None
    most_uncertainty: Optional[float] = None
    drop_introduced: bool = False


@dataclass(frozen=True)
class Filter:
    field: str
    judge: Judge


@dataclass
class Filters:
    """Those that apply to a source, and the names of the fields that others did not find."""

    applied: list[Filter] = field(default_factory=list)
    lapsed: list[str] = field(default_factory=list)


def is_gbif(source: Source) -> bool:
    return bool(source.find_all(*GBIF_FIELDS))


def filters_for(source: Source, kept: Kept) -> Filters:
    filters, from_iucn = Filters(), iucn.is_iucn(source)

    def add(name: str, found: Optional[Filter], expected: bool) -> None:
        if found:
            filters.applied.append(found)
        elif expected:
            filters.lapsed.append(name)

    for topic, codes in kept.codes.items():
        if len(set(codes)) < len(iucn.IUCN_TERMS[topic]):
            add(topic, _iucn_filter(source, topic, codes, from_iucn), from_iucn)
    if kept.clean_gbif:
        add("occurrenceStatus", _status_filter(source), is_gbif(source))
        add("basisOfRecord", _by_terms(source, "basisOfRecord", NOT_WILD, WILD), is_gbif(source))
    # These are off unless asked for, so any source that they pass by is named.
    if kept.drop_introduced:
        found = _by_terms(source, "establishmentMeans", INTRODUCED, NOT_INTRODUCED)
        add("establishmentMeans", found, not from_iucn)
    if kept.first_year is not None:
        fields = _year_fields(source, from_iucn)
        filters.applied += [_year_filter(each, kept.first_year) for each in fields]
        filters.lapsed += [] if fields or from_iucn else ["year"]
    if kept.most_uncertainty is not None:
        found = _uncertainty_filter(source, kept.most_uncertainty)
        add("coordinateUncertaintyInMeters", found, not from_iucn)
    return filters


def _dropped(field: str, cell: Any) -> str:
    message = tr("{field} is {value}, dropped")
    return message.format(field=field, value=text_of(cell) or tr("blank"))


def _iucn_filter(
    source: Source, topic: str, codes: Sequence[int], from_iucn: bool
) -> Optional[Filter]:
    own, legend = source.one_of(iucn.fields_of(source, topic)[:1]), source.find("legend")
    if legend and not (own and filled(source, own)):
        known = (iucn.code_in_legend(text, topic) for text in set(filled(source, legend)))
        if from_iucn or any(code is not None for code in known):
            return Filter(legend, _legend_judge(legend, topic, codes))
    if not own or (topic == "presence" and not from_iucn and _holds_counts(filled(source, own))):
        return None

    def judge(cell: Any) -> str:
        code = iucn.code_in(cell, topic)
        if code is None:
            message = tr(
                "{source}, field {field}: {value} is no IUCN code or term. Rename the field, "
                "or tick every option of that filter to switch it off."
            )
            value = f"“{text_of(cell)}”"
            raise InputError(message.format(source=source.name, field=own, value=value))
        return "" if code in codes else _dropped(own, cell)

    return Filter(own, judge)


def _legend_judge(field: str, topic: str, codes: Sequence[int]) -> Judge:
    def judge(cell: Any) -> Optional[str]:
        code = iucn.code_in_legend(cell, topic)
        return None if code is None else "" if code in codes else _dropped(field, cell)

    return judge


def _holds_counts(texts: list[str]) -> bool:
    """Whether a survey's presence field holds numbers that no IUCN code could be."""
    return all(map(looks_numeric, texts)) and not all(
        re.fullmatch(r"[0-7]([.,]0*)?", text) for text in texts
    )


def _term_field(source: Source, name: str, knows: Callable[[str], bool]) -> Optional[str]:
    """A shapefile cuts occurrenceID and occurrenceStatus alike, so content tells them apart."""
    whole = source.find(name)
    if whole:
        return whole
    cut = [*source.find_all(name), *(each for each in source.names if is_numbered_cut(each, name))]
    known = [each for each in cut if filled(source, each) and mostly(filled(source, each), knows)]
    return next(iter(known or [each for each in cut if not filled(source, each)]), None)


def _status_filter(source: Source) -> Optional[Filter]:
    def knows(text: str) -> bool:
        return not looks_numeric(text) and answer(text) is not None

    def judge(cell: Any) -> Optional[str]:
        said = True if is_missing(text_of(cell)) else answer(cell)
        return None if said is None else "" if said else _dropped(found or "", cell)

    found = _term_field(source, "occurrenceStatus", knows)
    return Filter(found, judge) if found else None


def _by_terms(
    source: Source, name: str, rejected: frozenset[str], accepted: frozenset[str]
) -> Optional[Filter]:
    def term(text: str) -> str:
        return column_key(text.partition("(")[0].rpartition("/")[2])

    def judge(cell: Any) -> Optional[str]:
        text = text_of(cell)
        if term(text) in rejected:
            return _dropped(found or "", cell)
        return "" if is_missing(text) or term(text) in accepted else None

    found = _term_field(source, name, lambda text: term(text) in rejected | accepted)
    return Filter(found, judge) if found else None


def _year_fields(source: Source, from_iucn: bool) -> list[str]:
    """GBIF leaves the year blank where the dates span several, so both fields are judged."""
    if from_iucn:
        # The year of an IUCN range is when it was drawn.
        return source.find_all("event_year")[:1]
    fields = [*source.find_all("year")[:1], *source.find_all("eventDate")[:1]]
    used = [each for each in fields if filled(source, each)]
    return fields if used else source.find_all("date", "observed_on")[:1] or fields


def _year_filter(found: str, first: int) -> Filter:
    reason = tr("{field} is before {year}, dropped").format(field=found, year=first)

    def judge(cell: Any) -> Optional[str]:
        text = text_of(cell)
        years = re.findall(r"(?<!\d)[12]\d{3}(?!\d)", text)
        if not years:
            return "" if is_missing(text) else None
        return reason if int(max(years)) < first else ""

    return Filter(found, judge)


def _uncertainty_filter(source: Source, most: float) -> Optional[Filter]:
    fields = source.find_all(
        "coordinateUncertaintyInMeters", "coordinateUncertainty", "positional_accuracy"
    )
    if not fields:
        return None
    message = tr("{field} is above {metres} m, dropped")
    reason = message.format(field=fields[0], metres=number(most))

    def judge(cell: Any) -> Optional[str]:
        try:
            return reason if to_numbers([cell], source.decimal_mark, str)[0] > most else ""
        except InputError:
            return None

    return Filter(fields[0], judge)
