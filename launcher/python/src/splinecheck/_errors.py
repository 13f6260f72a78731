"""What goes wrong, or is worth knowing."""


class SplinecheckError(Exception):
    """The base of this package's errors."""


class InputError(SplinecheckError, ValueError):
    """The data or the options are at fault, or a fit cannot be tested faithfully."""


class ComputationError(SplinecheckError, RuntimeError):
    """A fit or a series did not converge."""


class JavaError(SplinecheckError, RuntimeError):
    """Java is missing, too old, or could not run."""


class SplinecheckWarning(UserWarning):
    """Something that the reader of a result should know. Its code is at its end, in brackets."""
