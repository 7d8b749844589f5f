"""Cleaning, overlays and areas, in longitude and latitude."""
