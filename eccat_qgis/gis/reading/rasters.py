"""Raster files, folders and bands, read by blocks."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

import numpy as np
from osgeo import gdal

from ...core.arrays import Array, Mask
from ...core.audit import Audit
from ...core.errors import InputError
from ...core.text import tr
from ..geometry.cells import Grid

SUFFIXES = (".tif", ".tiff", ".asc", ".img", ".grd", ".nc", ".bil", ".rst", ".sdat", ".vrt")
# Files that go with a raster, and are none themselves.
COMPANIONS = (
    ".xml",
    ".prj",
    ".tfw",
    ".ovr",
    ".gri",
    ".hdr",
    ".rdc",
    ".sgrd",
    ".qml",
    ".dbf",
    ".cpg",
)


@dataclass(frozen=True)
class Raster:
    """`names` are those of the species, one a band."""

    path: str
    label: str
    grid: Grid
    names: list[str]


@dataclass(frozen=True)
class RasterPath:
    """A file or folder. A layer of the project has a `name` and may have a `crs` of its own."""

    path: str
    name: str = ""
    crs: str = ""


def rasters_in(given: Sequence[RasterPath], audit: Audit) -> list[Raster]:
    """Each file once."""
    found: dict[str, Raster] = {}
    for each in given:
        for path in _files(each, audit):
            found.setdefault(str(Path(path.path).resolve()), _described(path))
    return list(found.values())


@contextmanager
def opened(path: str, label: str) -> Iterator[Any]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(path, gdal.OF_RASTER)
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        yield dataset
    except RuntimeError as error:
        message = tr("{source} can't be read as a raster. Check that the file is there and whole.")
        raise InputError(message.format(source=label)) from error
    finally:
        gdal.PopErrorHandler()


def read_block(band: Any, window: tuple[int, int, int, int]) -> tuple[Array, Optional[Mask]]:
    """A window's values as floats, and which have no data, if any can."""
    wide = gdal.GetDataTypeSize(band.DataType) > 16 and band.DataType != gdal.GDT_Float32
    kind, dtype = (gdal.GDT_Float64, np.float64) if wide else (gdal.GDT_Float32, np.float32)
    values: Array = np.frombuffer(_bytes(band, window, kind), dtype)
    if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
        # GDAL before 3.7 reads these as unsigned.
        values = np.where(values > 127, values - 256, values)
    flags, blank = band.GetMaskFlags(), None
    if flags == gdal.GMF_NODATA:
        with np.errstate(over="ignore"):
            blank = values == np.array(band.GetNoDataValue()).astype(dtype)
    elif flags != gdal.GMF_ALL_VALID:
        blank = np.frombuffer(_bytes(band.GetMaskBand(), window, gdal.GDT_Byte), np.uint8) == 0
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    return values if (scale, offset) == (1, 0) else values * scale + offset, blank


def _bytes(band: Any, window: tuple[int, int, int, int], kind: int) -> bytes:
    data = band.ReadRaster(*window, buf_type=kind)
    if data is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return data


def _files(given: RasterPath, audit: Audit) -> list[RasterPath]:
    folder = Path(given.path)
    # A folder with hdr.adf is one ArcInfo grid.
    if not folder.is_dir() or (folder / "hdr.adf").exists():
        return [given]
    entries = sorted(each for each in folder.iterdir() if not each.name.startswith("."))
    files = [e for e in entries if e.suffix.lower() in SUFFIXES or (e / "hdr.adf").exists()]
    if not files:
        message = tr("The folder {source} holds no raster. Pick the folder with the files.")
        raise InputError(message.format(source=folder.name))
    others = [e.name for e in entries if e not in files and e.suffix.lower() not in COMPANIONS]
    audit.add_named(folder.name, tr("other files and subfolders, not read"), others)
    return [RasterPath(str(each)) for each in files]


def _described(given: RasterPath) -> Raster:
    label = given.name or Path(given.path).name
    with opened(given.path, label) as dataset:
        if not dataset.RasterCount:
            message = tr(
                "{source} holds several rasters. Add those that you want to the project, and pick "
                "them there."
            )
            raise InputError(message.format(source=label))
        crs, affine = given.crs or dataset.GetProjection(), dataset.GetGeoTransform(True)
        if not crs or affine is None:
            message = tr(
                "{source} has no coordinate reference system (CRS). Give it one with "
                "Assign projection, or restore its .prj file."
            )
            raise InputError(message.format(source=label))
        grid = Grid(dataset.RasterXSize, dataset.RasterYSize, tuple(affine), crs)
        bands = [dataset.GetRasterBand(band + 1) for band in range(dataset.RasterCount)]
        kinds, titles = (
            [each(band) for band in bands]
            for each in (gdal.Band.GetColorInterpretation, gdal.Band.GetDescription)
        )
        # The last of four bands of bytes is called alpha whatever it holds.
        if len(bands) > 1 and kinds[-1] == gdal.GCI_AlphaBand and not titles[-1]:
            titles.pop()
        if kinds[0] == gdal.GCI_RedBand and len(titles) < len(bands) and not any(titles):
            message = tr("{source} is a picture, not a model's values. Export it as raw data.")
            raise InputError(message.format(source=label))
    stem = given.name or Path(given.path).stem
    if len(titles) == 1:
        return Raster(given.path, label, grid, [stem])
    named = all(titles) and len(set(titles)) == len(titles)
    numbered = [f"{stem} {band + 1}" for band in range(len(titles))]
    return Raster(given.path, label, grid, titles if named else numbered)
