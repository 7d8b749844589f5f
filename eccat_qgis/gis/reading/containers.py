"""Files that hold several layers: what is in them, and which layer a path names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, Optional

from osgeo import gdal, ogr

from ...core.errors import InputError
from ...core.text import examples, tr

# Tables in which QGIS and ArcGIS keep styles, projects and attachments.
HOUSEKEEPING = re.compile(r"layer_styles|qgis_projects|gpkg_.*|gdb_.*|.*__attach(rel)?", re.I)
POINT_TYPES = (ogr.wkbPoint, ogr.wkbMultiPoint)
LINE_TYPES = (ogr.wkbLineString, ogr.wkbMultiLineString)
MOST_NAMED = 15


@dataclass(frozen=True)
class Address:
    """`path|layername=a|subset=b`, taken apart. `rest` is the options that name no layer."""

    path: str
    name: str = ""
    number: Optional[int] = None
    rest: str = ""

    @classmethod
    def of(cls, text: str) -> "Address":
        # A filter comes last, and may itself hold bars.
        head, mark, subset = text.partition("|subset=")
        path, *options = head.split("|")
        name, number, rest = "", None, ""
        for option in options:
            key, _, value = option.partition("=")
            if key.lower() == "layername":
                name = value
            elif key.lower() == "layerid" and value.isdecimal():
                number = int(value)
            else:
                rest += f"|{option}"
        return cls(path, name, number, rest + mark + subset)

    @property
    def names_a_layer(self) -> bool:
        return bool(self.name) or self.number is not None


@dataclass(frozen=True)
class Entry:
    """A layer as its file declares it. One of mixed geometry may hold polygons and points."""

    name: str
    fields: Sequence[str] = ()
    spatial: bool = False
    polygons: bool = False
    points: bool = False
    empty: bool = False


@dataclass(frozen=True)
class Need:
    """Which layers suit an input. Unless `strict`, the others are taken if none does."""

    suits: Callable[[Entry], bool] = lambda _: True
    strict: bool = False


ANYTHING = Need()
GEOMETRY = Need(lambda entry: entry.spatial, strict=True)


def layer_names(path: str, label: str) -> list[str]:
    """In the order of their numbers."""
    dataset = _dataset(path, label)
    try:
        return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    except (RuntimeError, AttributeError, UnicodeError):
        raise unopenable(label) from None


def entries(path: str, label: str) -> dict[int, Entry]:
    """The layers of data, by number."""
    dataset = _dataset(path, label)
    try:
        found = [_entry(dataset.GetLayer(index)) for index in range(dataset.GetLayerCount())]
    except (RuntimeError, AttributeError, UnicodeError):
        raise unopenable(label) from None
    return {index: each for index, each in enumerate(found) if is_data(each.name)}


def is_data(name: str) -> bool:
    return not HOUSEKEEPING.fullmatch(name)


def alternatives(first: Entry, others: Sequence[Entry], need: Need) -> list[str]:
    """The layers that could serve as well as the first. A sheet of notes has a single column."""
    picky = need.strict or need.suits(first)
    return [
        each.name
        for each in others
        if not each.empty
        and (need.suits(each) or not picky)
        and (each.spatial or len(each.fields) >= min(len(first.fields), 2))
    ]


def choices(names: Sequence[str]) -> str:
    return examples(names, MOST_NAMED)


def how_to_pick() -> str:
    return tr(
        "Add the layer that you need to the project and pick that, or put |layername= and its "
        "name after the file's path."
    )


def no_such_layer(label: str, address: Address, names: Sequence[str]) -> InputError:
    message = tr("{source} has no layer {layer}. Its layers, numbered from 0, are: {layers}.")
    wanted = address.name or address.number
    return InputError(
        f"{message.format(source=label, layer=wanted, layers=choices(names))} {how_to_pick()}"
    )


def unopenable(name: str) -> InputError:
    message = tr(
        "{source} can't be opened as a vector layer or table. Check the path and the file."
    )
    return InputError(message.format(source=name))


def _dataset(path: str, label: str) -> Any:
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
    except (RuntimeError, UnicodeError):
        dataset = None
    if dataset is None:
        raise unopenable(label)
    return dataset


def _entry(layer: Any) -> Entry:
    kind = ogr.GT_Flatten(ogr.GT_GetLinear(layer.GetGeomType()))
    spatial = kind != ogr.wkbNone
    return Entry(
        layer.GetName(),
        [field.GetName() for field in layer.schema],
        spatial,
        polygons=spatial and kind not in POINT_TYPES + LINE_TYPES,
        points=kind in (*POINT_TYPES, ogr.wkbUnknown, ogr.wkbGeometryCollection),
        empty=layer.GetFeatureCount(force=0) == 0,
    )
