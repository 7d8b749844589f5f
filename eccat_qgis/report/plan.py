"""The report on one plan."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, Optional

import numpy as np

from ..core.arrays import sum_by
from ..core.evaluation import Evaluation
from ..core.explain import near_misses
from ..core.rarity import habitat
from ..core.rules import Scope
from ..core.scenario import Scenario
from ..core.text import examples, number, percent, rounded_up, tr
from ..core.wording import goal_name, rules_in_words
from . import shared
from .markup import Html, joined, page, paragraphs, section, subsection, table, tag
from .pictures import Map, map_figure, side_by_side

MOST_GAINERS, MOST_LISTED = 12, 25


def plan_report(
    evaluation: Evaluation,
    scenario: Scenario,
    labels: Sequence[Any],
    maps: Sequence[Map],
    solution: Optional[dict[str, Any]],
    steps: Sequence[dict[str, Any]],
    findings: Sequence[dict[str, Any]],
) -> str:
    """`solution` is None for a plan that was edited or made elsewhere."""
    columns = shared.columns_of([(tr("With the plan"), evaluation)])
    rules = rules_in_words(scenario, bool(evaluation.targets.any()))
    no_maps = paragraphs(tr("The units have no geometry, so there are no maps."), kind="note")
    return page(
        tr("Where to protect next"),
        shared.dated(steps, goal_name(evaluation.goal)),
        tag(
            "section",
            paragraphs(*_outcome(evaluation, solution), kind="lead"),
            shared.summary_table(columns),
        ),
        _breaches(evaluation, labels),
        joined(map_figure(maps[0]), side_by_side(maps[1:])) if maps else no_maps,
        section(
            tr("Species"),
            shared.histograms(columns),
            _gainers(evaluation),
            _left_out(evaluation),
            _shortfalls(evaluation),
        ),
        shared.countries(columns),
        section(tr("Main basins"), _basins(evaluation)),
        section(
            tr("Method"),
            shared.definitions(),
            subsection(
                tr("Rules that the plan was checked against"),
                tag("ul", (tag("li", rule) for rule in rules)),
                _zones(evaluation),
            ),
            subsection(
                tr("Solver, bound and gap"), shared.solver_table(solution) if solution else ""
            ),
            shared.provenance(steps, findings),
        ),
    )


def _outcome(evaluation: Evaluation, solution: Optional[dict[str, Any]]) -> list[str]:
    today = evaluation.scores_today
    plan = evaluation.scores_plan
    count = max(evaluation.ranges.count, 1)
    area = tr(
        "The plan raises the protected share of the region from {now} to {plan}, by adding {area} "
        "km² in {units} units."
    )
    species = tr(
        "Across {count} species, the average share of habitat under protection goes from {now} to "
        "{plan}. The number of species with no protection at all goes from {zero_now} to "
        "{zero_plan}."
    )
    added = evaluation.plan.protected.sum() - evaluation.today.protected.sum()
    now, then = (percent(evaluation.share(state)) for state in (evaluation.today, evaluation.plan))
    unchanged = tr("The plan adds no unit, so the protected share of the region stays at {plan}.")
    return [
        (area if evaluation.added.any() else unchanged).format(
            now=now, plan=then, area=number(added), units=number(evaluation.added.sum())
        ),
        species.format(
            count=number(count),
            now=percent(today.total / count),
            plan=percent(plan.total / count),
            zero_now=number(today.zeros),
            zero_plan=number(plan.zeros),
        ),
        _quality(solution),
    ]


def _quality(solution: Optional[dict[str, Any]]) -> str:
    if solution is None:
        return tr(
            "The plan was edited or made in another tool, so it is scored here with no claim to be "
            "the best."
        )
    if solution["status"] == "optimal":
        return tr(
            "It is proven that no other plan under the same rules protects more conservation value."
        )
    message = tr(
        "It is proven to be within {gap} of the most conservation value that any plan under the "
        "same rules can protect."
    )
    return message.format(gap=rounded_up(solution["gap"], 3) + "%")


def _breaches(evaluation: Evaluation, labels: Sequence[Any]) -> Html:
    rows = [
        [
            each.rule,
            number(len(each.units)),
            examples([labels[unit] for unit in each.units[:6].tolist()]),
        ]
        for each in evaluation.breaches
    ]
    broken = section(
        tr("Rules that this plan breaks"),
        table([tr("Rule"), tr("Units"), tr("Examples")], rows, [1]),
    )
    return tag("div", broken, class_="warning") if rows else Html()


def _gainers(evaluation: Evaluation) -> Html:
    today, plan = evaluation.scores_today.protection, evaluation.scores_plan.protection
    ranges = habitat(evaluation.ranges, evaluation.units.area, evaluation.traits)
    best = np.lexsort((-ranges, np.round(today - plan, 9)))[:MOST_GAINERS]
    rows = [
        [
            evaluation.ranges.names[species],
            number(ranges[species]),
            percent(today[species]),
            percent(plan[species]),
        ]
        for species in best[plan[best] > today[best]].tolist()
    ]
    header = [tr("Species name"), tr("Range (km²)"), tr("Today"), tr("With the plan")]
    return subsection(tr("Species that gain most"), table(header, rows, [1, 2, 3]))


def _left_out(evaluation: Evaluation) -> Html:
    return subsection(
        tr("Species left unprotected"), _species_with_causes(evaluation, evaluation.species_reasons)
    )


def _shortfalls(evaluation: Evaluation) -> Html:
    wanted = np.count_nonzero(evaluation.targets)
    if not wanted:
        return Html()
    met = wanted - sum(map(bool, evaluation.shortfall_causes))
    summary = tr("{met} of the {count} species with a target reach it.").format(
        met=number(met), count=number(wanted)
    )
    return subsection(
        tr("Species targets"),
        paragraphs(summary),
        _species_with_causes(evaluation, evaluation.shortfall_causes),
    )


def _species_with_causes(evaluation: Evaluation, causes: list[str]) -> Html:
    """A count by cause, then the species with the smallest ranges."""
    ranges = habitat(evaluation.ranges, evaluation.units.area, evaluation.traits)
    listed = [species for species in np.argsort(ranges, kind="stable").tolist() if causes[species]]
    rows = [
        [
            evaluation.ranges.names[species],
            number(ranges[species]),
            percent(evaluation.scores_plan.protection[species]),
            causes[species],
        ]
        for species in listed[:MOST_LISTED]
    ]
    tally = "; ".join(
        f"{cause}: {number(count)}" for cause, count in Counter(filter(None, causes)).most_common()
    )
    header = [tr("Species name"), tr("Range (km²)"), tr("With the plan"), tr("Reason")]
    intro = (
        tr("By reason: {tally}. The smallest ranges come first.").format(tally=tally)
        if tally
        else ""
    )
    return joined(paragraphs(intro), table(header, rows, [1, 2], len(listed)))


def _basins(evaluation: Evaluation) -> Html:
    basin, basins = evaluation.units.basins
    area, reasons = sum_by(basin, evaluation.units.area, basins), np.array(evaluation.basin_reasons)
    rows = [
        [
            tr("Unchanged: {reason}").format(reason=reason) if reason else tr("Protection added"),
            number(count),
            number(area[reasons == reason].sum()),
        ]
        for reason, count in sorted(
            Counter(evaluation.basin_reasons).items(), key=lambda item: (bool(item[0]), -item[1])
        )
    ]
    nearly = near_misses(evaluation.units, evaluation.goal.full)
    return joined(
        table(["", tr("Main basins"), tr("Area (km²)")], rows, [1, 2]),
        paragraphs(nearly, kind="note"),
    )


def _zones(evaluation: Evaluation) -> Html:
    zones, goal = evaluation.units.zones, evaluation.goal
    if zones is None:
        return Html()
    area, today, plan = (
        sum_by(zones.zone, amounts, len(zones.names))
        for amounts in (
            evaluation.units.area,
            evaluation.today.protected,
            evaluation.plan.protected,
        )
    )
    by_zone = goal.scope == Scope.PER_ZONE and goal.budget is None
    target = (
        np.where(np.isnan(zones.target), goal.target, zones.target)
        if by_zone
        else zones.target * np.nan
    )
    cap = np.where(
        np.isnan(zones.cap), np.nan if goal.zone_cap is None else goal.zone_cap, zones.cap
    )
    rows = [
        [
            zones.names[zone],
            *map(
                percent,
                (
                    today[zone] / area[zone],
                    plan[zone] / area[zone],
                    target[zone] / 100,
                    cap[zone] / 100,
                ),
            ),
        ]
        for zone in np.argsort(-area, kind="stable")[: shared.MOST_COUNTRIES].tolist()
        if area[zone]
    ]
    return table(
        [tr("Zone"), tr("Today"), tr("With the plan"), tr("Target"), tr("Cap")],
        rows,
        range(1, 5),
        len(zones.names),
    )
