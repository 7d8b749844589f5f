"""What a plan achieves for species, patches and budget groups, beside today's state."""

from dataclasses import dataclass
from typing import Optional

import numpy as np

from .arrays import Array, any_by, distinct, ratio, sum_by
from .graph import patches
from .rarity import Ranges, Traits, habitat
from .rules import Units


@dataclass(frozen=True)
class Scores:
    """By species: the protected share of habitat, and that in viable patches (NaN without MVR)."""

    protection: Array
    effective: Array

    @property
    def total(self) -> float:
        return float(self.protection.sum())

    @property
    def effective_total(self) -> float:
        return float(np.nansum(self.effective))

    @property
    def zeros(self) -> int:
        return int(np.count_nonzero(self.protection == 0))

    @property
    def effective_zeros(self) -> int:
        return int(np.count_nonzero(self.effective == 0))


@dataclass(frozen=True)
class State:
    """Today or under a plan: the fully protected units, and each unit's protected km2."""

    chosen: Array
    protected: Array
    patch: Array
    patch_area: Array

    @classmethod
    def today(cls, units: Units, full: float) -> "State":
        return cls._of(units, units.existing(full), units.protected)

    @classmethod
    def planned(cls, units: Units, chosen: Array) -> "State":
        return cls._of(units, chosen, units.protected_with(chosen))

    @classmethod
    def _of(cls, units: Units, chosen: Array, protected: Array) -> "State":
        patch, count = patches(units.open_links, chosen)
        area = sum_by(patch[chosen], units.area[chosen], count)
        # The largest patch comes first, so that its number means something on a map.
        order = np.argsort(-area, kind="stable")
        patch[chosen] = np.argsort(order)[patch[chosen]]
        return cls(chosen, protected, patch, area[order])

    def count_by_patch(self, flags: Array) -> Array:
        return np.bincount(self.patch[self.chosen & flags], minlength=len(self.patch_area))

    def species_by_patch(self, ranges: Ranges) -> Array:
        rows = self.chosen[ranges.unit]
        stride = max(ranges.count, 1)
        pairs = distinct(self.patch[ranges.unit[rows]] * stride + ranges.species[rows])
        return np.bincount(pairs // stride, minlength=len(self.patch_area))


def score(state: State, units: Units, ranges: Ranges, traits: Optional[Traits] = None) -> Scores:
    total = habitat(ranges, units.area, traits)
    mvr = traits.mvr if traits else np.full(ranges.count, np.nan)
    rows = np.flatnonzero(state.chosen[ranges.unit])
    unit, species = ranges.unit[rows], ranges.species[rows]
    # A sum of areas may miss an equal MVR by rounding.
    viable = state.patch_area[state.patch[unit]] * (1 + 1e-12) >= mvr[species]
    effective = ratio(sum_by(species, state.protected[unit] * viable, ranges.count), total)
    return Scores(
        ratio(ranges.total(state.protected), total), np.where(np.isnan(mvr), np.nan, effective)
    )


def present_in(ranges: Ranges, flagged: Array) -> Array:
    """Whether each species lives in a flagged unit."""
    return any_by(ranges.species, flagged[ranges.unit], ranges.count)


@dataclass(frozen=True)
class Shares:
    """The part of each unit (`unit`, `fraction`) that lies in each named `region`."""

    unit: Array
    region: Array
    fraction: Array
    names: list[str]

    def total(self, per_unit: Array) -> Array:
        """Split an amount by area: protection is taken to be spread evenly over its unit."""
        return sum_by(self.region, per_unit[self.unit] * self.fraction, len(self.names))
