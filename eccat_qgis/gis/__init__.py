"""Layers to arrays and back: reading, dataset conventions, overlay, styling, writing."""
