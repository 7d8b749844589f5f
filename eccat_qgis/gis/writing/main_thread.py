"""Run a call on QGIS's main thread, which owns the project's layers."""

import time
from concurrent.futures import Future, wait
from functools import cache
from threading import Lock
from typing import Any, Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

# A script may block the main thread until the algorithm ends, so no wait for it is endless.
PATIENCE_SECONDS = 5.0
REDRAW_DELAY_SECONDS = 0.1


def is_main_thread() -> bool:
    application = QCoreApplication.instance()
    return application is None or QThread.currentThread() == application.thread()


class MainThreadCall:
    """Runs at once on the main thread, and from any other is queued. It runs once at most."""

    def __init__(self, call: Callable[[], Any]) -> None:
        self._call, self._claim = call, Lock()
        self._future: Future[Any] = Future()
        if is_main_thread():
            self.run()
        else:
            _relay().posted.emit(self)

    def run(self) -> None:
        if self._claim.acquire(blocking=False):
            try:
                self._future.set_result(self._call())
            except BaseException as error:
                self._future.set_exception(error)

    def result(self) -> Any:
        """What it returned. None, and withdrawn, if the main thread doesn't take it up in time."""
        wait([self._future], PATIENCE_SECONDS)
        return None if self._claim.acquire(blocking=False) else self._future.result()


def await_redraw() -> None:
    """From another thread, wait until the main one has started the redraws that it has due."""
    for _ in range(0 if is_main_thread() else 3):
        time.sleep(REDRAW_DELAY_SECONDS)
        MainThreadCall(lambda: None).result()


class _Relay(QObject):
    posted = pyqtSignal(object)

    @pyqtSlot(object)
    def deliver(self, call: MainThreadCall) -> None:
        call.run()


@cache
def _relay() -> _Relay:
    relay: Any = _Relay()
    application: Any = QCoreApplication.instance()
    relay.moveToThread(application.thread())
    relay.posted.connect(relay.deliver, Qt.ConnectionType.QueuedConnection)
    return relay
