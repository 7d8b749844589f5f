"""A plan's rules and proof in a column, which survives the exports that drop a layer's metadata.

The text is cut into parts that fit a shapefile, one a row. Sorting the rows does no harm.
"""

import base64
import json
import re
import zlib
from collections.abc import Sequence
from typing import Any, Optional

from .record import FORMAT, Record

COLUMN = "ec_record"
PART_LENGTH, MOST_BYTES = 200, 50_000_000
PART = re.compile(r"(\d{1,7})of(\d{1,7}):([\w=-]*)", re.ASCII)


def record_cells(record: Record, rows: int) -> list[Optional[str]]:
    # Without the run time, the same plan always has the same cells.
    proof = {
        name: each for name, each in record.solution.items() if name not in ("seconds", "notes")
    }
    for left_out in ((), ("advice",), ("advice", "trials", "causes")):
        solution = {name: each for name, each in proof.items() if name not in left_out}
        saved = json.dumps({"format": FORMAT, "goal": record.goal, "solution": solution})
        text = base64.urlsafe_b64encode(zlib.compress(saved.encode(), 9)).decode()
        if len(text) <= rows * PART_LENGTH:
            break
    length = max(PART_LENGTH, -(-len(text) // rows))
    parts = [text[start : start + length] for start in range(0, len(text), length)]
    cells = [f"{index}of{len(parts)}:{part}" for index, part in enumerate(parts, 1)]
    return [*cells, *[None] * (rows - len(cells))]


def record_in(cells: Sequence[Any]) -> Optional[Record]:
    """None unless all its parts are there, and whole."""
    found = (PART.fullmatch(cell.strip()) for cell in cells if isinstance(cell, str) and cell)
    parts = sorted((int(each[1]), each[3]) for each in found if each)
    try:
        unpacker = zlib.decompressobj()
        text = unpacker.decompress(
            base64.urlsafe_b64decode("".join(part for _, part in parts)), MOST_BYTES
        )
        saved = json.loads(text) if unpacker.eof else {}
        return Record(goal=saved["goal"], solution=saved["solution"])
    except (ValueError, KeyError, TypeError, zlib.error):
        return None
