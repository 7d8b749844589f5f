"""The sliders and lists that set a scenario's rules. Each changes its own rule and no other."""

from functools import partial
from typing import Any, Optional

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QVBoxLayout, QWidget

from ..algorithms.support.scenario_parameters import goal_parameters, unit_parameters
from ..core.limits import MOST_UNITS
from ..core.rules import Goal, Objective, Scope
from ..core.scenario import Weights
from ..core.text import tr
from .desk import Desk
from .widgets import Percent, narrow_list, number_box, quietly

FIRST_SPECIES_TARGET = 30.0
# The value of its control that stands for a rule which is not set.
UNSET = {"start_share": 100, "species_target": 0, "budget": 0}


class RulesTab(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self.controls: dict[str, Any] = {}
        # The scenario that was given a species target only for its least cost, and that target.
        self._lent: Optional[tuple[str, float]] = None
        self._declared: dict[str, Any] = {
            each.name().lower(): each for each in (*goal_parameters(Goal()), *unit_parameters())
        }
        main, more = QFormLayout(), QgsCollapsibleGroupBoxBasic(tr("More rules"))
        self._add(main, "objective", tr("Goal"), self._options("objective"))
        self._add(main, "target", tr("Target"), Percent("target"))
        self._add(main, "scope", tr("Scope"), self._options("scope"))
        self._add(main, "start_share", tr("Footholds from"), Percent("start_share"))
        self._add(
            main, "species_target", tr("Species target"), Percent("species_target", tr("None"))
        )
        self._add(main, "upstream_weight", tr("Upstream weight"), Percent("upstream_weight"))
        rare = QFormLayout(more)
        self._add(rare, "target_rule", tr("Species targets"), self._options("target_rule"))
        self._add(rare, "weights", tr("Species weights"), self._options("weights"))
        self._add(rare, "new_patches", tr("New patches"), number_box(0, MOST_UNITS, 0))
        self._add(rare, "seeds", tr("Seeds"), self._options("seeds"))
        self._add(rare, "budget", tr("Budget"), number_box(0, 1e12, 1, tr("None")))
        costs = narrow_list("cost_field", [tr("Unprotected area"), *desk.opened.cost_fields])
        self._add(rare, "cost_field", tr("Cost"), costs)
        self._add(rare, "time_limit", tr("Time limit (s)"), number_box(1, 86_400, 0))
        more.setCollapsed(True)
        layout = QVBoxLayout(self)
        layout.addLayout(main)
        layout.addWidget(more)
        layout.addStretch()
        desk.scenarioChanged.connect(self._follow)

    def eventFilter(self, control: Any, event: Any) -> bool:
        """Scrolling past a control must not change its rule."""
        passing = event.type() == QEvent.Type.Wheel and not control.hasFocus()
        if passing:
            event.ignore()
        return passing

    def _options(self, name: str) -> QComboBox:
        return narrow_list(name, self._declared[name].options())

    def _add(self, form: QFormLayout, name: str, label: str, control: Any) -> None:
        self.controls[name] = control
        control.setObjectName(name)
        form.addRow(label, control)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for each in (control.slider, control.box) if isinstance(control, Percent) else (control,):
            each.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            each.installEventFilter(self)
        if name in self._declared:
            control.setToolTip(f"<p>{self._declared[name].help()}</p>")
        if isinstance(control, QComboBox):
            control.currentIndexChanged.connect(partial(self._set, name, ""))
        elif isinstance(control, Percent):
            control.changed.connect(partial(self._set, name, name))
            control.released.connect(self.desk.book.end_gesture)
        else:
            control.valueChanged.connect(partial(self._set, name, name))
            control.editingFinished.connect(self.desk.book.end_gesture)

    def _set(self, name: str, topic: str, value: float) -> None:
        desk, traits = self.desk, self.desk.study.traits
        own_targets = traits is not None and traits.has_targets
        has_targets = own_targets or desk.scenario.goal.sets_species_targets
        if name == "time_limit":
            desk.set_time_limit(value)
        elif name == "weights":
            desk.set_rules(topic, weights=Weights(int(value)))
        elif name == "cost_field":
            desk.set_rules(topic, cost_field=self.controls[name].currentText() * bool(value))
        elif (name, value) == ("objective", Objective.LEAST_COST) and not has_targets:
            self._lent = (desk.book.key, FIRST_SPECIES_TARGET)
            desk.set_goal(topic, objective=value, species_target=FIRST_SPECIES_TARGET)
        elif name == "objective" and self._lent == (
            desk.book.key,
            desk.scenario.goal.species_target,
        ):
            self._lent = None
            desk.set_goal(topic, objective=value, species_target=None)
        else:
            desk.set_goal(topic, **{name: None if UNSET.get(name) == value else value})

    def _follow(self) -> None:
        stored, study = self.desk.book.current, self.desk.study
        scenario, goal, has_species = (
            stored.scenario,
            stored.scenario.goal,
            study.ranges is not None,
        )
        costs = self.controls["cost_field"]
        if scenario.cost_field and costs.findText(scenario.cost_field) < 0:
            costs.addItem(scenario.cost_field)
        values = {
            **vars(goal),
            "weights": scenario.weights,
            "cost_field": max(costs.findText(scenario.cost_field), 0),
            "time_limit": stored.time_limit,
        }
        usable = {
            "target": not goal.takes_costs,
            "budget": not goal.least_cost,
            "species_target": has_species and not goal.target_rule,
            "target_rule": has_species,
            "weights": has_species and not scenario.value_field,
            "upstream_weight": not (study.by_borders or goal.least_cost),
            "cost_field": goal.takes_costs,
        }
        for name, control in self.controls.items():
            value = UNSET[name] if values[name] is None else values[name]
            if isinstance(control, QComboBox):
                quietly(control, partial(control.setCurrentIndex, int(value)))
            else:
                quietly(control, partial(control.setValue, value))
            control.setEnabled(usable.get(name, True))
        has_zones = study.countries is not None or bool(scenario.zone_field)
        self.controls["scope"].model().item(Scope.PER_ZONE).setEnabled(has_zones)
        self.controls["objective"].model().item(Objective.LEAST_COST).setEnabled(has_species)
