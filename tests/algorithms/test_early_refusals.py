"""An input that can't serve is refused before any polygon is overlaid."""

import sys

import pytest
from support import Log, box, layer, refusal, run, strip

SLOW_STEPS = ("Building the network", "Measuring", "Finding the species", "Splitting")


def inputs():
    return {
        "INPUT": strip(cost=[1.0, 2, 3, 4], debt=[1.0, -2, 3, 4]),
        "PROTECTED": [layer([box(0, 0, 1, 1)])],
        "SPECIES": [layer([box(1, 0, 3, 1)], species=["trout"])],
    }


def table(**columns):
    return layer(None, title="slip", **columns)


SLIPS = {
    "There are no species": lambda: {"SPECIES": []},
    "slip can't give protected areas": lambda: {"PROTECTED": [layer(["POINT(1 1)"], title="slip")]},
    "Clear one of them": lambda: {"PERCENT_FIELD": "cost"},
    "no_percent": lambda: {"PROTECTED": [], "PERCENT_FIELD": "no_percent"},
    "no_area": lambda: {"AREA_FIELD": "no_area"},
    "no_down": lambda: {"DOWNSTREAM_FIELD": "no_down"},
    "It needs the units' id field": lambda: {"DOWNSTREAM_TABLE": table(a=[1], b=[2])},
    "no_column": lambda: {"SPECIES_COLUMNS": ["no_column"]},
    "Rename the columns that hold traits": lambda: {"TRAITS": table(species=["trout"], x=[1])},
    "COUNTRY_FIELD": lambda: {"COUNTRIES": layer([box(0, 0, 4, 1)], label=["a"])},
    "“abc” is not a number": lambda: {"TRAITS": table(species=["trout"], target=["abc"])},
    "a column named category": lambda: {"WEIGHTS": 2},
    "it has Narnia": lambda: {
        "COUNTRIES": layer([box(0, 0, 4, 1)], country=["a"]),
        "ZONE_TARGETS": table(zone=["Narnia"], cap=[5]),
    },
    "no_value": lambda: {"VALUE_FIELD": "no_value"},
    "debt": lambda: {"COST_FIELD": "debt", "BUDGET": 3},
    "Set BUDGET": lambda: {"COST_FIELD": "cost"},
    "need zones": lambda: {"ZONE_CAP": 40},
    "no_zone": lambda: {"SCOPE": 2, "ZONE_FIELD": "no_zone"},
    "each zone's percentage": lambda: {"ZONE_FIELD": "cost", "ZONE_TARGETS": table(zone=["a"])},
    "no_lock": lambda: {"LOCKED_OUT_FIELD": "no_lock"},
    "Give it a column of unit ids": lambda: {"LOCKED_IN": [table(site=["a"])]},
    "no below": lambda: {"ADJACENCY": 1, "BARRIERS": table(unit_id=[2])},
    "Clear WEIGHTS or VALUE_FIELD": lambda: {"WEIGHTS": 2, "VALUE_FIELD": "cost"},
    "need the species' ranges": lambda: {"SPECIES": [], "VALUE_FIELD": "cost", "SPECIES_TARGET": 5},
    "needs CBC, Gurobi or HiGHS": lambda: {"SOLVER": 1, "FORMULATION": 1},
    "Gurobi is not installed": lambda: {"SOLVER": 3},
}


def slow_steps(log):
    return [step for step in SLOW_STEPS if any(line.startswith(step) for line in log.lines)]


@pytest.mark.parametrize("words", SLIPS)
def test_a_slip_is_refused_before_the_first_step(words, monkeypatch):
    monkeypatch.setitem(sys.modules, "gurobipy", None)
    log = Log()
    assert words in refusal("plan", feedback=log, **{**inputs(), **SLIPS[words]()})
    assert slow_steps(log) == []


def test_fields_that_the_steps_will_add_may_be_named():
    countries = layer([box(0, 0, 4, 1)], country=["a"])
    rules = {"VALUE_FIELD": "n_species", "ZONE_FIELD": "MAIN_ID", "SCOPE": 2, "TARGET": 50}
    plan = run("plan", **inputs(), **rules, COUNTRIES=countries)
    assert plan.new() == [2]
    assert slow_steps(plan.feedback) == list(SLOW_STEPS)


@pytest.mark.parametrize("name", ["solve", "rank"])
def test_rules_are_checked_before_the_countries_are_overlaid(name):
    log, units = Log(), strip(prot_km2=[100.0, 0, 0, 0], rwr=[1.0] * 4)
    countries = layer([box(0, 0, 4, 1)], country=["a"])
    message = refusal(name, feedback=log, INPUT=units, COUNTRIES=countries, VALUE_FIELD="gone")
    assert "gone" in message
    assert slow_steps(log) == []
