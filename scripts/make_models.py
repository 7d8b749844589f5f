"""Write resources/models/. Run it on the oldest supported QGIS, whose files all later ones read."""

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as From
from qgis.PyQt.QtCore import QPointF

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from eccat_qgis import register  # noqa: E402
from eccat_qgis.algorithms.plan import Plan  # noqa: E402

INPUTS = {
    "INPUT": (140, 50),
    "PROTECTED": (140, 170),
    "SPECIES": (140, 290),
    "TRAITS": (140, 380),
    "TARGET": (140, 470),
    "FULL": (140, 540),
    "COUNTRIES": (140, 700),
}


class Builder:
    def __init__(self, name: str, inputs: dict[str, tuple[int, int]]) -> None:
        self.model = QgsProcessingModelAlgorithm(name, "ECCAT")
        # As they are declared, so that the catalogues know their labels and help.
        declared = {each.name(): each for each in Plan().declared()}
        for key, place in inputs.items():
            component = QgsProcessingModelParameter(key)
            component.setPosition(QPointF(*place))
            self.model.addModelParameter(declared[key].clone(), component)
        # On loading, QGIS replaces each input's help by this.
        self.model.setHelpContent(
            {each.name(): each.help() for each in self.model.parameterDefinitions()}
        )
        self.model.setParameterOrder(list(inputs))

    def step(
        self,
        key: str,
        algorithm: str,
        place: tuple[int, int],
        outputs: list[str],
        label: str = "",
        **sources: object,
    ) -> None:
        """A source is an input's name, "step.OUTPUT", a list of those, or a fixed value."""
        child = QgsProcessingModelChildAlgorithm(f"eccat:{algorithm}")
        child.setChildId(key)
        child.setDescription(label or child.algorithm().displayName())
        child.setPosition(QPointF(*place))
        for name, given in sources.items():
            child.addParameterSources(
                name, [_source(each) for each in (given if isinstance(given, list) else [given])]
            )
        # The modeler calls a model invalid unless defaults are spelled out, as its dialog does.
        for each in child.algorithm().parameterDefinitions():
            if each.name() not in sources and each.defaultValue() is not None:
                child.addParameterSources(each.name(), [From.fromStaticValue(each.defaultValue())])
        made = {}
        for index, name in enumerate(outputs):
            made[name] = QgsProcessingModelOutput(
                name, label or child.algorithm().parameterDefinition(name).description()
            )
            made[name].setChildId(key)
            made[name].setChildOutputName(name)
            made[name].setPosition(QPointF(place[0] + 290, place[1] + 20 + 45 * index))
        child.setModelOutputs(made)
        self.model.addChildAlgorithm(child)

    def prepare(self) -> None:
        self.step("network", "network", (440, 90), ["LINKS"], INPUT="INPUT")
        self.step(
            "protection",
            "protection",
            (440, 210),
            ["OUTPUT"],
            INPUT="network.OUTPUT",
            PROTECTED="PROTECTED",
        )
        self.step(
            "richness",
            "richness",
            (440, 330),
            ["OUTPUT"],
            INPUT="protection.OUTPUT",
            SPECIES="SPECIES",
            TRAITS="TRAITS",
        )

    def save(self, key: str) -> None:
        self.model.updateDestinationParameters()
        if not self.model.toFile(str(ROOT / "resources" / "models" / f"{key}.model3")):
            sys.exit(f"{key}.model3 could not be written")


def _source(given: object) -> From:
    if not isinstance(given, str):
        return From.fromStaticValue(given)
    return (
        From.fromChildOutput(*given.split(".")) if "." in given else From.fromModelParameter(given)
    )


def main() -> None:
    register()
    goal = {"INPUT": "richness.OUTPUT", "TARGET": "TARGET", "FULL": "FULL"}
    scoring = {
        "RANGES": "richness.RANGES",
        "TRAITS": "TRAITS",
        "COUNTRIES": "COUNTRIES",
        "PROTECTED": "PROTECTED",
    }
    steps = Builder(
        "The five steps, chained", {**INPUTS, "SCOPE": (140, 610), "START_SHARE": (140, 780)}
    )
    steps.prepare()
    steps.step(
        "solve", "solve", (440, 500), ["OUTPUT"], SCOPE="SCOPE", START_SHARE="START_SHARE", **goal
    )
    tables = ["REPORT", "SPECIES_TABLE", "COUNTRY_TABLE", "BASIN_TABLE", "PATCHES"]
    steps.step("evaluate", "evaluate", (440, 660), tables, INPUT="solve.OUTPUT", **scoring)
    steps.save("steps")

    study = Builder("The published study: both scopes", INPUTS)
    study.prepare()
    study.step("whole", "solve", (440, 470), ["OUTPUT"], "Whole area", SCOPE=0, **goal)
    study.step("basins", "solve", (500, 580), ["OUTPUT"], "Per main basin", SCOPE=1, **goal)
    results = ["OUTPUT", "SUMMARY_TABLE", "REPORT"]
    study.step(
        "compare",
        "compare",
        (440, 720),
        results,
        PLANS=["whole.OUTPUT", "basins.OUTPUT"],
        **scoring,
    )
    study.save("study")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main()
