"""Zones, caps and species targets: one multiplier a constraint."""
