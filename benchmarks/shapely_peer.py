"""The overlays in vectorised shapely, with the short cuts that an analyst would take."""

import numpy as np
import shapely

from eccat_qgis.gis.geometry.rings import ECCENTRICITY

# Shapes with more vertices are clipped to a unit's box before they are overlaid on it.
CLIP_FROM = 1000


def loaded(*layers: list[bytes]) -> tuple[np.ndarray, ...]:
    return tuple(shapely.from_wkb(np.array(blobs, object)) for blobs in layers)


def protected_shares(units: np.ndarray, sites: np.ndarray) -> np.ndarray:
    units, sites = _valid(units), _valid(sites)
    site, unit, whole = _pairs(units, sites)
    shares = np.zeros(len(units))
    shares[unit[whole]] = 1
    order = np.flatnonzero(shares[unit] == 0)
    order = order[np.argsort(unit[order])]
    pieces = _pieces(units[unit[order]], sites[site[order]])
    partial, starts = np.unique(unit[order], return_index=True)
    merged = [
        own[0] if len(own) == 1 else shapely.union_all(own) for own in np.split(pieces, starts[1:])
    ]
    shares[partial] = _areas(np.array(merged)) / _areas(units[partial])
    return shares


def inhabited(units: np.ndarray, ranges: np.ndarray, least: float) -> np.ndarray:
    """Two rows: a range, and a unit that it covers `least` of, or else that holds most of it."""
    units, ranges = _valid(units), _valid(ranges)
    species, unit, kept = _pairs(units, ranges)
    partial = np.flatnonzero(~kept)
    pieces = _pieces(units[unit[partial]], ranges[species[partial]])
    areas = _areas(pieces)
    kept[partial] = areas >= least * _areas(units)[unit[partial]]
    order = np.argsort(-areas)
    order = order[~np.isin(species[partial[order]], species[kept])]
    homeless, best = np.unique(species[partial[order]], return_index=True)
    inside = np.bincount(species[partial], areas)[homeless] >= _areas(ranges[homeless]) / 2
    kept[partial[order[best[inside]]]] = True
    return np.array([species[kept], unit[kept]])


def surroundings(points: list[bytes], species: list[str], degrees: float) -> list[bytes]:
    """For each species, what lies this close to its records."""
    (spots,), names = loaded(points), np.array(species)
    circles = shapely.buffer(spots, degrees)
    return [shapely.union_all(circles[names == name]).wkb for name in np.unique(names)]


def _valid(shapes: np.ndarray) -> np.ndarray:
    broken = ~shapely.is_valid(shapes)
    shapes[broken] = shapely.make_valid(shapes[broken], method="structure", keep_collapsed=False)
    return shapes


def _pairs(units: np.ndarray, shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each shape and unit that meet, and whether the shape holds the whole unit."""
    if len(units) * 10 < len(shapes):
        shapely.prepare(units)
        unit, shape = shapely.STRtree(shapes).query(units, "intersects")
    else:
        shapely.prepare(shapes)
        shape, unit = shapely.STRtree(units).query(shapes, "intersects")
    return shape, unit, shapely.contains_properly(shapes[shape], units[unit])


def _pieces(units: np.ndarray, shapes: np.ndarray) -> np.ndarray:
    shapely.prepare(units[shapely.area(units) > shapely.area(shapes)])
    cut = np.flatnonzero(~shapely.contains_properly(units, shapes))
    large = cut[shapely.get_num_coordinates(shapes[cut]) > CLIP_FROM]
    boxes = shapely.bounds(units[large]) + np.array([-1, -1, 1, 1]) * 1e-6
    clipped = [shapely.clip_by_rect(*each) for each in zip(shapes[large], *boxes.T)]
    shapes[large] = _valid(np.array(clipped, object))
    shapes[cut] = shapely.intersection(units[cut], shapes[cut])
    return shapes


def _areas(shapes: np.ndarray) -> np.ndarray:
    """In the ellipsoid's cylindrical equal-area projection, up to a constant factor."""

    def projected(points: np.ndarray) -> np.ndarray:
        scaled = ECCENTRICITY * np.sin(np.radians(points[:, 1]))
        points[:, 1] = scaled / (1 - scaled * scaled) + np.arctanh(scaled)
        return points

    return shapely.area(shapely.transform(shapes, projected))
