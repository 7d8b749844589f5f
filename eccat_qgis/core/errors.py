"""The errors that reach a user. Each message names what is wrong and the remedy."""


class EccatError(Exception):
    """Something that the user can put right."""


class InputError(EccatError):
    """A layer, table or parameter can't be used as it is."""


class SolverError(EccatError):
    """A solver is missing, failed, or returned a plan that breaks a rule."""


class OutputError(EccatError):
    """A result could not be written."""


class Cancelled(Exception):
    """The user pressed Cancel."""
