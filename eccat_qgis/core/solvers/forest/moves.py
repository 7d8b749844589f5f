"""A batch as a sequence of decisions, each with the bound that it gives up.

Units are decided depth first. All that a partial plan must remember is its context: two bits
for each ancestor with children still to come, and one for a seed that is still available.
Visiting the largest subtree last keeps those ancestors below log2(n).
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Amounts, Array, Indices, Mask, is_run_start, min_after
from ...graph import descend
from .batch import Batch
from .regret import difference
from .sweep import Sweep

# The situation of the unit to decide. The first three are also what a context stores.
PARENT_OUT, PARENT_IN, PARENT_WAITING, SEED_AVAILABLE = range(4)
# The choices: leave it out, anchor it through its parent or a seed, or from its own subtree.
SKIP, FEED, SOURCE = range(3)
SITUATIONS, CHOICES = 4, 3


@dataclass(frozen=True)
class Moves:
    """`order` lists the units case by case. A move is (position, situation, choice), flat."""

    order: Indices  # by position
    start: Indices  # by case: its first position
    length: Array  # by case
    first_context: Array  # by case
    shift: Array  # by position: where a context keeps the parent's two bits
    allowed: Mask  # by choice, and by (position, situation), flat
    flip: Array  # by move: the bits of the context that change
    loss: Amounts  # by price and move


def moves_of(batch: Batch, swept: Sweep) -> Moves:
    order, last_child, slot = _depth_first(batch)
    length = np.bincount(batch.case, minlength=batch.cases)
    start = np.cumsum(length) - length
    area = batch.seed_area[order]
    opens_area = is_run_start(area) & (area >= 0)
    first_context = np.append(opens_area, False)[start].astype(np.int64)

    own = 1 + 2 * slot[order]
    parents = np.where(batch.parent >= 0, 1 + 2 * slot[batch.parent], 1)[order]
    last = last_child[order]
    has_children = np.isin(order, batch.parent)
    source_state = np.where(batch.portal[order], PARENT_IN, PARENT_WAITING)
    flip = np.zeros((batch.size, SITUATIONS, CHOICES), np.int64)
    for situation in (PARENT_IN, PARENT_WAITING):
        flip[:, situation] = ((last * situation) << parents)[:, None]
    flip[:, PARENT_WAITING, SOURCE] ^= (~last * (PARENT_IN ^ PARENT_WAITING)) << parents
    flip[:, :, FEED] ^= ((has_children * PARENT_IN) << own)[:, None]
    flip[:, :, SOURCE] ^= ((has_children * source_state) << own)[:, None]
    flip[:, SEED_AVAILABLE, FEED] ^= 1
    flip[:, SEED_AVAILABLE, SKIP] ^= np.append(area[1:] != area[:-1], True)
    flip[:-1] ^= opens_area[1:, None, None]

    loss = _losses(batch, swept, order)
    return Moves(
        order,
        start,
        length,
        first_context,
        shift=parents,
        allowed=np.isfinite(loss[:, :, :, 0]).reshape(-1, CHOICES).T.copy(),
        flip=flip.ravel(),
        loss=loss.reshape(-1, loss.shape[-1]).T.copy(),
    )


def _losses(batch: Batch, swept: Sweep, order: Indices) -> Amounts:
    """The bound that each move gives up, by position, situation, choice and price."""
    worth, toll, relay = swept.worth[order], swept.toll[order], swept.relay[order]
    loss = np.full((batch.size, SITUATIONS, CHOICES, worth.shape[1]), np.inf)
    loss[:, PARENT_OUT, SKIP] = np.maximum(difference(worth, toll), 0.0)
    loss[:, PARENT_OUT, SOURCE] = np.maximum(difference(toll, worth), 0.0)
    loss[:, PARENT_IN, SKIP] = np.maximum(worth, 0.0)
    loss[:, PARENT_IN, FEED] = np.maximum(-worth, 0.0)

    parent = batch.parent[order]
    siblings = np.argsort(parent, kind="stable")
    later = np.empty(relay.shape)
    later[siblings] = min_after(relay[siblings], parent[siblings])
    cheapest = np.minimum(relay, later)
    postponed = difference(later, cheapest)
    loss[:, PARENT_WAITING, :SOURCE] = loss[:, PARENT_IN, :SOURCE] + postponed[:, None]
    loss[:, PARENT_WAITING, SOURCE] = difference(relay, cheapest)
    # A chosen portal anchors its parent whether or not that was asked for.
    loss[batch.portal[order], PARENT_WAITING, FEED] = np.inf

    seeded = np.flatnonzero(batch.seed_area[order] >= 0)
    later = np.maximum(-min_after(-worth[seeded], batch.seed_area[order[seeded]]), 0.0)
    best = np.maximum(worth[seeded], later)
    loss[seeded, SEED_AVAILABLE, SKIP] = best - later
    loss[seeded, SEED_AVAILABLE, FEED] = best - worth[seeded]
    return loss


def _depth_first(batch: Batch) -> tuple[Indices, Mask, Array]:
    """The order of decisions and, by unit, whether it is a last child and its context slot."""
    size = np.ones(batch.size, np.int64)
    for level in reversed(batch.levels):
        size[level.parents] += np.add.reduceat(size[level.span], level.heads)
    root = descend(batch.parent)[0]
    tree_cost = np.bincount(root, batch.cost, batch.size)[: batch.roots]
    # Costly trees go first, which leaves small ones to use up the budget exactly.
    roots = np.lexsort((-tree_cost, batch.seed_area[: batch.roots], batch.case[: batch.roots]))
    position = np.empty(batch.size, np.int64)
    position[roots] = np.cumsum(size[roots]) - size[roots]

    children = np.lexsort((size[batch.roots :], batch.parent[batch.roots :])) + batch.roots
    first = is_run_start(batch.parent[children])
    before = np.cumsum(size[children]) - size[children]
    position[children] = 1 + before - before[first][np.cumsum(first) - 1]
    last_child = np.ones(batch.size, bool)
    last_child[children[:-1]] = first[1:]
    slot = (~last_child).astype(np.int64)
    for level in batch.levels:
        below = batch.parent[level.span]
        position[level.span] += position[below]
        slot[level.span] += slot[below]
    order = np.empty(batch.size, np.int64)
    order[position] = np.arange(batch.size)
    return order, last_child, slot
