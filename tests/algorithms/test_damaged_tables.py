"""Seeded damage to small valid tables gives the right result or one clear error."""

import random

import pytest
from qgis.core import QgsProcessingException
from support import run, strip

TABLES = {
    "INPUT": "unit_id,down_id,area_km2,prot_km2,zone,notes\n1,0,10,10,west,a\n2,1,10,0,west,b\n"
    "3,1,10,0,west,c\n4,3,10,0,east,d\n",
    "LINKS": "from_id,to_id,notes\n2,1,a\n3,1,b\n4,3,c\n",
    "RANGES": "unit_id,species,notes\n2,Aus bus,a\n3,Aus cus,b\n4,Aus dus,c\n",
    "TRAITS": "species,weight,target,notes\nAus bus,1,0,a\nAus cus,3,50,b\nAus dus,2,0,c\n",
    "ZONE_TARGETS": "zone,target,notes\nwest,67,a\neast,100,b\n",
    "LOCKED_OUT": "unit_id,locked,notes\n2,1,a\n3,0,b\n",
    "counts": "species,lon,lat,count,notes\nAus bus,0.5,0.5,3,a\nAus bus,1.5,0.5,0,b\n"
    "Aus cus,2.5,0.5,1,c\n",
    "matrix": "unit_id,Aus_bus,Aus_cus,notes\n1,1,0,a\n2,0,0,b\n3,0,1,c\n",
}
OF_SPECIES = ("counts", "matrix")
NOTES = ['"open', 'shut"', '"a" b', '"a ""b"""', '"two\nlines"', "5' 3\"", "é", "", "=1+1", '"']
JUNK = [
    "",
    "NA",
    "-1",
    "1e999",
    "nan",
    "inf",
    "?",
    "1,5",
    '"',
    "\0",
    "9" * 30,
    "1_0",
    "²",
    "5%",
    "\n",
]


def outcome(name, content, folder):
    files = {each: folder / f"{each}.csv" for each in TABLES}
    for each, path in files.items():
        path.write_bytes(content if each == name else TABLES[each].encode())
    if name in OF_SPECIES:
        return run("richness", INPUT=strip(), SPECIES=[files[name]]).column("n_species")
    inputs = {each: path for each, path in files.items() if each not in OF_SPECIES}
    plan = run("solve", **inputs, SCOPE=2, ZONE_FIELD="zone", WEIGHTS=1)
    return sorted(plan.new()), plan["VALUE"]


def rows_of(name):
    return [line.split(",") for line in TABLES[name].splitlines()]


def resaved(name, rng):
    """The same data, saved carelessly."""
    header, *rows = rows_of(name)
    rng.choice(rows)[-1] = rng.choice(NOTES)
    rng.shuffle(rows)
    order = rng.sample(range(len(header)), len(header))
    separator = rng.choice(",;\t|")
    lines = [separator.join(row[index] for index in order) for row in (header, *rows)]
    lines.insert(rng.randint(1, len(lines)), rng.choice(["", separator * 2, lines[0]]))
    ending = rng.choice(["\n", "\r\n", "\r"])
    return ending.join(lines).encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))


def broken(name, rng):
    rows = rows_of(name)
    row = rng.choice(rows)
    index = rng.randrange(len(row))
    row[index : index + 1] = rng.choice([[rng.choice(JUNK)]] * 3 + [[], [row[index]] * 2])
    content = bytearray("\n".join(map(",".join, rows)).encode())
    if rng.random() < 0.3:
        content[rng.randrange(len(content))] = rng.randrange(256)
    return bytes(content[: rng.randrange(len(content))] if rng.random() < 0.2 else content)


@pytest.mark.parametrize("name", TABLES)
def test_careless_saving_changes_nothing(name, tmp_path):
    rng = random.Random(name)
    for _ in range(12):
        content = resaved(name, rng)
        expected = [1, 0, 1, 0] if name in OF_SPECIES else ([3, 4], 5)
        assert outcome(name, content, tmp_path) == expected, content


@pytest.mark.parametrize("name", TABLES)
def test_damage_ends_in_a_result_or_a_clear_error(name, tmp_path):
    rng, refusals = random.Random(name), []
    for _ in range(25):
        content = broken(name, rng)
        try:
            outcome(name, content, tmp_path)
        except QgsProcessingException as error:
            refusals.append((str(error), content))
    assert refusals
    for message, content in refusals:
        assert "Traceback" not in message, content
        assert ".csv" in message or "TRAITS" in message, content
