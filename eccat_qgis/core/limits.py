"""Limits far above real use. Past one, a run is refused instead of exhausting the machine."""

from .errors import InputError
from .text import number, tr

MOST_UNITS = 10_000_000
MOST_RANGE_ROWS = 200_000_000
MOST_PLANS = 100
MOST_ZIP_NESTING = 3
MOST_ZIP_MEMBERS = 100_000
MOST_UNPACKED_BYTES = 100 * 10**9


def refuse_too_many_units(count: int, source: str) -> None:
    if count > MOST_UNITS:
        message = tr(
            "{source} has more than {limit} units. Use a coarser level of basins, or "
            "plan one region at a time."
        )
        raise InputError(message.format(source=source, limit=number(MOST_UNITS)))


def refuse_too_many_ranges(count: int, source: str) -> None:
    if count > MOST_RANGE_ROWS:
        message = tr(
            "With {source}, there are more than {limit} pairs of a unit and a species. "
            "Use a coarser level of basins, or fewer species."
        )
        raise InputError(message.format(source=source, limit=number(MOST_RANGE_ROWS)))
