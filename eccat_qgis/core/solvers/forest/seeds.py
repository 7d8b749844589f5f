"""What one seed adds to the best plan of its area, whose other patches need a portal or a fee.

A seed waives the fee at the lowest unit of one patch. Everything here is measured against the
sweep, which has no seeds, and is by unit and price for a batch of seed areas alone.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Amounts, Array, is_run_start, min_after, min_of_others
from .batch import Batch
from .sweep import Forced, Sweep, difference


@dataclass(frozen=True)
class SeedGains:
    """What the seed adds if it lies in a unit's subtree."""

    parent_out: Amounts
    parent_in: Amounts
    # These three are for a seed above the unit itself.
    unit_out: Amounts
    unit_in: Amounts
    toll: Amounts  # the unit's toll, less what the seed adds
    # On the first root of each area, the most that its seed adds; 0 on the other units.
    area: Amounts


def seed_gains(batch: Batch, swept: Sweep) -> SeedGains:
    """A pass from the headwaters down."""
    skip_fed, take_fed = np.maximum(swept.worth, 0.0), np.maximum(-swept.worth, 0.0)
    skip_alone = swept.worth - swept.relief
    other_relay = min_of_others(swept.relay, batch.siblings)
    other_relay[batch.portal[batch.parent]] = 0.0
    parent_out, parent_in, unit_out, unit_in, area = np.zeros((5, *swept.worth.shape))
    toll = swept.toll.copy()

    def gain_at(span: slice) -> None:
        above, fed = unit_out[span], unit_in[span]
        kept_for_above = np.maximum(-toll[span], fed - swept.fee[span])
        chosen = swept.relief[span] + np.maximum(kept_for_above, 0.0)
        parent_out[span] = np.maximum(above - skip_alone[span], chosen)
        parent_in[span] = np.maximum(above - skip_fed[span], fed - take_fed[span])

    for level in reversed(batch.levels):
        span, below = level.span, level.parents
        gain_at(span)
        unit_out[below] = np.maximum.reduceat(parent_out[span], level.heads)
        unit_in[below] = np.maximum.reduceat(parent_in[span], level.heads)
        # The seed lies with the child that anchors the parent, or with another.
        relay = np.minimum(toll[span] + take_fed[span], other_relay[span] - parent_in[span])
        toll[below] = np.minimum.reduceat(relay, level.heads)
    gain_at(slice(batch.roots))
    first = np.flatnonzero(is_run_start(batch.seed_area[: batch.roots]))
    area[first] = np.maximum.reduceat(parent_out[: batch.roots], first)
    return SeedGains(parent_out, parent_in, unit_out, unit_in, toll, area)


def seed_regrets(
    batch: Batch, swept: Sweep, gains: SeedGains, plain: Forced
) -> tuple[Amounts, Amounts]:
    """The net weight lost by forcing each unit in, and out. A pass from the outlets up."""
    parent, siblings, relief = batch.parent, batch.siblings, swept.relief
    skip_fed, take_fed = np.maximum(swept.worth, 0.0), np.maximum(-swept.worth, 0.0)
    skip_alone, take_opened = swept.worth - relief, swept.fee - relief
    other_out = np.maximum(-min_of_others(-gains.parent_out, siblings), 0.0)
    other_in, other_relay, other_seeded_relay = _among_others(batch, swept, gains)
    # Chosen, with its toll yet to be paid.
    plain_waiting = difference(plain.source, swept.toll)

    # The parent's states with the seed in a sibling's subtree; at a root, in another tree.
    beside_out = plain.out[parent] - other_out
    beside_waiting = plain_waiting[parent] - other_in
    beside_in = np.minimum(plain.fed[parent] - other_in, plain_waiting[parent] + other_seeded_relay)
    seeded_here = plain.out[parent] - relief

    # Each unit's states with the seed anywhere but above it.
    roots = slice(batch.roots)
    out, fed, waiting = np.empty((3, *relief.shape))
    out[roots], waiting[roots] = (skip_alone - other_out)[roots], -(relief + other_out)[roots]
    fed[roots] = np.minimum(take_opened[roots] - other_out[roots], -relief[roots])
    best = np.maximum(other_out, gains.parent_out)
    for level in batch.levels:
        span = level.span
        below = parent[span]
        parent_out = np.minimum(out[below], beside_out[span])
        parent_waiting = np.minimum(waiting[below], beside_waiting[span])
        parent_in = np.minimum(fed[below], waiting[below] + other_relay[span])
        parent_in = np.minimum(parent_in, beside_in[span])
        out[span] = np.minimum(parent_out + skip_alone[span], parent_in + skip_fed[span])
        opened = np.minimum(parent_out + take_opened[span], seeded_here[span])
        fed[span] = np.minimum(opened, parent_in + take_fed[span])
        waiting[span] = np.minimum(parent_out - relief[span], parent_waiting + take_fed[span])
        best[span] = best[below]
    seed_above = np.minimum(plain.fed - gains.unit_in, plain_waiting + gains.toll)
    chosen = np.minimum(np.minimum(fed, waiting + swept.toll), seed_above)
    return best + chosen, best + np.minimum(out, plain.out - gains.unit_out)


def seeded_relays(relay: Amounts, seeded: Amounts, gain: Amounts, siblings: Array) -> Amounts:
    """The least relay with the seed at hand, where each child takes part and later ones may.

    `seeded` is a child's relay with the seed in its own subtree, and `gain` is what the seed
    adds there if another child relays.
    """
    crossed = np.minimum(relay + min_after(-gain, siblings), min_after(relay, siblings) - gain)
    return np.minimum(seeded, crossed)


def _among_others(batch: Batch, swept: Sweep, gains: SeedGains) -> tuple[Amounts, ...]:
    """Over a unit's siblings: the seed's best gain, and the least relay without and with it."""
    siblings, relay, gain = batch.siblings, swept.relay, gains.parent_in
    seeded = gains.toll - np.minimum(swept.worth, 0.0)
    sides = []
    for way in (slice(None), slice(None, None, -1)):
        pairs = seeded_relays(relay[way], seeded[way], gain[way], siblings[way])
        sides.append(
            [min_after(each, siblings[way])[way] for each in (-gain[way], relay[way], pairs)]
        )
    (later_loss, later_relay, later_pair), (earlier_loss, earlier_relay, earlier_pair) = sides
    other_gain = np.maximum(-np.minimum(later_loss, earlier_loss), 0.0)
    other_relay = np.minimum(later_relay, earlier_relay)
    other_pair = np.minimum(
        np.minimum(later_pair, earlier_pair),
        np.minimum(later_relay + earlier_loss, earlier_relay + later_loss),
    )
    at_portal = batch.portal[batch.parent]
    other_relay[at_portal], other_pair[at_portal] = 0.0, -other_gain[at_portal]
    return other_gain, other_relay, other_pair
