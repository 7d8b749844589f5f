"""eccat:sample"""

from typing import Any, Optional

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination

from ..core.errors import OutputError
from ..core.progress import Progress
from ..core.text import tr
from ..gis import styles
from ..gis.product import Product
from ..gis.sample.layers import sample_layers
from ..gis.staging import writing_to
from ..gis.table import Table
from ..gis.writing import write_file
from . import declare
from .base import START, Algorithm
from .declare import Parameter
from .job import Job


class Sample(Algorithm):
    key = "sample"
    section = START

    def displayName(self) -> str:
        return tr("Create a sample region")

    def explanation(self) -> list[str]:
        return [
            tr("Makes a synthetic island to try the plugin on."),
            tr(
                "The GeoPackage holds basins, protected_areas, species_ranges, traits and "
                "countries, and also rivers, dams and country_targets. None of it is real."
            ),
            tr(
                "Next, run Plan which basins to protect with its basins, protected areas and "
                "species ranges."
            ),
        ]

    def declared(self) -> list[Parameter]:
        output = QgsProcessingParameterFileDestination(
            "OUTPUT", tr("Sample"), "GeoPackage (*.gpkg)"
        )
        return [
            declare.whole(
                "UNITS",
                tr("Number of units"),
                tr("How many sub-basins the island has."),
                1200,
                20,
                200_000,
            ),
            declare.whole(
                "SEED",
                tr("Random seed"),
                tr("The same seed gives the same result."),
                0,
                0,
                2**31 - 1,
            ),
            declare.switch(
                "LOAD",
                tr("Add the layers to the project"),
                tr("Untick to only write the file."),
                True,
            ),
            declare.explained(output, tr("A GeoPackage with all the layers, styled.")),
        ]

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        path = job.outputs.path("OUTPUT")
        if path.suffix.lower() != ".gpkg":
            raise OutputError(
                tr(
                    "The sample has several layers, so it must be a GeoPackage. End its name with "
                    ".gpkg."
                )
            )
        progress.info(tr("Making a synthetic region"))
        layers = sample_layers(
            int(job.number("UNITS")), int(job.number("SEED")), progress.part(0, 0.7)
        )
        staged, project = job.outputs.staging.path_for(path), job.context.project()
        for name, table in progress.part(0.7, 1).over(layers.items(), len(layers)):
            product = Product(table, _style(name, table), job.full_record())
            with writing_to(path):
                write_file(table, staged, name, progress.part(0, 0), append=staged.exists())
                product.store_style(staged, name)
            if project is not None and job.switch("LOAD"):
                job.outputs.load_later(name, f"{path}|layername={name}", project, product)
        return {}


def _style(name: str, table: Table) -> Optional[styles.Style]:
    if name == "basins":
        outlets, counts = np.unique(table.numbers("main_id").astype(int), return_counts=True)
        return styles.main_basin_legend(outlets.tolist(), counts)
    if name == "rivers":
        return styles.river_style(table.numbers("up_km2"))
    return {
        "species_ranges": styles.plain(lambda: styles.outline("transparent", 0, "67,39,107,5")),
        "protected_areas": styles.plain(lambda: styles.outline("#005a3c", 0.4, "0,158,115,90")),
        "countries": styles.plain(lambda: styles.outline(styles.INK, 0.35)),
        "dams": styles.plain(lambda: styles.marker(styles.INK, "triangle")),
    }.get(name)
