"""What the walks share. They run inside desktop QGIS, started by test_desktop.py."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.utils import iface

FOLDER = Path(os.environ["ECCAT_WALK"])
seen = {"steps": []}


def pause(seconds=0.3):
    loop = QEventLoop()
    QTimer.singleShot(int(seconds * 1000), loop.quit)
    loop.exec()


def until(condition, seconds=90):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        pause(0.02)


def picture(widget, name):
    pause()
    until(lambda: not iface.mapCanvas().isDrawing())
    widget.grab().save(str(FOLDER / f"{name}.png"))


def walk(*steps):
    def note(*error):
        seen["error"] = seen.get("error", "") + "".join(traceback.format_exception(*error))

    def go():
        faulthandler.enable(sys.__stderr__)
        # QGIS would show an error in a slot as a dialog, and carry on.
        sys.excepthook = note
        try:
            iface.mainWindow().resize(1440, 900)
            for step in steps:
                step()
                seen["steps"].append(step.__name__)
        except Exception:
            note(*sys.exc_info())
            iface.mainWindow().grab().save(str(FOLDER / "failure.png"))
        (FOLDER / "seen.json").write_text(json.dumps(seen))
        os._exit(0)

    QTimer.singleShot(500, go)
