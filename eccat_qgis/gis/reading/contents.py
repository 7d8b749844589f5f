"""What a source really holds, as against what it declares."""

from collections.abc import Sequence

from ...core.audit import Audit
from ...core.progress import Progress
from ...core.text import tr
from ..compat import POLYGON
from ..geometry.cleaning import has_polygon
from ..table import Named
from .sources import Source


def fields_among(table: Named, wanted: Sequence[str]) -> list[str]:
    """All of these fields that it has, in their order."""
    return list(dict.fromkeys(filter(None, map(table.find, wanted))))


def holds_polygons(source: Source, progress: Progress) -> bool:
    """A mixed layer declares the type of its first feature, so the others are looked at."""
    if not source.spatial or source.kind == POLYGON:
        return source.spatial
    chunks = source.chunks([], progress.part(0, 0), geometry=True)
    return any(has_polygon(shape) for _, shapes in chunks for shape in shapes)


def note_unread(audit: Audit, source: Source, read: int) -> None:
    """QGIS ends a file that is cut short without a word."""
    reason = tr("counted by the layer but not readable; check that the file is whole")
    audit.add_many(source.name, reason, max(source.count - read, 0), serious=True)
