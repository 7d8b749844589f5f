"""Where species live, what is known of them, and rarity-weighted richness (RWR)."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Optional

import numpy as np

from .arrays import Array, distinct, exact_parts, renumber, sum_by

RED_LIST_WEIGHTS = {"LC": 1.0, "DD": 2.0, "NT": 2.0, "VU": 4.0, "EN": 6.0, "CR": 8.0, "EW": 8.0}
# Names in words, and the categories of before 2001 and 1994 that have a successor.
RED_LIST_NAMES = {
    "LC": ("least concern", "lr lc", "lrlc", "lower risk least concern"),
    "DD": ("data deficient", "k", "insufficiently known"),
    "NT": (
        "near threatened",
        "lr nt",
        "lrnt",
        "lr cd",
        "lrcd",
        "cd",
        "conservation dependent",
        "lower risk near threatened",
        "lower risk conservation dependent",
    ),
    "VU": ("vulnerable", "v"),
    "EN": ("endangered", "e"),
    "CR": ("critically endangered", "cr pe", "cr pew"),
    "EW": ("extinct in the wild",),
    "EX": ("extinct",),
    "RE": ("regionally extinct",),
    "NE": ("not evaluated",),
    "NA": ("not applicable",),
}
_RED_LIST_CODES = {
    name: code for code, names in RED_LIST_NAMES.items() for name in (code.lower(), *names)
}


@dataclass(frozen=True)
class Ranges:
    """Each pair of a unit and a species present in it, once, sorted by species."""

    unit: Array
    species: Array
    names: list[str]

    @classmethod
    def of(cls, unit: Array, species: Array, names: Sequence[str]) -> "Ranges":
        """From pairs in any order, with repeats. Names without a pair are left out."""
        order = sorted(range(len(names)), key=lambda index: species_key(names[index]))
        rank = np.argsort(np.array(order, np.int64)).astype(np.int64)
        stride = int(unit.max(initial=0)) + 1
        pairs = distinct(rank[species] * stride + unit)
        ranked = pairs // stride
        present = [names[order[index]] for index in np.flatnonzero(np.bincount(ranked)).tolist()]
        return cls((pairs % stride).astype(np.int32), renumber(ranked)[0].astype(np.int32), present)

    @cached_property
    def count(self) -> int:
        return len(self.names)

    def total(self, per_unit: Array) -> Array:
        """For each species, the sum over its units, whatever their order."""
        parts = exact_parts(per_unit)
        coarse, fine = (sum_by(self.species, part[self.unit], self.count) for part in parts)
        return coarse + fine


@dataclass(frozen=True)
class Traits:
    """One entry a species, NaN or "" where unknown. `target` is a percentage."""

    mvr: Array
    global_range: Array
    weight: Array
    target: Array
    category: list[str]

    @classmethod
    def unknown(cls, species: int) -> "Traits":
        blank = np.full(species, np.nan)
        return cls(blank, blank, blank, blank, [""] * species)


def tidy_name(name: str) -> str:
    """With single spaces, and without a stray quote at either end."""
    return " ".join((name.strip('" ') if name.count('"') == 1 else name).split())


def species_key(name: str) -> str:
    """Names that differ only in case, spacing or underscores for spaces are one species."""
    return " ".join(tidy_name(name).replace("_", " ").split()).casefold()


def habitat(ranges: Ranges, area: Array, traits: Optional[Traits] = None) -> Array:
    """Each species' total habitat: its global range, but never less than its units' area."""
    occupied = ranges.total(area)
    return np.fmax(occupied, traits.global_range) if traits else occupied


def rarity_weighted_richness(
    ranges: Ranges, area: Array, traits: Optional[Traits] = None, weight: Optional[Array] = None
) -> Array:
    """For each unit, the sum over its species of its share of their habitat."""
    total = habitat(ranges, area, traits)
    per_area = np.divide(1.0 if weight is None else weight, total, where=total > 0, out=total * 0)
    return area * sum_by(ranges.unit, per_area[ranges.species], len(area))


def mvr_from_length(length_cm: Array) -> Array:
    """Minimum viable range in km2, by the fits of Keijzer et al. (2024)."""
    size = np.log10(length_cm)
    return 10 ** np.where(length_cm <= 6, 3.58 - 1.98 * size, 0.74 + 1.42 * size)


def red_list_code(text: str) -> str:
    """A category as its two-letter code, whether given as a code or in words."""
    # A code or a remark may come with it, as in "Endangered (EN)" and "EN - Endangered".
    for part in (text, *re.split(r"[(:,]| [-–] ", text)):
        words = " ".join(re.findall(r"[^\W_]+", part.casefold()))
        if words in _RED_LIST_CODES:
            return _RED_LIST_CODES[words]
    return " ".join(text.upper().split())
