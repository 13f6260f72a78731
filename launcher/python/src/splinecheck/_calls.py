"""The package's two calls."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Sequence
from typing import Any, overload

import numpy as np
import pandas as pd

from . import _encode, _fits, _worker
from ._errors import InputError, SplinecheckWarning
from ._result import GroupResults, Result


@overload
def test(data: Any, model: str | None = None, *, by: None = None, **options: Any) -> Result:
    ...


@overload
def test(
    data: Any, model: str | None = None, *, by: str | Sequence[str], **options: Any
) -> GroupResults:
    ...


def test(
    data: Any, model: str | None = None, *, by: str | Sequence[str] | None = None, **options: Any
) -> Result | GroupResults:
    """Tests whether a regression model fits.

    Args:
        data: a data frame, a dict of arrays, a file's path, or a fit from statsmodels.
        model: a linear formula as in R, such as "y ~ log(x) + g + (1 | id)". For a nonlinear one
            give curve= instead. A fit needs neither.
        by: columns that split the rows into groups, each tested by itself.
        options: those of the command line, with _ for -, such as family="poisson", smooth="x",
            tolerance="2%" or start={"a": 1}. weights, subset, cluster and order may be arrays.

    Raises:
        InputError: for bad data or options, or a fit that cannot be tested faithfully.
    """
    request, reply = _ask(data, {"model": model, "by": by, **options})
    return GroupResults(request, reply) if by else Result(request, reply)


def calibration(y: Any, p: Any, *, family: str | None = None, **options: Any) -> Result:
    """Tests whether predictions are calibrated. Nothing is fitted, so use rows that were held out.

    Args:
        y: the outcomes. Of two classes, the later in sorted order is the success, as it is the
            second of a scikit-learn classifier's classes_.
        p: their predictions, such as classifier.predict_proba(X)[:, 1].
        family: by default binomial for two classes, and otherwise gaussian.
        options: as for test.
    """
    if np.ndim(p) == 2 and np.shape(p)[1] == 2:
        p = np.asarray(p)[:, 1]
    outcomes = pd.Series(np.ravel(y) if np.shape(y)[1:] == (1,) else y)
    classes = sorted(outcomes.dropna().unique())
    is_binary = set(classes) <= {0, 1}
    family = family or ("binomial" if is_binary or len(classes) == 2 else "gaussian")
    if "binomial" in family.split(":")[0] and not family.startswith("negative"):
        if is_binary or (len(classes) == 2 and "weights" not in options):
            success = 1 if is_binary else classes[1]
            outcomes = (outcomes == success).astype(float).where(outcomes.notna())
    data = {"y": outcomes if isinstance(y, pd.Series) else outcomes.to_numpy(), "p": p}
    if "by" in options:
        raise InputError("For groups, use test(frame, predictions='y ~ p', family=..., by=...).")
    return Result(*_ask(data, {"predictions": "y ~ p", "family": family, **options}))


def _arrays(data: Any, options: dict[str, Any]) -> dict[str, Any]:
    """Returns the options that were given as a value for each row, and not as text."""
    arrays = {
        name: options[name]
        for name in ("weights", "subset", "cluster", "order")
        if not isinstance(options.get(name), (str, type(None)))
    }
    for name, values in arrays.items():
        if isinstance(values, pd.Series) and isinstance(data, pd.DataFrame):
            if not values.index.equals(data.index):
                raise InputError(f"{name} has another index than the data. Align them.")
    return arrays


def _ask(data: Any, options: dict[str, Any]) -> tuple[str, dict[str, Any]]:
    if sum(options.get(name) is not None for name in ("model", "curve", "predictions")) > 1:
        raise InputError("Give only one of model, curve and predictions.")
    if not isinstance(options.get("model"), (str, type(None))):
        raise InputError("model is a formula as text, as in test(frame, 'y ~ x').")
    arrays = _arrays(data, options)
    options.update({name: f"`({name})`" for name in arrays})
    extra = {f"({name})": values for name, values in arrays.items()}
    if hasattr(options.get("family"), "links"):
        options["family"] = _fits.family_text(options["family"])
    texts = _encode.options(options)
    request: dict[str, Any] = {"options": texts}
    if _fits.is_fit(data):
        request = _fits.request(data, texts, extra)
    elif isinstance(data, (str, os.PathLike)):
        if arrays:
            raise InputError(f"With a file, {min(arrays)} is given as text, and not as an array.")
        request["file"] = os.path.abspath(os.path.expanduser(data))
    else:
        request["columns"] = _encode.columns(data) + _encode.columns(extra)
    line = json.dumps(request)
    reply = _worker.ask("result", line)
    for message in reply["warnings"]:
        warnings.warn(message, SplinecheckWarning, stacklevel=3)
    return line, reply


# Or pytest would collect it from any module that imports it by name.
setattr(test, "__test__", False)
