"""A kit: the species and links that a plan carries with it, so that it can be used again alone."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Optional

import numpy as np

from .arrays import Amounts, Indices, pair_keys
from .packing import Damaged, made_of, pack, unpack, values_of
from .ranges import Measures, Ranges
from .rarity import Traits, range_sizes
from .text import number, tr

FORMAT = 1
# A unit lists all its species, unless that comes to more names than this over all the units.
MOST_NAMES, FEWEST_A_UNIT, MOST_A_UNIT = 1_000_000, 5, 500
SEPARATOR = "; "


@dataclass(frozen=True)
class Kit:
    """The others refer to units by their place in `ids`. `links` are None if a column has them."""

    ids: Sequence[Any]
    ranges: Optional[Ranges]
    traits: Optional[Traits]
    links: Optional[Indices]

    def packed(self) -> bytes:
        values: dict[str, Any] = {"format": FORMAT, "ids": list(self.ids), "links": self.links}
        if self.ranges:
            values.update(
                names=self.ranges.names,
                rows=np.bincount(self.ranges.species, minlength=self.ranges.count),
                steps=np.diff(self.ranges.unit, prepend=np.int32(0)),
                **values_of(Measures, self.ranges.measures),
                **values_of(Traits, self.traits),
            )
        return pack(values)

    @classmethod
    def unpacked(cls, packed: bytes) -> "Kit":
        """Raises `Damaged`."""
        values, ranges = unpack(packed), None
        if values.get("format") != FORMAT:
            raise Damaged
        if "names" in values:
            species = np.repeat(np.arange(len(values["names"]), dtype=np.int32), values["rows"])
            unit = np.cumsum(values["steps"]).astype(np.int32)
            ranges = Ranges(unit, species, values["names"], made_of(Measures, values))
        return cls(values["ids"], ranges, made_of(Traits, values), values["links"])

    def moved_to(self, rows: Indices) -> "Kit":
        """For a layer in which each of the `ids` is at this row."""
        if (rows == np.arange(len(rows))).all():
            return self
        ranges, ids = self.ranges, [self.ids[each] for each in np.argsort(rows).tolist()]
        if ranges:
            unit, measures = rows[ranges.unit].astype(np.int32), ranges.measures
            order = np.argsort(pair_keys(ranges.species, unit, len(rows)))
            if measures:
                amount, protected = measures.amount[order], measures.protected[order]
                measures = replace(measures, amount=amount, protected=protected)
            ranges = Ranges(unit[order], ranges.species[order], ranges.names, measures)
        return Kit(ids, ranges, self.traits, None if self.links is None else rows[self.links])


def species_lists(ranges: Ranges, area: Amounts, traits: Optional[Traits]) -> list[Optional[str]]:
    """By unit, the names of its species, those of the smallest range first."""
    most = min(max(MOST_NAMES // len(area), FEWEST_A_UNIT), MOST_A_UNIT)
    most = MOST_A_UNIT if len(ranges.unit) <= MOST_NAMES else most
    rarest, stride = np.argsort(range_sizes(ranges, area, traits), kind="stable"), ranges.count or 1
    pairs = np.sort(pair_keys(ranges.unit, np.argsort(rarest)[ranges.species], stride))
    counts = np.bincount(ranges.unit, minlength=len(area))
    shown = np.arange(len(pairs)) - np.repeat(np.cumsum(counts) - counts, counts) < most
    names = np.array(ranges.names, object)[rarest][pairs[shown] % stride].tolist()
    ends = np.cumsum(np.minimum(counts, most)).tolist()
    lists = [SEPARATOR.join(names[start:end]) for start, end in zip([0, *ends], ends)]
    more = {
        count: SEPARATOR + tr("and {count} more").format(count=number(count - most))
        for count in np.unique(counts[counts > most]).tolist()
    }
    return [text + more.get(count, "") or None for text, count in zip(lists, counts.tolist())]
