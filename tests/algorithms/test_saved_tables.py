"""Unit, range, trait and link tables give one result however they were saved."""

import zipfile

import pytest
from support import layer, refusal, run, saved

TABLES = {
    "INPUT": [
        ["unit_id", "area_km2", "prot_km2", "rwr"],
        [1, 1000.5, 1000.5, 0.25],
        [2, 1500.25, 0.5, 1.5],
        [3, 2000.5, 0.0, 0.125],
    ],
    "LINKS": [["from_id", "to_id"], [2, 1], [3, 1]],
    "RANGES": [["unit_id", "species"], [1, "Piaú açu"], [2, "Piaú açu"], [3, "Lambari; d'água"]],
    "TRAITS": [["species", "mvr_km2"], ["Piaú açu", 2500.5], ["Lambari; d'água", ""]],
}


def text(rows, separator=",", number=str, header=str, before="", between="\n"):
    def cell(value):
        written = number(value) if isinstance(value, float) else str(value)
        return f'"{written}"' if separator in written else written

    lines = [
        separator.join(map(header, rows[0])),
        *(separator.join(map(cell, row)) for row in rows[1:]),
    ]
    return before + between.join(lines) + between


def comma(value):
    return str(value).replace(".", ",")


FORMS = {
    "plain": lambda rows: text(rows).encode(),
    "bom": lambda rows: text(rows).encode("utf-8-sig"),
    "utf-16 with tabs": lambda rows: text(rows, "\t", between="\r\n").encode("utf-16"),
    "utf-16 without a mark": lambda rows: text(rows).encode("utf-16-le"),
    "windows": lambda rows: text(rows, between="\r\n").encode("cp1252"),
    "old mac": lambda rows: text(rows, between="\r").encode(),
    "semicolons and decimal commas": lambda rows: text(rows, ";", comma).encode(),
    "quoted decimal commas": lambda rows: text(rows, ",", comma).encode(),
    "thousands": lambda rows: text(rows, ",", lambda value: f"{value:,}").encode(),
    "sep line": lambda rows: text(rows, ";", before="sep=;\n").encode(),
    "title": lambda rows: text(rows, before="Survey of the upper river\n\n").encode(),
    "padded title": lambda rows: text(
        rows, before="Survey" + "," * (len(rows[0]) - 1) + "\n"
    ).encode(),
    "title with a comma": lambda rows: text(rows, before="Survey, 2024\n").encode(),
    "empty rows": lambda rows: text(rows, between="\n,\n\n").encode(),
    "header case and spaces": lambda rows: text(
        rows, header=lambda name: f" {name.upper().replace('_', ' ')} "
    ).encode(),
}


def outcome(files):
    plan = run("solve", INPUT=files["INPUT"], LINKS=files["LINKS"], TARGET=60)
    scored = run("evaluate", "SPECIES_TABLE", **{**files, "INPUT": plan})
    return (
        plan["VALUE"],
        plan.column("plan_km2"),
        [(row["species"], row["eff_plan"]) for row in scored.rows("SPECIES_TABLE")],
    )


EXPECTED = (1.75, [1000.5, 1500.25, 0], [("Lambari; d'água", None), ("Piaú açu", 1)])


@pytest.mark.parametrize("form", FORMS)
def test_text_files(form, tmp_path):
    files = {name: tmp_path / f"{name} ñ.csv" for name in TABLES}
    for name, path in files.items():
        path.write_bytes(FORMS[form](TABLES[name]))
    assert outcome(files) == EXPECTED


@pytest.mark.parametrize("title", [False, True])
def test_spreadsheets(title, tmp_path):
    files = {}
    for name, rows in TABLES.items():
        columns = {
            column[0]: [cell if cell != "" else None for cell in column[1:]]
            for column in zip(*rows)
        }
        if title:
            columns = {
                f"c{index}": ["Survey" if not index else None, *map(str, column)]
                for index, column in enumerate(zip(*rows))
            }
        sheet = layer(**columns)
        if title:
            for index in range(len(columns)):
                sheet.dataProvider().renameAttributes({index: f"Field{index + 1}"})
            sheet.updateFields()
        files[name] = saved(sheet, tmp_path / f"{name}.xlsx")
    assert outcome(files) == EXPECTED


def test_a_code_page_is_never_guessed_in_silence(tmp_path):
    inputs = {"INPUT": layer(unit_id=[1], area_km2=[1.0]), "SPECIES": [tmp_path / "fish.csv"]}
    (tmp_path / "fish.csv").write_bytes("unit_id,species\n1,Cação\n".encode("cp1252"))
    assert "cp1252" in run("richness", **inputs).warnings
    with zipfile.ZipFile(tmp_path / "fish.zip", "w") as archive:
        archive.write(tmp_path / "fish.csv", "fish.csv")
    assert "cp1252" in run("richness", **{**inputs, "SPECIES": [tmp_path / "fish.zip"]}).warnings
    for content in ("Cação".encode() + b"\xff", "Щука".encode("cp1251")):
        (tmp_path / "fish.csv").write_bytes(b"unit_id,species\n1," + content)
        assert "fish.csv, line 2: the text is neither" in refusal("richness", **inputs)
    assert run("richness", "RANGES", **inputs, ENCODING="cp1251").column("species", "RANGES") == [
        "Щука"
    ]


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("", "is empty"),
        ("unit_id,down_id,area_km2\n", "has no features"),
        ("1,0,5\n2,1,6\n", "has no header"),
        ("unit_id;down_id;area_km2\n1;0;1.234\n", "can't tell whether the mark in “1.234”"),
        ("unit_id,down_id,area_km2\n1,0,5\n2,1,6\n3,1,6,5\n", "row 4 has more cells"),
        ('unit_id,down_id,area_km2\n1,0,5\n2,1,"6\n3,1,6\n', "never closed"),
        ("unit_id,down_id,area_km2\n7.08E+09,0,5\n", "lost digits"),
        ("unit_id,down_id,area_km2\n1,0,5\nTotal,,5\n", "row of totals"),
    ],
)
def test_an_ambiguous_or_broken_table_names_the_cause(content, complaint, tmp_path):
    (tmp_path / "units.csv").write_text(content)
    assert complaint in refusal("network", INPUT=tmp_path / "units.csv")
