"""Plain values and arrays as compressed bytes, and back. Unpacking never runs any code."""

import json
import zlib
from collections.abc import Mapping
from dataclasses import fields
from typing import Any

import numpy as np

MOST_BYTES = 4_000_000_000
KINDS = {"b": "|b1", "i": "<i4", "u": "<i4", "f": "<f8"}


class Damaged(Exception):
    """The bytes are cut short, or are not what `pack` makes."""


def values_of(kind: Any, part: Any) -> dict[str, Any]:
    """The fields that a dataclass of this `kind` has, to be packed. None gives none."""
    return {each.name: getattr(part, each.name) for each in fields(kind)} if part else {}


def made_of(kind: Any, values: Mapping[str, Any]) -> Any:
    """From its `values_of`; None if they are not among these."""
    names = [each.name for each in fields(kind)]
    return kind(*(values[name] for name in names)) if names[0] in values else None


def pack(values: Mapping[str, Any]) -> bytes:
    """Each value is an array, or something that JSON can hold. Integers must fit 32 bits."""
    arrays = {
        name: np.ascontiguousarray(each, KINDS[each.dtype.kind])
        for name, each in values.items()
        if isinstance(each, np.ndarray)
    }
    header = {
        "values": {name: each for name, each in values.items() if name not in arrays},
        "arrays": [[name, each.dtype.kind, each.shape] for name, each in arrays.items()],
    }
    # The same byte of every number side by side compresses far better.
    planes = (
        each.reshape(-1, 1).view(np.uint8).T.tobytes() for each in arrays.values() if each.size
    )
    return zlib.compress(b"".join([json.dumps(header).encode(), b"\n", *planes]), 1)


def unpack(packed: bytes) -> dict[str, Any]:
    try:
        unpacker = zlib.decompressobj()
        content = unpacker.decompress(packed, MOST_BYTES)
        if not unpacker.eof:
            raise Damaged
        start = content.index(b"\n") + 1
        header = json.loads(content[:start])
        values = dict(header["values"])
        for name, kind, shape in header["arrays"]:
            stored, size = np.dtype(KINDS[kind]), int(np.prod(shape, dtype=np.int64))
            planes = np.frombuffer(content, np.uint8, size * stored.itemsize, start)
            array = planes.reshape(stored.itemsize, size).T.copy().view(stored).reshape(shape)
            values[name] = array.astype(np.int64) if kind == "i" else array
            start += planes.size
    except (ValueError, KeyError, TypeError, zlib.error) as error:
        raise Damaged from error
    return values
