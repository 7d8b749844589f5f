"""Long columns of few distinct values, as small integers."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np

from ..arrays import Array


class Coder:
    """Numbers each distinct cell in order of appearance, so that it is interpreted only once."""

    def __init__(self) -> None:
        self._code: dict[Any, int] = defaultdict(count().__next__)
        self._parts = [np.zeros(0, np.int32)]

    def add(self, cells: Sequence[Any]) -> None:
        # Runs of one value are common, and comparing is much faster than looking up.
        if cells and cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
            self._parts.append(np.full(len(cells), self._code[cells[0]], np.int32))
        else:
            self._parts.append(
                np.fromiter(map(self._code.__getitem__, cells), np.int32, len(cells))
            )

    @property
    def values(self) -> list[Any]:
        return list(self._code)

    @property
    def codes(self) -> Array:
        self._parts = [np.concatenate(self._parts)] if len(self._parts) > 1 else self._parts
        return self._parts[0]
