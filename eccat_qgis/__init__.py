"""ECCAT for QGIS. Importing this package or its `core` does not import QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """What QGIS calls to load the plugin."""
    from .plugin import EccatPlugin

    return EccatPlugin()


def register() -> Any:
    """Add the algorithms to Processing in a standalone script, once QGIS is initialised."""
    from .plugin import register_provider

    return register_provider()
