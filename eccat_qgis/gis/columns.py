"""The columns that the plugin writes: each one's type, alias and shown decimals."""

import re
from dataclasses import dataclass
from typing import Any

from ..core.text import tr
from .compat import INTEGER, REAL, TEXT


@dataclass(frozen=True)
class Column:
    kind: Any
    alias: str
    decimals: int = 0


def plan_column(number: int) -> str:
    return f"plan_{number}"


def is_plan_column(name: str) -> bool:
    return bool(re.fullmatch(r"plan_[1-9]\d{0,2}", name))


def column_named(name: str, known: dict[str, Column]) -> Column:
    if is_plan_column(name):
        return Column(INTEGER, tr("In plan {number}").format(number=name.partition("_")[2]))
    return known[name]


def known_columns() -> dict[str, Column]:
    """Id columns are integers here, and text where the units' ids are."""
    return {
        "unit_id": Column(INTEGER, tr("Unit")),
        "down_id": Column(INTEGER, tr("Downstream unit")),
        "main_id": Column(INTEGER, tr("Main basin")),
        "from_id": Column(INTEGER, tr("From unit")),
        "to_id": Column(INTEGER, tr("To unit")),
        "seed_id": Column(INTEGER, tr("Seed unit")),
        "area_km2": Column(REAL, tr("Area (km²)"), 1),
        "up_km2": Column(REAL, tr("Area drained (km²)"), 0),
        "prot_km2": Column(REAL, tr("Protected today (km²)"), 1),
        "plan_km2": Column(REAL, tr("Protected in the plan (km²)"), 1),
        "new_km2": Column(REAL, tr("Newly protected (km²)"), 1),
        "prot_pct": Column(REAL, tr("Protected today (%)"), 1),
        "plan_pct": Column(REAL, tr("Protected in the plan (%)"), 1),
        "rwr": Column(REAL, tr("Rarity-weighted richness"), 5),
        "n_species": Column(INTEGER, tr("Species")),
        "n_units": Column(INTEGER, tr("Units")),
        "n_anchors": Column(INTEGER, tr("Anchors")),
        "n_new": Column(INTEGER, tr("New units")),
        "status": Column(TEXT, tr("Status")),
        "role": Column(TEXT, tr("Role in the plan")),
        "ec_reserve": Column(TEXT, tr("Chief protected area")),
        "ec_record": Column(TEXT, tr("Rules and proof, encoded")),
        "ec_kit": Column(TEXT, tr("Species and links, encoded")),
        "ec_species": Column(TEXT, tr("Species here, the rarest first")),
        "ec_country": Column(TEXT, tr("Chief country")),
        "n_footh": Column(INTEGER, tr("Footholds")),
        "reserves": Column(TEXT, tr("Chief protected areas")),
        "chief_spp": Column(TEXT, tr("Species that gain most")),
        "advice": Column(TEXT, tr("What would help")),
        "why_short": Column(TEXT, tr("Why the target is missed")),
        "prot_min": Column(REAL, tr("Protected today, at least (%)"), 1),
        "prot_max": Column(REAL, tr("Protected today, at most (%)"), 1),
        "gained_km2": Column(REAL, tr("Not in the first plan (km²)"), 1),
        "lost_km2": Column(REAL, tr("Only in the first plan (km²)"), 1),
        "n_gained": Column(INTEGER, tr("Units not in the first plan")),
        "n_lost": Column(INTEGER, tr("Units only in the first plan")),
        "spp_better": Column(INTEGER, tr("Species better off than in the first plan")),
        "spp_worse": Column(INTEGER, tr("Species worse off than in the first plan")),
        "patch_id": Column(INTEGER, tr("Patch")),
        "ec_lock": Column(TEXT, tr("Locked in or out")),
        "ec_barrier": Column(INTEGER, tr("Barrier below")),
        "ec_zone": Column(TEXT, tr("Zone")),
        "species": Column(TEXT, tr("Species name")),
        "amount": Column(REAL, tr("Amount"), 3),
        "prot_amt": Column(REAL, tr("Amount protected today"), 3),
        "whole_amt": Column(REAL, tr("Amount in the whole range"), 3),
        "measure": Column(TEXT, tr("Measure")),
        "weight": Column(REAL, tr("Weight"), 2),
        "locked_in": Column(INTEGER, tr("Locked in")),
        "locked_out": Column(INTEGER, tr("Locked out")),
        "length_km": Column(REAL, tr("River (km)"), 2),
        "drain_km2": Column(REAL, tr("Whole catchment, as stated (km²)"), 1),
        "prot_km": Column(REAL, tr("River protected today (km)"), 2),
        "river_km": Column(REAL, tr("River protected (km)"), 1),
        "up_now": Column(REAL, tr("Upstream protected today (%)"), 1),
        "up_plan": Column(REAL, tr("Upstream protected in the plan (%)"), 1),
        "ups_now": Column(REAL, tr("Upstream score today"), 3),
        "ups_plan": Column(REAL, tr("Upstream score in the plan"), 3),
        "upstream": Column(REAL, tr("Aggregate upstream score"), 2),
        "rwr_gain": Column(REAL, tr("RWR not protected today"), 5),
        "verdict": Column(TEXT, tr("Verdict")),
        "frequency": Column(REAL, tr("Share of the plans that hold it"), 2),
        "plan_1": Column(INTEGER, tr("In plan {number}").format(number=1)),
        "category": Column(TEXT, tr("Red List category")),
        "range_km2": Column(REAL, tr("Range (km²)"), 1),
        "mvr_km2": Column(REAL, tr("Minimum viable range (km²)"), 0),
        "length_cm": Column(REAL, tr("Body length (cm)"), 1),
        "score_now": Column(REAL, tr("Protection score today"), 3),
        "score_plan": Column(REAL, tr("Protection score in the plan"), 3),
        "eff_now": Column(REAL, tr("Effective score today"), 3),
        "eff_plan": Column(REAL, tr("Effective score in the plan"), 3),
        "target": Column(REAL, tr("Target (%)"), 1),
        "shortfall": Column(TEXT, tr("Why the target is missed")),
        "reason": Column(TEXT, tr("Reason")),
        "country": Column(TEXT, tr("Country")),
        "budget": Column(REAL, tr("Budget"), 1),
        "used": Column(REAL, tr("Budget used"), 1),
        "plan": Column(TEXT, tr("Plan")),
        "score": Column(REAL, tr("Aggregate protection score"), 2),
        "effective": Column(REAL, tr("Aggregate effective score"), 2),
        "zero": Column(INTEGER, tr("Species with no protection")),
        "eff_zero": Column(INTEGER, tr("Species with no effective protection")),
        "n_patches": Column(INTEGER, tr("Patches")),
        "n_plans": Column(INTEGER, tr("Plans that choose it")),
        "plans": Column(TEXT, tr("Chosen by")),
        "agreement": Column(TEXT, tr("Agreement")),
        "priority": Column(INTEGER, tr("Priority (1 is first)")),
        "enters_at": Column(REAL, tr("Enters at target (%)"), 1),
        "irreplace": Column(REAL, tr("Least value lost without it"), 5),
        "value": Column(REAL, tr("Value"), 3),
        "optimum": Column(REAL, tr("Value of the best plan"), 3),
        "bound": Column(REAL, tr("Proven bound"), 3),
        "gap": Column(REAL, tr("Gap"), 6),
        "graph": Column(TEXT, tr("Graph")),
        "share": Column(REAL, tr("Budget share (%)"), 1),
        "placement": Column(INTEGER, tr("Anchor placement")),
        "draw": Column(INTEGER, tr("Draw")),
        "seconds": Column(REAL, tr("Run time (s)"), 3),
        "solver": Column(TEXT, tr("Solver")),
        "source": Column(TEXT, tr("Source")),
        "record": Column(TEXT, tr("Record")),
        "n_records": Column(INTEGER, tr("Records with this reason")),
        "name": Column(TEXT, tr("Name")),
        "size": Column(REAL, tr("Size, for drawing"), 1),
        "cost": Column(REAL, tr("Cost"), 1),
        "town": Column(INTEGER, tr("Holds a town")),
        "pledged": Column(INTEGER, tr("Pledged for protection")),
    }
