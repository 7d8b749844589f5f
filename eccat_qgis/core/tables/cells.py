"""Single cells: blanks, column names, and text that a spreadsheet would run as a formula."""

import re
import unicodedata
from typing import Any

MISSING = frozenset(["", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", "\\n"])
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "of:=")
_PLAIN_NUMBER = re.compile(r"[-+]?[\d.,]*([eE][-+]?\d+)?")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff\u00ad"))


def text_of(cell: Any) -> str:
    """A cell as trimmed text in one Unicode form; "" for NULL."""
    if cell is None:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = str(cell).strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE)).strip()
    return unguarded(text)


def is_missing(text: str) -> bool:
    return text.casefold() in MISSING


def column_key(name: str) -> str:
    """Column names match whatever their case, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


def guarded(text: str) -> str:
    """Text that a spreadsheet will show, not run."""
    risky = text.startswith(FORMULA_STARTS) and not _PLAIN_NUMBER.fullmatch(text)
    return "'" + text if risky else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and text[1:].startswith(FORMULA_STARTS) else text
