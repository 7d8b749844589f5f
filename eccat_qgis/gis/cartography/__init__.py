"""Styles, forms and maps."""
