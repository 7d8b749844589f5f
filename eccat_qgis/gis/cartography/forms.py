"""How the plugin's own columns look in forms and attribute tables."""

from collections.abc import Collection

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ..columns import column_named, known_columns
from ..compat import REAL, TEXT
from ..record_column import COLUMN as RECORD_COLUMN


def label_fields(layer: QgsVectorLayer, own: Collection[str]) -> None:
    """Give the plugin's own columns their aliases, and sensible decimals and widths."""
    known = known_columns()
    for index, field in enumerate(layer.fields().toList()):
        if field.name() in own:
            column = column_named(field.name(), known)
            layer.setFieldAlias(index, column.alias)
            if column.kind == REAL:
                settings = {
                    "Precision": column.decimals,
                    "AllowNull": True,
                    "Min": -1e300,
                    "Max": 1e300,
                    "Step": 1,
                    "Style": "SpinBox",
                }
                layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", settings))
    config = layer.attributeTableConfig()
    # A reloaded layer may still list the columns that it had before.
    config.update(layer.fields())
    for index, entry in enumerate(config.columns()):
        if entry.name and entry.name in own:
            column = column_named(entry.name, known)
            config.setColumnWidth(
                index, max(8 * len(column.alias) + 20, 190 * (column.kind == TEXT))
            )
    # A layer that was loaded by hand may lack some of its file's columns.
    own = set(own) & set(layer.fields().names())
    if RECORD_COLUMN in own:
        index = layer.fields().indexOf(RECORD_COLUMN)
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))
        config.setColumnHidden(
            [entry.name for entry in config.columns()].index(RECORD_COLUMN), True
        )
    layer.setAttributeTableConfig(config)
    if "status" in own and "plan_km2" in own:
        # A list to pick from, for those who edit a plan by hand.
        choices = [{value: value} for value in ("existing", "new", "none")]
        layer.setEditorWidgetSetup(
            layer.fields().indexOf("status"), QgsEditorWidgetSetup("ValueMap", {"map": choices})
        )
