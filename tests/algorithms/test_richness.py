import zipfile

import pytest
from occurrences import found
from support import box, csv_file, layer, refusal, run, strip

from eccat_qgis.core import limits

LEVEL_7 = [7070000010, 7070000020, 7070000030, 7070000040]


def test_every_kind_of_source_in_one_run():
    polygons = layer([box(0, 0, 2, 1)], binomial=["Aus bus"])
    points = layer(["MULTIPOINT((278298 55660), (389618 55660))"], "EPSG:3857", species=["Cus dus"])
    table = layer(unit_id=["1", "4.0"], sci_name=["Eus fus"] * 2)
    ranges, result = found(
        polygons, points, table, units=strip(gus=[0, 1, 0, None]), SPECIES_COLUMNS=["gus"]
    )
    assert ranges == {"Aus bus": [1, 2], "Cus dus": [3, 4], "Eus fus": [1, 4], "gus": [2]}
    assert result.column("rwr") == [1, 1.5, 0.5, 1]
    assert result.column("n_species") == [2, 2, 1, 2]


def test_a_range_that_touches_or_grazes_a_unit_is_not_in_it():
    shapes = [
        box(1, 0, 2, 1),
        box(0.999, 0, 2.001, 1),
        box(2.99, 0.5, 3.001, 0.51),
        box(3.999, 0, 9, 1),
    ]
    ranges, result = found(layer(shapes, species=["touches", "grazes", "tiny", "outside"]))
    assert ranges == {"touches": [2], "grazes": [2], "tiny": [3]}
    assert "left out: 1 (outside)" in result.warnings
    assert found(layer(shapes[:2], species=["touches", "grazes"]), MIN_OVERLAP=0)[0] == {
        "touches": [2],
        "grazes": [1, 2, 3],
    }


def test_a_species_in_several_small_parts_keeps_the_separate_ones():
    parts = "MULTIPOLYGON(((0 0, 1 0, 1 1, 0 1, 0 0)), ((3.5 0.5, 3.51 0.5, 3.51 0.51, 3.5 0.5)))"
    assert found(layer([parts], species=["a"]))[0] == {"a": [1, 4]}


def test_names_differing_in_case_or_spacing_are_one_species_and_repeats_count_once():
    ranges, result = found(
        layer(
            unit_id=[1, 1, 2, 3],
            species=["SALMO  trutta", "Salmo trutta ", "salmo\u00a0trutta", " "],
        )
    )
    assert ranges == {"Salmo trutta": [1, 2]}
    assert "counted once: 1" in result.log
    assert "no species name, dropped: 1" in result.log


@pytest.mark.parametrize(
    "shapes", [None, [box(index, 0, index + 1, 1) for index in range(4)]], ids=["table", "polygons"]
)
def test_iucn_filters_are_adjustable(shapes):
    iucn = layer(
        shapes,
        unit_id=[1, 2, 3, 4],
        sci_name=["a"] * 4,
        presence=[1, 5, 2, 1],
        origin=[1, 1, 3, 6],
        seasonal=[1, 1, 1, 4],
    )
    ranges, result = found(iucn)
    assert ranges == {"a": [1, 4]}
    assert "presence is 5, dropped: 1" in result.log
    assert found(iucn, PRESENCE=[1, 2, 5], ORIGIN=[1, 3, 6], SEASONAL=[1])[0] == {"a": [1, 2, 3]}


def test_iucn_terms_in_words_and_survey_absences():
    assert found(layer(unit_id=[1, 2, 3], species=["a"] * 3, presence=["Extant", "0", "extinct"]))[
        0
    ] == {"a": [1]}
    assert "“maybe” is no IUCN code" in refusal(
        "richness", INPUT=strip(), SPECIES=[layer(unit_id=[1], species=["a"], presence=["maybe"])]
    )


def test_a_table_in_parts_with_lake_format_ids(tmp_path):
    first = csv_file(
        tmp_path / "part1.csv",
        hybas_id=[7070000011, 7070000012, 7070999990],
        binomial=["a", "a", "lost"],
    )
    second = csv_file(tmp_path / "part2.csv", HYBAS_ID=[7070000020], sci_name=["a"])
    ranges, result = found(first, second, units=strip(unit_id=LEVEL_7))
    assert ranges == {"a": LEVEL_7[:2]}
    assert "lake side digit: 2" in result.log
    assert "33.3% of the rows" in result.warnings
    assert "left out: 1 (lost)" in result.warnings


def test_a_whole_basin_is_in_both_sides_of_lake_format_units():
    units = strip(3, unit_id=[7070000011, 7070000012, 7070000020])
    assert found(layer(hybas_id=[7070000010], species=["a"]), units=units)[0] == {
        "a": [7070000011, 7070000012]
    }


@pytest.mark.parametrize("by", ["code", "overlay"])
def test_other_levels_are_matched_through_their_basins(by):
    units = strip(unit_id=LEVEL_7, PFAF_ID=[7410011, 7410012, 7410021, 7410022])
    codes = {"PFAF_ID": [741001234567, 741002]} if by == "code" else {}
    basins = layer(
        None if codes else [box(1.4, 0.4, 1.41, 0.41), box(2, 0, 4, 1)],
        HYBAS_ID=[7120000050, 7060000090],
        **codes,
    )
    table = layer(hybas_id=[7120000051, 7060000090], sci_name=["fine", "coarse"])
    assert found(table, units=units, SPECIES_BASINS=[basins])[0] == {
        "fine": LEVEL_7[1:2],
        "coarse": LEVEL_7[2:],
    }
    assert "SPECIES_BASINS" in refusal("richness", INPUT=units, SPECIES=[table])


@pytest.mark.parametrize("zipped", [False, True])
def test_a_gbif_download_as_it_comes(tmp_path, zipped):
    rows = [
        "gbifID\tspecies\tlocality\toccurrenceStatus\tdecimalLatitude\tdecimalLongitude\tbasisOfRecord",
        "1\tAus bus\t\"Old mill, 5' deep\tPRESENT\t0.5\t0.5\tHUMAN_OBSERVATION",
        "2\tAus bus\t\tABSENT\t0.5\t1.5\tHUMAN_OBSERVATION",
        "3\tAus bus\t\tPRESENT\t0.5\t2.5\tFOSSIL_SPECIMEN",
        "4\tAus bus\t\tPRESENT\t\t\tPRESERVED_SPECIMEN",
        '5\tAus bus\tweir"\tPRESENT\t0.5\t3.5\tPRESERVED_SPECIMEN',
        "6\t\t\tPRESENT\t0.5\t3.5\tPRESERVED_SPECIMEN",
        "7\tAus bus\t\tPRESENT\t40\t3.5\tPRESERVED_SPECIMEN",
    ]
    path = tmp_path / "0001.csv"
    path.write_text("\n".join(rows) + "\n")
    if zipped:
        with zipfile.ZipFile(tmp_path / "0001.zip", "w") as archive:
            archive.write(path, path.name)
        path = tmp_path / "0001.zip"
    ranges, result = found(path)
    assert ranges == {"Aus bus": [1, 4]}
    assert len(result.rows("AUDIT")) == 5
    assert found(path, CLEAN_GBIF=False)[0] == {"Aus bus": [1, 2, 3, 4]}


def test_a_csv_with_coordinates_and_decimal_commas(tmp_path):
    (tmp_path / "points.csv").write_text("id;Species;Lat;Lon\n1;a;0,5;2,5\n2;a;500000;2,5\n")
    ranges, result = found(tmp_path / "points.csv")
    assert ranges == {"a": [3]}
    assert "no longitude and latitude" in result.warnings


def test_global_ranges_replace_the_totals():
    _, result = found(
        layer(unit_id=[1, 2], species=["a", "b"]), TRAITS=layer(species=["A"], range_km2=[400.0])
    )
    assert result.column("rwr") == [0.25, 1, 0, 0]


def test_continents_prepared_apart_merge_with_the_right_rwr():
    everything = layer([box(1, 0, 4, 1)], species=["wide"])
    halves = [strip(), strip()]
    for half, condition in zip(halves, ("unit_id <= 2", "unit_id > 2")):
        half.setSubsetString(condition)
    prepared = [run("richness", "RANGES", INPUT=half, SPECIES=[everything]) for half in halves]
    world = run("network", INPUT=prepared[0], MORE_INPUTS=prepared[1:])
    merged = run("richness", INPUT=world, SPECIES=[each.layer("RANGES") for each in prepared])
    assert merged.column("rwr") == pytest.approx([0, 1 / 3, 1 / 3, 1 / 3])


@pytest.mark.parametrize("suffix", [".gpkg", ".csv"])
def test_a_long_table_of_ranges_is_written_and_read_back_whole(tmp_path, suffix):
    table = csv_file(
        tmp_path / "long.csv",
        unit_id=[1, 2, 3, 4] * 2000,
        species=[f"s'\"{row // 4}" for row in range(8000)],
    )
    written = run("richness", INPUT=strip(), SPECIES=[table], RANGES=tmp_path / f"ranges{suffix}")
    assert written.layer("RANGES").featureCount() == 8000
    assert (
        run("richness", INPUT=strip(), SPECIES=[written["RANGES"]]).column("n_species")
        == [2000] * 4
    )


def test_bad_species_data_is_named(monkeypatch):
    assert "No id in fish matches a unit" in refusal(
        "richness", INPUT=strip(), SPECIES=[layer(title="fish", unit_id=[77], species=["a"])]
    )
    assert "SPECIES_FIELD" in refusal(
        "richness", INPUT=strip(), SPECIES=[layer(unit_id=[1], fish=["a"])]
    )
    assert "There are no species" in refusal("richness", INPUT=strip())
    assert "puts no species in any unit" in refusal(
        "richness", INPUT=strip(), SPECIES=[layer([box(50, 0, 51, 1)], species=["a"])]
    )
    monkeypatch.setattr(limits, "MOST_RANGE_ROWS", 1)
    assert "more than 1 pairs" in refusal(
        "richness", INPUT=strip(), SPECIES=[layer(unit_id=[1, 2], species=["a", "a"])]
    )
    monkeypatch.setattr(limits, "MOST_UNITS", 3)
    assert "more than 3 units" in refusal("richness", INPUT=strip())
