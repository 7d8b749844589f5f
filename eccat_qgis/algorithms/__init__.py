"""The Processing algorithms, one a file: declare parameters, call steps, hand over."""

from .alternatives import FindAlternatives
from .compare import Compare
from .evaluate import Evaluate
from .experiment import Experiment
from .layout import Layout
from .marxan import ExportMarxan
from .marxanimport import ImportMarxan
from .network import Network
from .plan import Plan
from .prepare import Prepare
from .prepareplan import PrepareFromPlan
from .protection import Protection
from .rank import Rank
from .richness import Richness
from .sample import Sample
from .solve import Solve

ALGORITHMS = (
    Sample,
    Plan,
    Prepare,
    Network,
    Protection,
    Richness,
    Solve,
    Evaluate,
    Compare,
    Rank,
    FindAlternatives,
    Layout,
    PrepareFromPlan,
    ImportMarxan,
    ExportMarxan,
    Experiment,
)
