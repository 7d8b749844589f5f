"""A second Python that runs `milp_server.py`, and is kept for a while between models."""

import atexit
import os
import shutil
import subprocess  # nosec B404
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import IO, Optional, cast

from . import milp_server
from .milp_server import READY, Message, receive, send

IDLE_SECONDS = 10.0


def interpreter() -> Optional[str]:
    """This Python's program. Inside QGIS, `sys.executable` may be QGIS itself."""
    own, home = Path(sys.executable or ""), Path(sys.base_exec_prefix)
    name = "python{}.{}".format(*sys.version_info)
    candidates = [home / "bin" / name, home / "python.exe"]
    if own.is_absolute():
        # The macOS builds keep Python in or under the folder of QGIS's program.
        candidates += [own.parent / name, own.parent / "bin" / name]
        candidates += [own] if own.name.lower().startswith("python") else []
    return next(filter(None, (shutil.which(str(path)) for path in candidates)), None)


class Server:
    """It serves one caller at a time: `take` it, and `release` or `close` it afterwards."""

    _idle: "dict[Server, threading.Timer]" = {}
    _lock = threading.Lock()

    def __init__(self, python: str) -> None:
        self.ready = False
        self.process = subprocess.Popen(  # nosec B603
            [python, milp_server.__file__],
            env={
                **os.environ,
                "PYTHONPATH": os.pathsep.join(str(path) for path in sys.path if path),
            },
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self.models = cast(IO[bytes], self.process.stdin)
        self.replies = cast(IO[bytes], self.process.stdout)

    @classmethod
    def take(cls, python: str) -> "Server":
        with cls._lock:
            while cls._idle:
                server, timer = cls._idle.popitem()
                timer.cancel()
                if server.process.poll() is None:
                    return server
                server.close()
        return cls(python)

    @classmethod
    def close_idle(cls) -> None:
        with cls._lock:
            while cls._idle:
                server, timer = cls._idle.popitem()
                timer.cancel()
                server.close()

    def ask(self, model: Message) -> Message:
        """Block until the reply. If the process ends first, raise EOFError or OSError."""
        # A site's start-up scripts may print lines of their own first.
        self.ready = self.ready or any(line.endswith(READY) for line in self.replies)
        send(self.models, model)
        return receive(self.replies)

    def release(self) -> None:
        timer = threading.Timer(IDLE_SECONDS, self.close_idle)
        timer.daemon = True
        with self._lock:
            self._idle[self] = timer
            timer.start()

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        for stream in (self.models, self.replies):
            with suppress(OSError):
                stream.close()


atexit.register(Server.close_idle)
