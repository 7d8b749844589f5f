"""A study's scenarios, which of them is open, and each one's history of changes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable, Optional

from ..core.text import tr, unused_name
from ..gis.writing.study_tables import Stored, new_key

MOST_UNDONE = 200


class Book:
    """`save` is told of every change, with None for a scenario that is deleted."""

    def __init__(
        self, scenarios: Sequence[Stored], key: str, save: Callable[[str, Optional[Stored]], Any]
    ) -> None:
        self.scenarios, self._save = {each.key: each for each in scenarios}, save
        self.key = key if key in self.scenarios else scenarios[-1].key
        self._done: dict[str, list[Stored]] = defaultdict(list)
        self._undone: dict[str, list[Stored]] = defaultdict(list)
        self._topic = ""

    @property
    def current(self) -> Stored:
        return self.scenarios[self.key]

    @property
    def can_undo(self) -> bool:
        return bool(self._done[self.key])

    @property
    def can_redo(self) -> bool:
        return bool(self._undone[self.key])

    def change(self, changed: Stored, topic: str = "") -> bool:
        """Whether any rule differs. Changes in a row on one `topic`, as in a drag, undo as one."""
        current = self.current
        if (changed.scenario, changed.time_limit) == (current.scenario, current.time_limit):
            return False
        if not topic or topic != self._topic:
            self._done[self.key] = [*self._done[self.key][-MOST_UNDONE:], current]
        self._undone[self.key], self._topic = [], topic
        self._put(replace(changed, plan=None))
        return True

    def continues(self, topic: str) -> bool:
        return bool(topic) and topic == self._topic

    def end_gesture(self) -> None:
        self._topic = ""

    def keep_plan(self, plan: bytes, key: str = "") -> None:
        """For the open scenario, unless a `key` is given."""
        stored = self.scenarios[key or self.key]
        if plan != stored.plan:
            self._put(replace(stored, plan=plan))

    def undo(self) -> None:
        self._step(self._done[self.key], self._undone[self.key])

    def redo(self) -> None:
        self._step(self._undone[self.key], self._done[self.key])

    def choose(self, key: str) -> None:
        self.key, self._topic = key, ""

    def copy(self, name: str) -> None:
        copied = replace(_named(self.current, self._free(name, "")), key=new_key())
        self._put(copied)
        self.choose(copied.key)

    def rename(self, name: str) -> None:
        self._put(_named(self.current, self._free(name, self.key)))

    def delete(self) -> None:
        """The last scenario stays."""
        if len(self.scenarios) > 1:
            self._save(self.scenarios.pop(self.key).key, None)
            self.choose(list(self.scenarios)[-1])

    def _free(self, name: str, own: str) -> str:
        others = [each.scenario.name for key, each in self.scenarios.items() if key != own]
        return unused_name(" ".join(name.split()) or tr("Scenario"), others)

    def _step(self, source: list[Stored], target: list[Stored]) -> None:
        if source:
            target.append(self.current)
            self._put(_named(source.pop(), self.current.scenario.name))
            self._topic = ""

    def _put(self, stored: Stored) -> None:
        self.scenarios[stored.key] = stored
        self._save(stored.key, stored)


def _named(stored: Stored, name: str) -> Stored:
    return replace(stored, scenario=replace(stored.scenario, name=name))
