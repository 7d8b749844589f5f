"""Long columns of few distinct values, as small integers."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np

from ..arrays import Array, is_run_start
from .spans import Spans

# The table of cells met lately has this many slots for each distinct cell, within a limit.
SLOTS_A_CELL, MOST_TABLE_WORDS = 16, 1 << 23
_SCATTER = np.uint64(0x9E3779B97F4A7C15)


class Coder:
    """Numbers each distinct cell in order of appearance, so that it is interpreted only once."""

    def __init__(self) -> None:
        self._code: dict[Any, int] = defaultdict(count().__next__)
        self._parts = [np.zeros(0, np.int32)]
        # A row holds a code plus one, and the words of its cell.
        self._met = np.zeros((0, 0), np.uint64)

    def add(self, cells: Sequence[Any]) -> None:
        # Runs of one value are common, and comparing is much faster than looking up.
        if cells and cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
            self._parts.append(np.full(len(cells), self._code[cells[0]], np.int32))
        else:
            self._parts.append(
                np.fromiter(map(self._code.__getitem__, cells), np.int32, len(cells))
            )

    def add_spans(self, cells: Spans) -> None:
        """As `add`. Only the cells that were not met lately are decoded and looked up."""
        words = cells.words()
        if words is None:
            self.add(cells.texts(np.arange(len(cells))))
            return
        heads = np.flatnonzero(np.logical_or.reduce(list(map(is_run_start, words))))
        self._make_room(len(words))
        slots, width = self._met.shape
        keys, mixed = np.zeros((len(heads), width), np.uint64), np.zeros(len(heads), np.uint64)
        for place, word in enumerate(words, 1):
            keys[:, place] = word[heads]
        for word in keys.T[1:]:
            mixed = (mixed ^ (mixed >> np.uint64(32)) ^ word) * _SCATTER
        slot = (mixed >> np.uint64(65 - slots.bit_length())).astype(np.intp)
        met = self._met.take(slot, axis=0)
        differences = [met[:, place] != keys[:, place] for place in range(1, width)]
        new = np.flatnonzero(np.logical_or.reduce([met[:, 0] == 0, *differences]))
        codes = met[:, 0].astype(np.int32) - 1
        codes[new] = list(map(self._code.__getitem__, cells.texts(heads[new])))
        keys[:, 0] = codes + 1
        self._met[slot[new]] = keys[new]
        self._parts.append(np.repeat(codes, np.diff(heads, append=len(cells))))

    def _make_room(self, words: int) -> None:
        """Start a larger table if need be. Its number of slots is a power of two."""
        width = max(self._met.shape[1], words + 1)
        wanted = min(SLOTS_A_CELL * (len(self._code) + 1), MOST_TABLE_WORDS // width // 2)
        if wanted > len(self._met) or width > self._met.shape[1]:
            self._met = np.zeros((1 << wanted.bit_length(), width), np.uint64)

    @property
    def values(self) -> list[Any]:
        return list(self._code)

    @property
    def codes(self) -> Array:
        self._met = np.zeros((0, 0), np.uint64)
        self._parts = [np.concatenate(self._parts)] if len(self._parts) > 1 else self._parts
        return self._parts[0]
