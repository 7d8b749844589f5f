"""A study in its file: it gives the plans that the algorithms do, and never loses a scenario."""

import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer, edit
from support import layer, run, two_rivers

from eccat_qgis.core import Goal, Objective, Options, Progress, Scope
from eccat_qgis.core.errors import InputError, OutputError
from eccat_qgis.core.scenario import Scenario, Weights, ZoneRule
from eccat_qgis.gis.writing.study_tables import Stored, read_tables, save_changes
from eccat_qgis.panel.book import Book
from eccat_qgis.panel.command import as_line, command_for
from eccat_qgis.report.glance import key_figures
from eccat_qgis.steps import drafting
from eccat_qgis.steps.solving import draft_plan
from eccat_qgis.steps.study_file import read_study

SAVED = Path(__file__).resolve().parents[1] / "saved"


def opened(path):
    return read_study(Path(path), QgsCoordinateTransformContext(), Progress())


def new_units(draft):
    return [
        draft.posed.layer.ids.labels[each] for each in np.flatnonzero(draft.headlines.outcome.added)
    ]


def sql(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        # The spatial index's triggers need functions that only GDAL has.
        for (name,) in database.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        ).fetchall():
            database.execute(f'DROP TRIGGER "{name}"')
        database.execute(statement)


@pytest.fixture(scope="module")
def prepared(sample, tmp_path_factory):
    rivers = sample["INPUT"].replace("=basins", "=rivers")
    path = tmp_path_factory.mktemp("study") / "study.gpkg"
    return run("prepare", **sample, RIVERS=rivers, OUTPUT=path)["OUTPUT"]


@pytest.fixture
def path(prepared, tmp_path):
    return Path(shutil.copy(prepared, tmp_path))


def test_the_first_scenario_is_what_the_dialog_of_plan_gives(sample, path):
    file = opened(path)
    draft = draft_plan(file.study, file.contents.scenarios[0].scenario, Options(), Progress())
    plan = run(
        "plan", **sample, RIVERS=sample["INPUT"].replace("=basins", "=rivers"), START_SHARE=10
    )
    assert new_units(draft) == plan.new()
    figures = {label: planned for label, _, planned in key_figures(draft.headlines)}
    assert figures["Species with no protection"] == str(plan["ZERO_PLAN"])
    assert figures["River protected (km)"] == f"{plan['RIVER_KM_PLAN']:,.0f}"


@pytest.mark.parametrize(
    "scenario",
    [
        Scenario(
            Goal(25, scope=Scope.PER_MAIN_BASIN, objective=Objective.GAIN), Weights.BY_CATEGORY
        ),
        Scenario(
            Goal(budget=900.5, new_patches=2, upstream_weight=40), cost_field="cost", name="a=b 'c'"
        ),
        Scenario(
            Goal(scope=Scope.PER_ZONE, start_share=10),
            zone_rules={"estoria": ZoneRule(40)},
            locked_in=frozenset([1003]),
            locked_out=frozenset(range(1100, 1160)),
            barriers=frozenset([1020]),
        ),
    ],
)
def test_a_scenarios_command_gives_its_plan(path, scenario):
    file = opened(path)
    words, tables = command_for(file, scenario, Options())
    save_changes(path, file.contents.token, {}, tables)
    again = run("solve", **dict(word[2:].split("=", 1) for word in words[3:]))
    assert again.new() == new_units(draft_plan(file.study, scenario, Options(), Progress()))
    assert again.new()


def test_a_command_is_quoted_for_each_shell():
    words = ["run", "--INPUT=a b.gpkg|layername=units", '--SCENARIO_NAME=it\'s "50%"']
    assert (
        as_line(words, windows=True)
        == 'run "--INPUT=a b.gpkg|layername=units" "--SCENARIO_NAME=it\'s  50  "'
    )
    assert as_line(words[:2], windows=False) == "run '--INPUT=a b.gpkg|layername=units'"


def test_a_study_from_a_plan_starts_with_its_rules(sample, tmp_path):
    plan = run(
        "plan", **sample, SCOPE=2, TARGET=22, LOCKED_OUT_FIELD="town", AMOUNTS=1, SCENARIO_NAME="N"
    )
    file = opened(run("prepareplan", INPUT=plan, OUTPUT=tmp_path / "study.gpkg")["OUTPUT"])
    (first,) = file.contents.scenarios
    assert new_units(draft_plan(file.study, first.scenario, Options(), Progress())) == plan.new()
    assert first.scenario.name == "N"
    assert not {"status", "role", "ec_lock", "ec_record"} & set(file.study.layer.table.names)


def test_a_failed_save_changes_nothing(path):
    before = read_tables(path)
    changes = {before.scenarios[0].key: None, "new": Stored(Scenario(name="New"), key="new")}
    sql(
        path,
        "CREATE TRIGGER full BEFORE INSERT ON eccat_scenarios BEGIN SELECT RAISE(FAIL, 'disk is "
        "full'); END",
    )
    with pytest.raises(OutputError, match="free space"):
        save_changes(path, before.token, changes, {})
    with pytest.raises(OutputError, match="prepared again"):
        save_changes(path, "of an earlier study", changes, {})
    assert read_tables(path) == before


def test_preparing_again_keeps_the_rules_but_not_the_plans(sample, path):
    kept = Stored(Scenario(Goal(12), name="Mine"), plan=b"old")
    save_changes(path, read_tables(path).token, {kept.key: kept}, {})
    run("prepare", **sample, OUTPUT=path)
    assert read_tables(path).scenarios[1:] == [replace(kept, plan=None)]
    run("prepare", **sample, BARRIERS=layer(unit_id=[1020]), ZONE_CAP=60, OUTPUT=path)
    mine = Scenario(Goal(12, zone_cap=60), barriers=frozenset([1020]))
    assert [each.scenario for each in read_tables(path).scenarios[1:]] == [mine]


def test_an_edit_of_the_units_is_noticed(path):
    token, units = read_tables(path).token, QgsVectorLayer(f"{path}|layername=units")
    save_changes(path, token, {}, {})
    with edit(units):
        units.changeAttributeValue(1, units.fields().indexOf("cost"), 99.0)
    with pytest.raises(OutputError, match="its units edited"):
        save_changes(path, token, {}, {})


def test_a_kept_plan_is_dropped_once_the_units_change(path):
    study, scenario = opened(path).study, Scenario()
    draft = draft_plan(study, scenario, Options(), Progress())
    plan = drafting.packed(draft)
    assert (
        drafting.restored(study, scenario, plan, Progress()).headlines.proof
        == draft.headlines.proof
    )
    sql(path, "UPDATE units SET prot_km2 = area_km2 WHERE fid = 1")
    assert drafting.restored(opened(path).study, scenario, plan, Progress()) is None


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("UPDATE eccat_study SET format = 2", "newer ECCAT"),
        ("UPDATE eccat_study SET extras = x'00'", "is damaged"),
        ("UPDATE eccat_scenarios SET rules = '{'", "is damaged"),
        ("DELETE FROM eccat_scenarios", "is damaged"),
        ("UPDATE units SET ec_kit = NULL", "is damaged"),
        ("DELETE FROM units WHERE fid = 300", "added, removed or renamed"),
        ("DROP TABLE eccat_study", "is not a study"),
    ],
)
def test_a_changed_file_is_refused_with_the_reason(path, damage, message):
    sql(path, damage)
    with pytest.raises(InputError, match=message):
        opened(path)


def test_a_study_saved_in_format_1_opens_whole(tmp_path):
    file = opened(shutil.copy(SAVED / "study-1" / "study.gpkg", tmp_path))
    first, veto = file.contents.scenarios
    assert (first.scenario.name, veto.scenario.name, veto.time_limit) == ("First plan", "Veto", 12)
    assert veto.scenario == Scenario(Goal(45, start_share=10), locked_out=frozenset([1005]))
    kept = drafting.restored(file.study, veto.scenario, veto.plan, Progress())
    assert new_units(kept) == new_units(
        draft_plan(file.study, veto.scenario, Options(), Progress())
    )
    assert [each.plan for each in key_figures(kept.headlines)] == [
        "45.0%",
        "58.4%",
        "31",
        "47.4%",
        "4,101",
    ]
    assert (len(file.study.countries.shapes), bool(file.study.reserves.shapes)) == (4, True)


def test_a_unit_is_tried_the_other_way(tmp_path):
    ranges = layer(unit_id=[3], species=["a"])
    path = run("prepareplan", INPUT=two_rivers(), RANGES=ranges, OUTPUT=tmp_path / "s.gpkg")[
        "OUTPUT"
    ]
    draft = draft_plan(
        opened(path).study, Scenario(Goal(40), locked_out=frozenset([7])), Options(), Progress()
    )
    anchor, chosen, vetoed = (drafting.other_way(draft, row) for row in (0, 1, 6))
    assert anchor is None
    assert (chosen.locked_in, chosen.locked_out) == (None, {2, 7})
    assert (vetoed.locked_in, vetoed.locked_out) == ({7}, None)


def test_a_drag_is_undone_as_one_with_its_plan_and_under_the_new_name():
    saved = {}
    book = Book([Stored(Scenario(name="A"), plan=b"thirty")], "", saved.__setitem__)
    for target in (31, 32):
        book.change(replace(book.current, scenario=Scenario(Goal(target), name="A")), "target")
        assert book.current.plan is None
    book.rename("B")
    book.undo()
    assert (book.current.plan, book.current.scenario.name, book.can_undo) == (b"thirty", "B", False)
    book.copy(" B ")
    assert [each.scenario.name for each in saved.values()] == ["B", "B (2)"]
    assert not book.can_redo
