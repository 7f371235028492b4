"""What the package raises and warns of."""


class GraphSureError(Exception):
    """The program failed."""


class InvalidInputError(GraphSureError, ValueError):
    """The data or a setting was refused. A flag such as --keep-missing in the message is the keyword keep_missing."""


class JavaNotFoundError(GraphSureError):
    """Java 17 or later is not installed."""


class GraphSureWarning(UserWarning):
    """The input was repaired, or there is a reason to doubt the result."""
