"""Files, zips and layers, to tables."""
