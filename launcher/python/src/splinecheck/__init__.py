"""Does my regression model fit? Tests it against a smooth spline alternative.

    result = splinecheck.test(frame, model="dist ~ speed")    # or a fit from statsmodels
    result.p_value, result.rejected, result.directions
    splinecheck.calibration(y, classifier.predict_proba(X)[:, 1])
"""

import importlib
from typing import TYPE_CHECKING

from ._errors import ComputationError, InputError, JavaError, SplinecheckError, SplinecheckWarning

__all__ = [
    "ComputationError",
    "GroupResults",
    "InputError",
    "JavaError",
    "Result",
    "SplinecheckError",
    "SplinecheckWarning",
    "calibration",
    "test",
]

if TYPE_CHECKING:
    from ._calls import calibration, test
    from ._result import GroupResults, Result

    __version__: str
else:

    def __getattr__(name: str) -> object:
        """The command does not wait for pandas, which takes longer to load than a test to run."""
        if name == "__version__":
            return importlib.import_module("importlib.metadata").version(__name__)
        if name in __all__:
            return getattr(importlib.import_module("._calls", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
