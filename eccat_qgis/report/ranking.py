"""The report on a ranking."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arrays import Array, ratio
from ..core.ranking import Ranking
from ..core.text import number, percent, rounded_up, tr
from . import shared
from .charts import Series, lines
from .markup import page, paragraphs, section, table, tag
from .pictures import Map, map_figure

MOST_LISTED = 20


def ranking_report(
    ranking: Ranking,
    shares: Array,
    labels: Sequence[Any],
    maps: Sequence[Map],
    steps: Sequence[dict[str, Any]],
    findings: Sequence[dict[str, Any]],
) -> str:
    """`shares` are the protected fractions of the area, one a step."""
    levels = np.array([step.level for step in ranking.steps])
    nested = np.array([step.value for step in ranking.steps])
    optimum = np.array([step.optimum.value for step in ranking.steps])
    bound = np.array([step.optimum.bound for step in ranking.steps])
    loss = np.maximum(1 - ratio(nested, bound, 1.0), 0.0)
    lead = tr(
        "Each plan holds the one before it, so protection can grow step by step with nothing "
        "undone. The plan at {level} was solved first, and no step is more than {loss} from the "
        "best for its own target."
    )
    rows = [
        [
            str(index + 1),
            f"{levels[index]:g}",
            percent(shares[index]),
            number(nested[index], 3),
            number(optimum[index], 3),
            percent(loss[index], 2),
        ]
        for index in range(len(levels))
    ]
    header = [
        tr("Priority"),
        tr("Target (%)"),
        tr("Area protected"),
        tr("Nested plan"),
        tr("Best plan"),
        tr("Loss, at most"),
    ]
    curve = [Series(tr("Best plan"), optimum), Series(tr("Nested plan"), nested)]
    lost, pivot = ranking.irreplaceability, f"{levels[ranking.pivot]:g}%"
    top = [
        [str(labels[unit]), number(lost[unit], 4)]
        for unit in np.argsort(-lost)[:MOST_LISTED].tolist()
        if lost[unit] > 0
    ]
    meaning = tr(
        "If one of these units can't be protected, every plan at {level} loses at least this "
        "much value. These are proven lower bounds: the true loss may be greater."
    )
    return page(
        tr("What to protect first"),
        shared.dated(
            steps,
        ),
        tag(
            "section",
            paragraphs(
                lead.format(level=pivot, loss=rounded_up(loss.max(), 2) + "%"),
                kind="lead",
            ),
        ),
        map(map_figure, maps),
        section(
            tr("Protection against area"),
            lines(tr("Value protected"), levels, curve, tr("Target (%)"), tr("Value")),
            table(header, rows, range(6)),
        ),
        section(
            tr("Units that are hardest to replace"),
            paragraphs(meaning.format(level=pivot) if top else ""),
            table(
                [tr("Unit"), tr("Least value lost without it")], top, [1], np.count_nonzero(lost)
            ),
        ),
        section(tr("Method"), shared.definitions(), shared.provenance(steps, findings)),
    )
