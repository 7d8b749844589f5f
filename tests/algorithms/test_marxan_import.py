"""Marxan projects as their tools write them, and Marxan's solutions."""

import csv

import pytest
from support import box, layer, refusal, run, two_rivers

FILES = {
    "pu.dat": [["id", "cost", "status"], [7, 5, 2], [8, 1, 0], [9, 2, 1], [10, 0.5, 3]],
    "spec.dat": [
        ["id", "prop", "target", "spf", "name"],
        [1, 0.5, 0, 10, "Fish"],
        [2, 0, 3, 2, "fish"],
    ],
    "puvspr.dat": [
        ["species", "pu", "amount"],
        [1, 7, 1],
        [1, 8, 2],
        [1, 9, 3],
        [2, 9, 4],
        [2, 10, 8],
    ],
    "bound.dat": [
        ["id1", "id2", "boundary"],
        [7, 7, 3],
        [7, 8, 1],
        [8, 9, 1],
        [9, 8, 1],
        [9, 10, 0],
    ],
}
SETTINGS = "A title\nBLM 1\nINPUTDIR {}\nPUNAME pu.dat\nSPECNAME Spec.dat\nBOUNDNAME bound.dat\n"


def project(folder, mark=",", inputs="input", **changed):
    (folder / "input").mkdir()
    for name, rows in FILES.items():
        rows = changed.get(name[:-4], rows)
        (folder / "input" / name).write_text(
            "".join(mark.join(map(str, row)) + "\r\n" for row in rows)
        )
    (folder / "input.dat").write_text(SETTINGS.format(inputs))
    return folder / "input.dat"


def imported(path, **more):
    return run("marxanimport", "RANGES", "LINKS", "TRAITS", INPUT=path, **more)


def cheapest(found, **rules):
    tables = {name: found.layer(name) for name in ("RANGES", "LINKS", "TRAITS")}
    marxans = {"AMOUNTS": 1, "OBJECTIVE": 2, "COST_FIELD": "cost", "LOCKED_OUT_FIELD": "locked_out"}
    return run("solve", INPUT=found, **tables, **marxans, **rules)


@pytest.mark.parametrize(
    ("mark", "inputs"), [(",", "input"), ("\t", r"C:\work\input"), ("  ", "./input/")]
)
def test_a_project_is_read_and_solved(mark, inputs, tmp_path):
    found = imported(project(tmp_path, mark, inputs))
    columns = [found.column(name) for name in ("unit_id", "cost", "locked_in", "locked_out")]
    assert columns == [[7, 8, 9, 10], [5, 1, 2, 0.5], [1, 0, 0, 0], [0, 0, 0, 1]]
    assert [(row["from_id"], row["to_id"]) for row in found.rows("LINKS")] == [(7, 8), (8, 9)]
    assert [(row["species"], row["target"]) for row in found.rows("TRAITS")] == [
        ("Fish (1)", 50),
        ("fish (2)", 25),
    ]
    assert "are ignored: BLM, status 1, spf." in found.warnings
    assert (cheapest(found)["COST"], cheapest(found, NEW_PATCHES=4)["COST"]) == (3, 2)


def test_polygons_give_the_units_their_areas(tmp_path):
    shapes = [box(index, 0, index + 1, 1) for index in range(5)]
    path = project(tmp_path)
    found = imported(path, UNITS=layer(shapes, PUID=[10, 9, 8, 7, 7]))
    assert found.column("area_km2") == pytest.approx([24617.6, *[12308.8] * 3], rel=1e-3)
    assert "no polygon with this id" in refusal(
        "marxanimport", INPUT=path, UNITS=layer(shapes[:1], id=[7])
    )


@pytest.mark.parametrize(
    ("changed", "words"),
    [
        ({"pu": [["id", "cost"], [7, 1], [7, 2]]}, "pu.dat, field id, row 2"),
        ({"pu": [["id", "cost"], [7, "free"]]}, "pu.dat, field cost, row 1"),
        ({"pu": [["id", "status"], [7, 4]]}, "a status must be"),
        ({"puvspr": [["species", "pu", "amount"], [5, 1, 1]]}, "puts no species in any unit"),
    ],
)
def test_a_broken_project_is_refused_by_file_and_row(changed, words, tmp_path):
    assert words in refusal("marxanimport", INPUT=project(tmp_path, **changed))
    assert "is no input.dat" in refusal("marxanimport", INPUT=tmp_path / "input/pu.dat")


@pytest.mark.parametrize(
    "text",
    [
        "PUID,SOLUTION\n7,1\n8,0\n9,1\n10,0\n",
        '"planning_unit","solution"\n9,1\n8,0\n7,1\n',
        "PUID\tMYBEST\n7\t1\n8\t0\n9\t1\n",
        "9\n7\n",
        "9\n7\n8,0\n10,0\n",
        "9 1\n8 0\n",
        "SolutionNumber,P7,P8,P9,P10\nS1,1,0,1,0\n",
    ],
)
def test_every_format_of_a_solution_is_scored(text, tmp_path):
    found, solution = imported(project(tmp_path)), tmp_path / "best.txt"
    solution.write_text(text)
    tables = {name: found.layer(name) for name in ("RANGES", "LINKS")}
    scored = run("evaluate", INPUT=found, SOLUTION=solution, **tables)
    assert scored["SCORE_PLAN"] == pytest.approx(4 / 6 + 4 / 12)
    assert (scored["COST"], scored["RULES_BROKEN"]) == (2, 0)


def test_an_export_read_back_is_the_same_problem(tmp_path):
    units = two_rivers(prot_km2=[10.0, 4, 0, 0, 2, 0, 0, 0], price=[9.0, 3, 2, 1, 4, 1, 5, 2])
    ranges = layer(
        unit_id=[1, 2, 3, 4, 5, 2, 5],
        species=["Щука", "Щука", "Щука", "Щука", "Плот", "Плот", "Щука"],
        amount=[1.0, 5, 2, 6, 8, 4, 1],
    )
    given = {"INPUT": units, "RANGES": ranges, "SPECIES_TARGET": 60, "COST_FIELD": "price"}
    run("marxan", OUTPUT=tmp_path / "m", **given)
    spec = list(csv.DictReader((tmp_path / "m/input/spec.dat").read_text().splitlines()))
    assert [(row["name"], row["spf"]) for row in spec] == [
        ("species_1", "100.0"),
        ("species_2", "100.0"),
    ]
    found = imported(tmp_path / "m/input.dat")
    assert found.column("species", "TRAITS") == ["Плот", "Щука"]
    ours, back = run("solve", OBJECTIVE=2, AMOUNTS=1, **given), cheapest(found)
    assert (back.new(), back["COST"]) == (ours.new(), ours["COST"]) == ([2, 3, 5], 9)
