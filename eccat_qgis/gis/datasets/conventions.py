"""How each provider of basins and river networks names its fields: one row a convention."""

from dataclasses import dataclass
from typing import Optional

from ..table import Named

# A field, and a value of it.
Code = tuple[str, float]
SQUARE_METRE = 1e-6


@dataclass(frozen=True)
class Convention:
    """`down` names the next line or basin by its `key`, which is the `id` unless it is given.

    Where catchments are a layer of their own, each of the `joins` is a field of the lines and the
    field of the catchments that it matches. `area` is a line's catchment, with its unit in km2,
    and `cumulative` if it holds all that is upstream. `length` is in km. An id that is `common`
    is looked for in tables of species and locks too.
    """

    id: str
    down: str
    key: str = ""
    joins: tuple[tuple[str, str], ...] = ()
    area: Optional[tuple[str, float]] = None
    cumulative: bool = False
    length: str = ""
    coast: Optional[Code] = None
    common: bool = False


CONVENTIONS = (
    # HydroBASINS and BasinATLAS.
    Convention("HYBAS_ID", "NEXT_DOWN", common=True),
    # Arc Hydro, and after it Australia's Geofabric and New Zealand's REC2.
    Convention(
        "HydroID",
        "NextDownID",
        joins=(("nzsegment", "nzsegment"), ("DrainID", "HydroID")),
        area=("CATAREA", SQUARE_METRE),
        common=True,
    ),
    # The USGS's Watershed Boundary Dataset.
    Convention("huc12", "tohuc", common=True),
    Convention("HUC_12", "HU_12_DS", common=True),
    # MERIT-Basins.
    Convention("COMID", "NextDownID", length="lengthkm", common=True),
    Convention("unit_id", "down_id", common=True),
    Convention("id", "down_id", common=True),
    # NHDPlus V2 and HR.
    Convention(
        "COMID",
        "DnHydroseq",
        key="Hydroseq",
        joins=(("COMID", "FEATUREID"),),
        area=("AreaSqKM", 1.0),
        length="LENGTHKM",
        coast=("FCODE", 56600),
    ),
    Convention(
        "NHDPlusID",
        "DnHydroSeq",
        key="HydroSeq",
        area=("AreaSqKm", 1.0),
        length="LengthKM",
        coast=("FCode", 56600),
    ),
    # HydroRIVERS and RiverATLAS.
    Convention("HYRIV_ID", "NEXT_DOWN", area=("CATCH_SKM", 1.0), length="LENGTH_KM"),
    # CCM2 and EU-Hydro.
    Convention("WSO1_ID", "NEXTDOWNID"),
    Convention("object_id", "nextdownid"),
    # Brazil's BHO.
    Convention("cotrecho", "nutrjus", area=("nuareacont", 1.0), length="nucomptrec"),
    # TauDEM, TDX-Hydro and GEOGLOWS.
    Convention(
        "LINKNO",
        "DSLINKNO",
        joins=(("LINKNO", "streamID"), ("WSNO", "polygon_id"), ("WSNO", "DN")),
        area=("DSContArea", SQUARE_METRE),
        cumulative=True,
    ),
    # Hydrography90m and GRASS.
    Convention("stream", "next_stream", joins=(("stream", "ID"),)),
    # QSWAT.
    Convention("Subbasin", "SubbasinR"),
)
# Any lines can be linked by their ends instead. Where a river divides, this marks a minor branch.
NODES = (("FromNode", "ToNode"), ("fnode", "tnode"), ("noorigem", "nodestino"))
MINOR_BRANCH: Code = ("Divergence", 2)
# What drains through a unit, in km2, by the provider's own count.
DRAINED_FIELDS = ("UP_AREA", "UPLAND_SKM", "uparea", "DivDASqKM", "nuareamont")


def convention_of(table: Named, id_field: str = "") -> Optional[Convention]:
    """The first whose fields the table has, with this id if one is given."""
    return next(
        (
            each
            for each in CONVENTIONS
            if all(map(table.find, filter(None, (each.id, each.down, each.key))))
            and id_field in ("", table.find(each.id))
        ),
        None,
    )


def node_fields(table: Named) -> Optional[tuple[str, str]]:
    found = ((table.find(start), table.find(end)) for start, end in NODES)
    return next(((start, end) for start, end in found if start and end), None)
