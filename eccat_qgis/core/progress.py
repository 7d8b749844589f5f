"""Progress, log lines and Cancel, without depending on QGIS."""

import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, wait
from typing import Callable, TypeVar

from .errors import Cancelled

T = TypeVar("T")
POLL_SECONDS = 0.1


class Progress:
    """Reports nowhere and is never cancelled. Subclass it to listen."""

    def cancelled(self) -> bool:
        return False

    def show(self, fraction: float) -> None:
        """Move the progress bar."""

    def info(self, message: str) -> None:
        """Write a log line."""

    def warn(self, message: str) -> None:
        """Write a log line that the user should not miss."""

    def tick(self) -> None:
        """Show life while waiting on work of unknown length."""

    def check(self) -> None:
        if self.cancelled():
            raise Cancelled

    def step(self, fraction: float) -> None:
        """Move the progress bar, and stop here if the user has cancelled."""
        self.check()
        self.show(min(max(fraction, 0.0), 1.0))

    def part(self, start: float, stop: float) -> "Progress":
        """The progress of a stage that fills this stretch of the bar."""
        return _Part(self, start, stop)

    def each(self, items: Sequence[T]) -> Iterator[tuple[T, "Progress"]]:
        """Each item with an equal stretch of the bar."""
        for index, item in enumerate(items):
            yield item, self.part(index / len(items), (index + 1) / len(items))

    def over(self, items: Iterable[T], total: int, every: int = 1) -> Iterator[T]:
        """Yield the items, reporting after every so many."""
        for done, item in enumerate(items):
            if done % every == 0:
                self.step(done / max(total, 1))
            yield item

    def await_call(self, call: Callable[[], T], interrupt: Callable[[], object] = tuple) -> T:
        """Run a call that can't look at Cancel in a thread, which Cancel interrupts or abandons."""
        future: Future[T] = Future()

        def run() -> None:
            try:
                future.set_result(call())
            except BaseException as error:
                future.set_exception(error)

        threading.Thread(target=run, name="eccat-worker", daemon=True).start()
        while not wait([future], POLL_SECONDS).done:
            self.tick()
            if self.cancelled():
                interrupt()
                wait([future], 0.5)
                raise Cancelled
        return future.result()


class _Part(Progress):
    def __init__(self, whole: Progress, start: float, stop: float) -> None:
        self.whole, self.start, self.stop = whole, start, stop

    def cancelled(self) -> bool:
        return self.whole.cancelled()

    def show(self, fraction: float) -> None:
        self.whole.show(self.start + fraction * (self.stop - self.start))

    def info(self, message: str) -> None:
        self.whole.info(message)

    def warn(self, message: str) -> None:
        self.whole.warn(message)


class Named(_Part):
    """Says of each log line which of several things it is about."""

    def __init__(self, whole: Progress, name: str) -> None:
        super().__init__(whole, 0.0, 1.0)
        self.name = name

    def info(self, message: str) -> None:
        self.whole.info(f"{self.name}: {message}")

    def warn(self, message: str) -> None:
        self.whole.warn(f"{self.name}: {message}")


class Creeping(_Part):
    """For work of unknown length: the bar starts fast, slows down and never quite stops."""

    def __init__(self, whole: Progress) -> None:
        super().__init__(whole, 0.0, 1.0)
        self.started = time.perf_counter()

    def tick(self) -> None:
        elapsed = time.perf_counter() - self.started
        self.show(elapsed / (elapsed + 10))


class Clock:
    """A time limit. Asking it also honours Cancel and moves the bar."""

    def __init__(self, seconds: float, progress: Progress) -> None:
        self.progress = progress
        self.started = time.perf_counter()
        self.seconds = seconds

    @property
    def elapsed(self) -> float:
        return time.perf_counter() - self.started

    @property
    def left(self) -> float:
        return max(self.seconds - self.elapsed, 0.0)

    def expired(self) -> bool:
        self.progress.check()
        self.progress.tick()
        return self.left <= 0

    def share(self, fraction: float) -> "Clock":
        """A clock for one stage, with that share of the time left."""
        return Clock(self.left * fraction, self.progress)
