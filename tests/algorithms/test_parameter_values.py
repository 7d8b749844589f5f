"""A value that doesn't parse is refused by name, whether or not the caller checks first."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProperty
from support import Log, layer, refusal, run, two_rivers

BAD = {
    "number": [
        "5,5",
        "5%",
        "x",
        " ",
        "1_0",
        "nan",
        "inf",
        float("nan"),
        float("inf"),
        -1,
        [1],
        True,
    ],
    "enum": ["x", 0.5, "0.5", -1, 99, float("nan"), [0, 99], "0;1", ["x"]],
    "boolean": ["maybe", 2, float("nan"), [True]],
}


def unchecked(name, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"eccat:{name}")
    log, context = Log(), QgsProcessingContext()
    return algorithm.run({"OUTPUT": "memory:", **parameters}, context, log, catchExceptions=False)[
        0
    ]


def test_every_number_choice_and_switch_of_every_algorithm(provider):
    tried, context = 0, QgsProcessingContext()
    for algorithm in provider.algorithms():
        for each in algorithm.parameterDefinitions():
            for value in BAD.get(each.type(), []):
                valid, message = algorithm.checkParameterValues({each.name(): value}, context)
                assert not valid
                assert f"({each.name()}) must be" in message, value
                tried += 1
    assert tried > 500


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SPECIES_TARGET", "50,5"),
        ("TARGET", "half"),
        ("TARGET", 101),
        ("BUDGET", float("inf")),
        ("NEW_PATCHES", 1.5),
        ("SCOPE", "Per main basin"),
        ("DIAGNOSE", "never"),
        ("BUDGET", QgsProperty.fromExpression("'1,5'")),
        ("BUDGET", QgsProperty.fromExpression("1 +")),
        ("BUDGET", QgsProperty.fromExpression("to_real('x')")),
    ],
)
def test_a_script_that_skips_the_check_is_refused_too(name, value):
    with pytest.raises(QgsProcessingException, match=rf"\({name}\)"):
        unchecked("solve", INPUT=two_rivers(), **{name: value})


def test_a_decimal_comma_gets_its_remedy():
    ranges = layer(unit_id=[3], species=["a"])
    message = refusal("solve", INPUT=two_rivers(), RANGES=ranges, SPECIES_TARGET="50,5")
    assert "(SPECIES_TARGET) must be a number from 0 to 100, not “50,5”" in message
    assert "with a point" in message


@pytest.mark.parametrize(
    "value", [20, "20", " 2e1 ", np.int64(20), np.float32(20), QgsProperty.fromExpression("4 * 5")]
)
def test_what_parses_is_taken_at_its_value(value):
    assert run("solve", INPUT=two_rivers(), BUDGET=value).new() == [2, 3]


@pytest.mark.parametrize("blank", [None, ""])
def test_a_blank_optional_number_is_left_out(blank):
    plain = run("solve", INPUT=two_rivers(), TARGET=40).new()
    assert run("solve", INPUT=two_rivers(), TARGET=40, BUDGET=blank).new() == plain != []


@pytest.mark.parametrize(("word", "meant"), [("no", "false"), ("Off", "false"), ("1", "true")])
def test_a_switch_means_its_word(word, meant):
    result = run("solve", INPUT=two_rivers(), DIAGNOSE=word)
    assert f"DIAGNOSE={meant}" in result.layer().metadata().abstract()


@pytest.mark.parametrize(("value", "rows"), [("0,1", 2), (["1"], 1), (0, 1), ((0, 1.0), 2)])
def test_several_choices(value, rows):
    result = run("experiment", GRAPH=value, SIZE=2, ANCHORS="1", SHARES="50", REPEATS="1.0")
    assert len(result.rows()) == rows
