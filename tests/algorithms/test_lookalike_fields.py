"""Fields that look like a count, an id or a filter, in synthetic tables, and what they are."""

import pytest
from occurrences import found
from support import box, layer, refusal, run, strip, two_rivers

from eccat_qgis.gis.datasets.species import polygons

SQUARES = [box(index, 0, index + 1, 1) for index in range(2)]


def survey(**columns):
    ranges, result = found(layer(unit_id=[1, 2], species=["a"] * 2, **columns))
    return ranges["a"], result.warnings


@pytest.mark.parametrize("name", ["dam_present", "algae_presence", "disease_detected"])
def test_another_things_presence_leaves_the_count_alone(name):
    assert survey(count=[5, 0], **{name: ["no", "yes"]}) == ([1], "")


@pytest.mark.parametrize(
    "column",
    [
        {"not_detected": [0, 1]},
        {"absent": ["no", "yes"]},
        {"presence_absence": [1, 0]},
        {"presence_absence": ["P", "A"]},
        {"present": ["+", "-"]},
        {"count": ["4", "ND"]},
        {"fish_per_hour": [0.5, 0.0]},
        {"abundance": [3, 0], "total": [10, 12]},
    ],
)
def test_each_way_to_write_an_absence(column):
    assert survey(**column) == ([1], "")


@pytest.mark.parametrize("column", [{"area_km2": [2.5, 0.0]}, {"result": ["present", "absent"]}])
def test_a_lone_amount_or_verdict_counts_with_a_warning(column):
    units, warnings = survey(**column)
    assert units == [1]
    assert "is taken as a count" in warnings


@pytest.mark.parametrize(
    ("columns", "warning"),
    [
        ({"sensitive": [1, 0]}, ""),
        ({"stocked": [0, 0]}, ""),
        ({"stocked": ["true", "false"]}, "COUNT_FIELD"),
        ({"total": [3, 12], "Stueck": [3, 0]}, "COUNT_FIELD"),
        ({"count": ["4", "lost"]}, "write 0 for an absence"),
    ],
)
def test_a_remark_drops_no_presence(columns, warning):
    units, warnings = survey(**columns)
    assert units == [1, 2]
    assert warning in warnings if warning else not warnings


def test_a_row_number_is_no_unit_id():
    rows = {"id": [1, 2], "species": ["a"] * 2}
    degrees = layer(**rows, Longitude_WGS84=[2.5, 3.5], LAT_RIV=[0.5, 0.5])
    assert found(degrees)[0] == {"a": [3, 4]}
    metres = layer(**rows, Easting=[639000, 650000], Northing=[5500, 5500])
    assert "seems to number the rows" in refusal("richness", INPUT=strip(), SPECIES=[metres])
    assert found(metres, SPECIES_ID_FIELD="id")[0] == {"a": [1, 2]}


def test_a_matrix_with_row_names_and_habitat(tmp_path):
    table = tmp_path / "m.csv"
    table.write_text('"","Esox lucius","Woody debris","Dam present"\n"3",1,0,1\n"4",0,1,0\n')
    assert found(table)[0] == {"Esox lucius": [3]}


def test_a_polygon_of_a_matrix_is_overlaid_once(monkeypatch):
    overlaid, real = [], polygons.occupancies

    def counted(ranges, *others):
        overlaid.extend(ranges)
        return real(overlaid, *others)

    monkeypatch.setattr(polygons, "occupancies", counted)
    ranges = found(layer(SQUARES, Esox_lucius=[1, 1], Salmo_trutta=[1, 0]))[0]
    assert (sorted(ranges.values()), len(overlaid)) == ([[1], [1, 2]], 2)


def test_filters_find_the_fields_of_a_join():
    sites = layer(SQUARES, WDPA_poly_WDPAID=[1, 2], WDPA_poly_STATUS=["Designated", "Proposed"])
    protected = run("protection", INPUT=strip(2), PROTECTED=[sites]).column("prot_km2")
    assert protected == pytest.approx([100, 0])
    ranges = layer(SQUARES, sci_name=["a"] * 2, FISH_presence=[1, 5], FISH_origin=[1, 1])
    assert found(ranges)[0] == {"a": [1]}


def test_a_blank_year_gives_way_to_the_date():
    dates = {"year": [2010, None], "eventDate": ["2010-05-01", "1950-01-01/1951-12-31"]}
    assert found(layer(unit_id=[1, 2], species=["a"] * 2, **dates), MIN_YEAR=2000)[0] == {"a": [1]}


def test_a_boundary_is_neither_a_site_nor_a_species():
    state = layer([box(0, 0, 15, 1)], NAME=["Estoria"])
    warnings = run("protection", INPUT=strip(20), PROTECTED=[state]).warnings
    assert "covers most of the units by itself" in warnings
    assert "looks like countries" in found(layer(SQUARES[:1], NAME=["E"], ISO3=["EST"]))[1].warnings


def test_a_trait_or_lock_that_goes_unused_is_named():
    tables = {
        "RANGES": layer(unit_id=[2], species=["a"]),
        "INPUT": two_rivers(status=[2] + [0] * 7),
    }
    traits = layer(species=["a"], category=["EN"], target_2030=[90])
    warnings = run("solve", **tables, TRAITS=traits, LOCKED_OUT_FIELD="status").warnings
    assert "target_2030 went unused" in warnings
    assert "status marks no unit" in warnings
    rare = layer(species=["a"], category=["R"])
    assert "they have R" in refusal("solve", **tables, TRAITS=rare, WEIGHTS=2)
