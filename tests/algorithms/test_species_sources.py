"""Species in any geometry, under shortened fields, with absences and as matrices."""

import itertools

import pytest
from occurrences import found, mixed_layer
from support import box, csv_file, layer, refusal, run, saved, strip

SHAPES = {
    "point": ("POINT(3.5 0.5)", [4]),
    "range": (box(0.1, 0.1, 2.9, 0.9), [1, 2, 3]),
    "reach": ("LINESTRING(1 0.5, 3.001 0.5)", [2, 3]),
    "both": (f"GEOMETRYCOLLECTION(POINT(0.5 0.5), {box(2, 0, 4, 1)})", [1, 3, 4]),
}


@pytest.mark.parametrize("order", list(itertools.permutations(SHAPES))[::3])
def test_each_feature_is_read_by_its_own_geometry(tmp_path, order):
    mixed = mixed_layer(tmp_path / "a.geojson", [SHAPES[name][0] for name in order], species=order)
    assert found(mixed)[0] == {name: units for name, (_, units) in SHAPES.items()}


@pytest.mark.parametrize("shapes", [None, [box(index, 0, index + 1, 1) for index in range(4)]])
def test_the_legend_stands_in_for_the_codes(shapes):
    legends = ["Extant (resident)", "Extinct", "Extant & Introduced (resident)", "Odd"]
    ranges, result = found(layer(shapes, unit_id=[1, 2, 3, 4], binomial=["a"] * 4, legend=legends))
    assert ranges == {"a": [1, 4]}
    assert "does not know, kept: 1 (Odd)" in result.warnings


def test_iucn_fields_as_r_shortens_them():
    table = layer(
        hybas_d=[1, 2, 3], binomil=["a"] * 3, presenc=[1, 5, 1], origin=[1] * 3, seasonl=[1, 1, 4]
    )
    ranges, result = found(table, SEASONAL=[1])
    assert (ranges, result.warnings) == ({"a": [1]}, "")


GBIF = {
    "gbifID": [1, 2, 3, 4, 5, 6, 7, 8],
    "occurrenceID": list("abcdefgh"),
    "species": list("abcdefgh"),
    "occurrenceStatus": ["PRESENT", "ABSENT"] + ["PRESENT"] * 6,
    "basisOfRecord": ["OCCURRENCE"] * 2 + ["FOSSIL_SPECIMEN"] + ["OCCURRENCE"] * 5,
    "individualCount": [None, 1, 1, 0, 1, 1, 1, 1],
    "year": [None, 2000, 2000, 2000, 1989, 2000, 2000, 1990],
    "coordinateUncertaintyInMeters": [None, 1, 1, 1, 1, 1001, 1, 1000],
    "establishmentMeans": [None] * 6 + ["introduced", "nativeReintroduced"],
    "decimalLongitude": [0.5] * 8,
    "decimalLatitude": [0.5] * 8,
}
IN_R = "gbifID occrrID species occrrnS bssOfRc indvdlC year crdnUIM estblsM dcmlLng dcmlLtt"
STRICT = {"MIN_YEAR": 1990, "MAX_UNCERTAINTY": 1000, "DROP_INTRODUCED": True}


@pytest.mark.parametrize("form", ["whole", "shapefile", "R"])
def test_gbif_filters_under_any_names(tmp_path, form):
    records = layer(**dict(zip(IN_R.split(), GBIF.values())) if form == "R" else GBIF)
    if form == "shapefile":
        records = saved(layer(["MULTIPOINT((0.5 0.5))"] * 8, **GBIF), tmp_path / "a.shp")
    assert "".join(found(records)[0]) == "aefgh"
    ranges, result = found(records, **STRICT)
    assert ("".join(ranges), result.warnings) == ("ah", "")


def test_a_filter_without_its_field_or_values_says_so():
    plain = {"unit_id": [1], "species": ["a"]}
    assert found(layer(**plain))[1].warnings == ""
    assert "filter on year" in found(layer(**plain), MIN_YEAR=2000)[1].warnings
    assert (
        "filter on presence, origin"
        in found(layer(unit_id=[1], binomial=["a"], id_no=[7]))[1].warnings
    )
    warnings = found(layer(**plain, gbifID=[1], basisOfRecord=["7"]))[1].warnings
    assert "filter on occurrenceStatus," in warnings
    assert "basisOfRecord that its filter does not know" in warnings


@pytest.mark.parametrize("name", ["individualCount", "amount", "N", "presence", "Stueck"])
@pytest.mark.parametrize("cells", [[12, 0], [1, 0], ["present", "absent"], ["0,5", "0,0"]])
@pytest.mark.parametrize("shapes", [None, [box(0, 0, 1, 1), box(1, 0, 2, 1)]])
def test_an_absence_under_any_name(name, cells, shapes):
    ranges, result = found(layer(shapes, unit_id=[1, 2], species=["a"] * 2, **{name: cells}))
    assert ranges == {"a": [1]}
    assert "dropped: 1" in result.log
    assert bool(result.warnings) == (name == "Stueck" or (name == "amount" and not shapes))


def test_a_zero_far_down_the_ranges_is_an_absence_too(tmp_path):
    table = csv_file(
        tmp_path / "a.csv", unit_id=[1] * 3000 + [2], species=["a"] * 3001, k=[4] * 3000 + [0]
    )
    assert found(table)[0] == {"a": [1]}


def test_a_verdict_outweighs_a_vague_number():
    table = layer(unit_id=[1, 2], species=["a", "a"], present=[1, 0], n=[5, 5])
    assert found(table)[0] == {"a": [1]}


def test_other_zeros_are_no_absences():
    rows = {"unit_id": [1, 2], "species": ["a", "a"]}
    for columns in (
        {"depth_m": [3, 0], "endemic": [0, 0]},
        {"adult_count": [1, 0], "count": [1, 4]},
    ):
        ranges, result = found(layer(**rows, **columns))
        assert (ranges, result.warnings) == ({"a": [1, 2]}, "")
    assert found(layer(**rows, k=[1, 0]), DROP_ZEROS=False)[0] == {"a": [1, 2]}
    unclear = layer(**rows, k=[1, 0], m=[0, 1])
    assert "COUNT_FIELD" in found(unclear)[1].warnings
    assert found(unclear, COUNT_FIELD="m")[0] == {"a": [2]}
    assert "no field named q" in refusal(
        "richness", INPUT=strip(), SPECIES=[unclear], COUNT_FIELD="q"
    )


@pytest.mark.parametrize(
    "sites",
    [
        {"unit_id": [1, 2]},
        {"unit_id": [1, 2], "name": ["Mill", "Weir"], "year": [2001, 2002], "depth": [0, 1]},
        {"lon": [0.5, 1.5], "lat": [0.5, 0.5]},
    ],
)
def test_a_matrix_of_sites_by_species(tmp_path, sites):
    species = {"Aus_bus": [1, 0], "Aus cus": ["", 12], "River lamprey": [1, 0], "Eus_fus": [0, 0]}
    ranges, result = found(csv_file(tmp_path / "a.csv", **sites, **species))
    assert ranges == {"Aus_bus": [1], "Aus cus": [2], "River lamprey": [1]}
    assert "left out: 1 (Eus_fus)" in result.warnings


def test_a_matrix_names_the_numbers_that_it_leaves_out():
    ranges, result = found(layer(unit_id=[1, 2], Aus_bus=[1, 0], Piaú_açu=[7, 2], salt=[3.5, 2.5]))
    assert ranges == {"Aus_bus": [1], "Piaú_açu": [1, 2]}
    assert "salt did not look like" in result.warnings


def test_other_shapes_of_matrix(tmp_path):
    expected = {"a": [1], "b": [1, 2]}
    assert found(layer([box(0, 0, 1, 1), box(1, 0, 2, 1)], a=[1, 0], b=[1, 1]))[0] == expected
    by_species = csv_file(tmp_path / "a.csv", species=["a", "b"], **{"1": [1, 1], "2": [0, 1]})
    assert found(by_species)[0] == expected


@pytest.mark.parametrize(
    "columns", [{"fish": ["a", "b"], "k": [1, 0]}, {"sp": [101, 102], "count": [1, 0]}]
)
def test_a_long_table_is_not_taken_for_a_matrix(columns):
    table = layer(unit_id=[1, 2], **columns)
    assert "SPECIES_FIELD" in refusal("richness", INPUT=strip(), SPECIES=[table])


@pytest.mark.parametrize(("upper", "lower"), [("Upper", "Lower"), (4, 1)])
def test_a_surveys_own_basins(upper, lower):
    shapes = [box(0, 0, 1, 1), box(1, 0, 2, 1), box(2, 0, 4, 1)]
    basins = layer(shapes, id=[1, 2, 3], basin=[upper, upper, lower])
    table = layer(basin=[upper, lower], species=["a", "b"])
    ranges = found(table, SPECIES_ID_FIELD="basin", SPECIES_BASINS=[basins])[0]
    assert ranges == {"a": [1, 2], "b": [3, 4]}


def test_content_decides_between_two_fields():
    names = layer(unit_id=[1, 2], species=["bus", "bus"], binomial=["Aus bus", "Cus bus"])
    assert found(names)[0] == {"Aus bus": [1], "Cus bus": [2]}
    assert found(layer(HYBAS_ID=[77], COMID=[2], id=[1], species=["a"]))[0] == {"a": [2]}
    assert found(layer(long=[512.0], lng=[2.5], lat=[0.5], species=["a"]))[0] == {"a": [3]}
    assert "could both be meant" in refusal(
        "richness", INPUT=strip(), SPECIES=[layer(HYBAS_ID=[1], COMID=[2], species=["a"])]
    )


def test_protected_areas_picked_as_species():
    shape = [box(0, 0, 1, 1)]
    for columns in ({"NAME": ["Alto"], "WDPAID": [1]}, {"name": ["Alto National Park"]}):
        assert "looks like protected areas" in found(layer(shape, **columns))[1].warnings
    assert found(layer(shape, name=["Aus bus"]))[1].warnings == ""
    sites = layer(shape, name=["Alto"])
    assert "same layer" in run("plan", INPUT=strip(), PROTECTED=[sites], SPECIES=[sites]).warnings
