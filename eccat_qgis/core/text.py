"""User-facing text: translation and number formats."""

import math
import re
from collections.abc import Collection, Sequence
from itertools import count
from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a literal string. Fill its {placeholders} afterwards, with format()."""
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    """Let the plugin route all text through Qt, which the core can't import."""
    global _translate
    _translate = translate


def number(value: float, decimals: int = 0) -> str:
    """A number with grouped thousands; one too small for its decimals keeps three digits."""
    if math.isnan(value):
        return "–"
    if value and abs(value) < 10.0**-decimals / 2:
        return f"{value:.3g}"
    # Translators write this number their own way, which gives the two separators.
    pattern = tr("1,000.5")
    return f"{value:,.{decimals}f}".translate({ord(","): pattern[1], ord("."): pattern[-2]})


def as_set(value: float) -> str:
    """A setting, with the digits that it was given."""
    return f"{value:g}".replace(".", tr("1,000.5")[-2])


def percent(fraction: float, decimals: int = 1) -> str:
    """A fraction as a percentage, which reads 0 or 100 only if it is."""
    least = 10.0**-decimals
    if 0 < 100 * fraction < least / 2:
        return f"<{number(least, decimals)}%"
    if 1e-7 < 100 - 100 * fraction <= least / 2:
        return f">{number(100 - least, decimals)}%"
    return "–" if math.isnan(fraction) else number(round(100 * fraction, decimals), decimals) + "%"


def rounded_up(gap: float, decimals: int) -> str:
    """A gap in percent, without the sign. One that is rounded down is no longer proven."""
    return number(math.ceil(100 * gap * 10**decimals - 1e-6) / 10**decimals + 0.0, decimals)


def examples(items: Sequence[object], most: int = 5) -> str:
    """The first few items, for a message."""
    shown = ", ".join(str(item) for item in items[:most])
    return shown + ", …" if len(items) > most else shown


def unused_name(name: str, taken: Collection[str]) -> str:
    """The name itself, or else with the first number that sets it apart."""
    names = (f"{name} ({serial})" if serial > 1 else name for serial in count(1))
    return next(each for each in names if each not in taken)


def file_name(title: str) -> str:
    """A title as the name of a file, on any system, and fit to be part of a URL."""
    return " ".join(re.sub(r"[^\w,()-]+", " ", title.replace("%", "")).split())[:60] or "ECCAT"
