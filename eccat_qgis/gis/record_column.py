"""What a plan keeps in columns, which survive the exports that drop a layer's metadata.

Its rules and proof are in one, and its kit in another. Each is cut into parts that fit a
shapefile, one a row. Sorting the rows does no harm.
"""

import base64
import json
import re
import zlib
from collections.abc import Sequence
from typing import Any, Optional

from .record import FORMAT, Record

COLUMN, KIT_COLUMN, SPECIES_COLUMN = "ec_record", "ec_kit", "ec_species"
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
        packed = zlib.compress(saved.encode(), 9)
        if len(packed) <= rows * PART_LENGTH * 3 // 4:
            break
    return in_parts(packed, rows)


def record_in(cells: Sequence[Any]) -> Optional[Record]:
    """None unless all its parts are there, and whole."""
    try:
        unpacker = zlib.decompressobj()
        text = unpacker.decompress(from_parts(cells), MOST_BYTES)
        saved = json.loads(text) if unpacker.eof else {}
        return Record(goal=saved["goal"], solution=saved["solution"])
    except (ValueError, KeyError, TypeError, zlib.error):
        return None


def in_parts(packed: bytes, rows: int) -> list[Optional[str]]:
    text = base64.urlsafe_b64encode(packed).decode()
    length = max(PART_LENGTH, -(-len(text) // rows))
    parts = [text[start : start + length] for start in range(0, len(text), length)]
    cells = [f"{index}of{len(parts)}:{part}" for index, part in enumerate(parts, 1)]
    return [*cells, *[None] * (rows - len(cells))]


def from_parts(cells: Sequence[Any]) -> bytes:
    """What is there, which may be less than was written."""
    found = (PART.fullmatch(cell.strip()) for cell in cells if isinstance(cell, str) and cell)
    parts = sorted((int(each[1]), each[3]) for each in found if each)
    try:
        return base64.urlsafe_b64decode("".join(part for _, part in parts))
    except ValueError:
        return b""
