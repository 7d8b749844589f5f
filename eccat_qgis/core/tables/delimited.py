"""Delimited text files, whatever their encoding and separator."""

import codecs
import csv
import io
import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import Any

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .grid import SAMPLE_ROWS, Columns, Grid, Row
from .numbers import LIKELY_POINT, UNKNOWN, decimal_mark

SEPARATORS = "\t;|,"
SAMPLE_BYTES, BLOCK = 1 << 20, 1 << 16
MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
LEGACY = "cp1252"
# Western words have few accents in a row, no pairs as UTF-8 has, and no unassigned bytes.
NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}|\xc3[\x80-\x9f\xa1-\xbf]|[\x81\x8d\x8f\x90\x9d]")
# Long enough for a polygon as WKT, and within a C long on Windows.
LONGEST_CELL = 2**30


class DelimitedText:
    """`encoding` is for a file that is not Unicode; `guessed` says that none was given."""

    def __init__(self, path: str, name: str, encoding: str = "") -> None:
        self.path, self.name = path, name
        self.encoding = _unicode_encoding(path)
        self.guessed = not self.encoding and not encoding
        self.encoding = self.encoding or encoding or LEGACY
        if self.guessed:
            self._refuse_unless_western()
        with self._open() as file:
            lines = list(islice(self._checked(file), SAMPLE_ROWS))
        self.separator = _separator(lines)
        # GBIF and others write tabs and never quote, so a stray quote is just a character.
        self.quoted = self.separator != "\t" or _quotes_are_paired(lines)
        sample = [
            [] if _is_remark(line) else row
            for line, row in _rows_by_line(self._reader(lines), lines)
        ]
        self.grid = Grid(name, sample)
        cells = (cell.strip() for row in sample[self.grid.header_row + 1 :] for cell in row)
        self.decimal_mark = decimal_mark(cells) or (
            UNKNOWN if self.separator == ";" else LIKELY_POINT
        )

    def columns(self, wanted: Sequence[int], progress: Progress) -> Iterator[Columns]:
        size = max(os.path.getsize(self.path), 1)
        with self._open() as file:
            try:
                for chunk in self._columns(file, wanted):
                    progress.step(os.lseek(file.fileno(), 0, os.SEEK_CUR) / size)
                    yield chunk
            except UnicodeError as error:
                raise self._undecodable() from error

    def _columns(self, file: io.TextIOWrapper, wanted: Sequence[int]) -> Iterator[Columns]:
        """Plain blocks are simply split, which is three times as fast as parsing them."""
        done = len(list(islice(self._reader(file), self.grid.header_row + 1)))
        stride = len(self.grid.header) + 1
        for block in iter(lambda: file.read(BLOCK) + file.readline(), ""):
            lines = io.StringIO(block, newline="")
            if self.quoted and '"' in block:
                # A quoted cell may run on into the next block.
                yield from self._parsed(chain(lines, file), wanted, done)
                return
            block = block.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n")
            cells = block.replace("\n", f"{self.separator}\n{self.separator}").split(self.separator)
            rows = block.count("\n") + 1
            even = (
                len(cells) == rows * stride - 1
                and cells[stride - 1 :: stride].count("\n") == rows - 1
            )
            if even and self.grid.all_data(cells[::stride]):
                yield [cells[index::stride] for index in wanted]
            else:
                yield from self._parsed(lines, wanted, done)
            done += rows

    def _parsed(self, lines: Iterator[str], wanted: Sequence[int], done: int) -> Iterator[Columns]:
        reader = self._reader(lines, strict=True)
        try:
            yield from self.grid.columns(reader, wanted, done)
        except csv.Error as error:
            message = tr(
                "{source}, line {line} can't be read ({reason}). Look for a quote "
                "that is never closed, or save the table again as CSV."
            )
            raise InputError(
                message.format(source=self.name, line=done + reader.line_num, reason=error)
            ) from error

    def _open(self) -> io.TextIOWrapper:
        return open(self.path, encoding=self.encoding, newline="")

    def _reader(self, lines: Any, strict: bool = False) -> Any:
        csv.field_size_limit(max(csv.field_size_limit(), LONGEST_CELL))
        quoting: Any = csv.QUOTE_MINIMAL if self.quoted else csv.QUOTE_NONE
        return csv.reader(
            lines, delimiter=self.separator, quoting=quoting, strict=strict, skipinitialspace=True
        )

    def _checked(self, file: io.TextIOWrapper) -> Iterator[str]:
        try:
            for line in file:
                if "\0" in line:
                    raise self._undecodable()
                yield line
        except UnicodeError as error:
            raise self._undecodable() from error

    def _refuse_unless_western(self) -> None:
        with open(self.path, "rb") as file:
            for number, line in enumerate(file, 1):
                if not line.isascii() and NOT_WESTERN.search(line):
                    message = tr(
                        "{source}, line {line}: the text is neither wholly Unicode nor Western "
                        "European. Save the table as CSV UTF-8, or set its text encoding "
                        "(ENCODING)."
                    )
                    raise InputError(message.format(source=self.name, line=number))

    def _undecodable(self) -> InputError:
        message = tr("{source} is not text in the {encoding} encoding. Save it as CSV UTF-8.")
        return InputError(message.format(source=self.name, encoding=self.encoding))


def _unicode_encoding(path: str) -> str:
    with open(path, "rb") as file:
        block = file.read(SAMPLE_BYTES)
        for mark, encoding in MARKS:
            if block.startswith(mark):
                return encoding
        even, odd = block[0:2000:2].count(0), block[1:2000:2].count(0)
        if max(even, odd) > len(block[:2000]) / 4:
            return "utf-16-be" if even > odd else "utf-16-le"
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while block:
                decoder.decode(block)
                block = file.read(SAMPLE_BYTES)
            decoder.decode(b"", final=True)
        except UnicodeError:
            return ""
    return "utf-8"


def _is_remark(line: str) -> bool:
    return line.startswith("# ") or line.strip('"').lower().startswith("sep=")


def _rows_by_line(reader: Any, lines: list[str]) -> Iterator[tuple[str, Row]]:
    """Each row with its first line."""
    start = 0
    for row in reader:
        yield lines[start], row
        start = reader.line_num


def _separator(lines: list[str]) -> str:
    """The one that splits the most lines into the same number of cells."""
    lines = [line[:10_000] for line in lines if line.strip() and not _is_remark(line)]

    def agreement(separator: str) -> int:
        widths = Counter(map(len, csv.reader(lines, delimiter=separator, skipinitialspace=True)))
        return max((count for width, count in widths.items() if width > 1), default=0)

    best = max(SEPARATORS, key=agreement)
    return best if agreement(best) else ","


def _quotes_are_paired(lines: list[str]) -> bool:
    cells = [cell.strip() for line in lines for cell in line.split("\t")]
    opened = [cell for cell in cells if cell.startswith('"')]
    gbif = any("gbifID" in line for line in lines[:1])
    return not gbif and all(len(cell) > 1 and cell.endswith('"') for cell in opened)
