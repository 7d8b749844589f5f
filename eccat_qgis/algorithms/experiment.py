"""eccat:experiment"""

from typing import Any

from ..core.errors import InputError
from ..core.experiment import Design, Shape, run_experiment
from ..core.progress import Progress
from ..core.text import tr
from ..gis.table import Table
from ..report.experiment import experiment_report, shape_names
from . import declare, rules
from .base import FURTHER, Algorithm
from .declare import Parameter
from .job import Job


class Experiment(Algorithm):
    key = "experiment"
    section = FURTHER

    def displayName(self) -> str:
        return tr("Run the hardness experiment")

    def explanation(self) -> list[str]:
        return [
            tr("Times a solver on synthetic grids and stars, over a range of budgets."),
            tr(
                "This repeats the study in the ECCAT paper, which used a side of 20, with 20 "
                "placements and 10 draws. That takes hours, so the defaults are smaller. The time "
                "limit holds for each run."
            ),
        ]

    def declared(self) -> list[Parameter]:
        return [
            declare.choice(
                "GRAPH",
                tr("Graphs"),
                tr("A square grid, or a star with as many arms as its side."),
                list(shape_names().values()),
                [0, 1],
            ),
            declare.whole(
                "SIZE", tr("Side"), tr("Each graph has this many nodes, squared."), 10, 2, 1000
            ),
            declare.words("ANCHORS", tr("Numbers of anchors"), tr("Such as 1, 5."), "1, 5"),
            declare.words(
                "SHARES",
                tr("Budget shares (%)"),
                tr("Percentages of the unprotected area."),
                "2, 5, 10, 15, 25, 40, 60, 80",
            ),
            declare.whole(
                "REPEATS",
                tr("Anchor placements"),
                tr("How often the anchors are placed anew."),
                3,
                1,
                1000,
            ),
            declare.whole(
                "DRAWS",
                tr("Draws for each placement"),
                tr("How often areas and values are drawn anew."),
                1,
                1,
                1000,
            ),
            *declare.advanced(
                declare.whole(
                    "SEED",
                    tr("Random seed"),
                    tr("The same seed gives the same result."),
                    0,
                    0,
                    2**31 - 1,
                )
            ),
            *rules.solver_parameters(),
            declare.sink("OUTPUT", tr("Run times"), tr("One row for each run."), optional=False),
            declare.report(tr("One HTML file with the median run times and their plot.")),
        ]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        side = int(job.number("SIZE"))
        anchors = job.numbers("ANCHORS")
        shares = job.numbers("SHARES")
        if (
            not all(count.is_integer() and 1 <= count <= side * side for count in anchors)
            or shares[-1] > 100
        ):
            message = tr("ANCHORS must be whole numbers from 1 to {nodes}, and SHARES at most 100.")
            raise InputError(message.format(nodes=side * side))
        repeats = (int(job.number(name)) for name in ("REPEATS", "DRAWS", "SEED"))
        design = Design(
            list(map(Shape, job.choices("GRAPH"))), side, list(map(int, anchors)), shares, *repeats
        )
        runs = []
        for run in run_experiment(design, rules.read_options(job), progress):
            runs.append(run)
            message = tr("{graph}, anchors: {count}").format(
                graph=shape_names()[run.shape], count=run.anchors
            )
            progress.info(f"{message}, {run.share:g}%: {run.seconds:.2f} s")
        copied = ("share", "placement", "draw", "seconds", "value", "gap", "status", "solver")
        table = Table(tr("Run times")).put(
            graph=[run.shape.name.lower() for run in runs], n_anchors=[run.anchors for run in runs]
        )
        job.put(
            "OUTPUT", table.put(**{name: [getattr(run, name) for run in runs] for name in copied})
        )
        if job.wanted("REPORT"):
            job.outputs.text("REPORT", experiment_report(runs, job.full_record().steps))
        return {}
