"""Turns a fit from statsmodels into a request, or refuses it with the reason."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from . import _design, _encode
from ._errors import InputError

SUPPORTED = ("OLS", "WLS", "GLM", "Logit", "Probit", "Poisson", "MixedLM")
DISCRETE = {"Logit": "binomial", "Probit": "binomial:link=probit", "Poisson": "poisson"}
LINKS = {"inversepower": "inverse", "inverse_power": "inverse"}
OF_THE_FIT = ("model", "curve", "predictions", "family", "weights", "subset", "by")


def is_fit(thing: object) -> bool:
    return type(thing).__module__.startswith("statsmodels.")


def request(fit: Any, options: dict[str, list[str]], extra: dict[str, Any]) -> dict[str, Any]:
    kind = _kind(fit)
    for name in OF_THE_FIT:
        if name in options:
            raise InputError(
                f"{name} would change the model that was fitted. Pass the data frame instead, "
                "with model=."
            )
    model = fit.model
    dropped = getattr(model.data, "missing_row_idx", [])
    rows = np.setdiff1d(np.arange(len(model.endog) + len(dropped)), dropped)
    design = _design.of(model, rows)
    for name, values in extra.items():
        design.data[name] = _of_rows(name, values, model, rows, len(rows) + len(dropped))
    # The exposure is held as its logarithm.
    for name, label in (("offset", "offset"), ("exposure", "log(exposure)")):
        offset = getattr(model, name, None)
        if offset is not None:
            design.add_own(label, np.broadcast_to(offset, len(rows)), offset=True)
    response = design.add(_response(model), np.asarray(model.endog, dtype=float))
    weights = _weights(model, kind)
    if np.any(weights != 1):
        options["weights"] = [_encode.quoted(design.add("(weights)", weights))]
    if kind in DISCRETE or kind == "GLM":
        options["family"] = [DISCRETE.get(kind) or _family(fit)]
    random = [_random(fit, design)] if kind == "MixedLM" else []
    return {
        "columns": [_encode.column(name, values) for name, values in design.data.items()],
        "rows": _encode.numbers(rows),
        "matrix": {
            "response": response, "right": design.right, "terms": design.terms, "random": random
        },
        **(_coefficients(fit, design) if random else {"fitted": _encode.numbers(fit.predict())}),
        "advice": _advice(model, kind),
        "options": options,
    }


def _of_rows(name: str, values: Any, model: Any, rows: Any, size: int) -> Any:
    """Takes a value for each of the fit's rows, or for each of the data's."""
    series = pd.Series(values)
    if len(series) == size:
        series = series.iloc[rows]
    labels = model.data.row_labels
    has_labels = isinstance(values, pd.Series) and labels is not None
    if len(series) != len(rows) or (has_labels and not series.index.equals(labels)):
        raise InputError(f"{name[1:-1]} has other rows than the fit. Align them.")
    return series


def _coefficients(fit: Any, design: _design.Design) -> dict[str, Any]:
    names = [column["name"] for term in design.terms for column in term["columns"]]
    return {"coefficients": [_encode.column(n, [b]) for n, b in zip(names, fit.fe_params)]}


def _advice(model: Any, kind: str) -> str:
    if kind != "MixedLM":
        return "Check that yours has converged."
    if not model.reml:
        return "Fit it with reml=True."
    return "MixedLM often stops short of the optimum. Try fit(method='powell'), or pass the frame."


def _kind(fit: Any) -> str:
    if not hasattr(fit, "params") or not hasattr(fit, "model"):
        raise InputError("This model has not been fitted. Pass the result of its fit().")
    kind = type(fit.model).__name__
    if kind not in SUPPORTED:
        raise InputError(
            f"A fit of {kind} cannot be tested faithfully, since splinecheck cannot refit it. "
            f"It takes {', '.join(SUPPORTED)}; for any other's predictions, use calibration(y, p)."
        )
    if "Regularized" in type(fit).__name__ or type(fit).__name__.startswith("L1"):
        raise InputError("A penalized fit cannot be tested faithfully. Use fit().")
    if getattr(fit, "cov_type", "nonrobust") not in ("nonrobust", "fixed scale"):
        raise InputError(
            f"The fit has {fit.cov_type} standard errors, so it doubts what the test would assume "
            "of the errors. Pass a plain fit, with errors='unequal', errors='ar1' or cluster=."
        )
    if fit.model.endog is None or fit.model.exog is None:
        raise InputError("The fit's data have been removed. Fit it again.")
    return kind


def _response(model: Any) -> str:
    names = model.endog_names
    return names if isinstance(names, str) else f"cbind({', '.join(names)})"


def _weights(model: Any, kind: str) -> Any:
    if kind != "GLM":
        return np.broadcast_to(model.weights if kind == "WLS" else 1.0, len(model.endog))
    if np.any(model.freq_weights != 1):
        is_binary = type(model.family).__name__ == "Binomial" and np.all(model.endog % 1 == 0)
        raise InputError(
            "freq_weights stand for rows that are not in the data. Repeat the rows instead"
            + (", or give the successes and failures as two columns." if is_binary else ".")
        )
    return model.var_weights * model.n_trials


def family_text(family: Any) -> str:
    """Returns one of statsmodels' families as the command line writes it."""
    family = family() if isinstance(family, type) else family
    name = type(family).__name__.lower()
    link = type(family.link).__name__.lower()
    settings = f"link={LINKS.get(link, link)}"
    if name == "negativebinomial":
        name, settings = "negative-binomial", f"{settings},theta={1 / float(family.alpha)!r}"
    return f"{name}:{settings}"


def _family(fit: Any) -> str:
    name, _, settings = family_text(fit.model.family).partition(":")
    scale = getattr(fit.model, "scaletype", None)
    if name in ("binomial", "poisson") and isinstance(scale, str):
        name = "quasi" + name
    elif isinstance(scale, float) and (scale != 1 or name in ("gaussian", "gamma")):
        raise InputError("A fit with a fixed scale cannot be tested faithfully. Leave out scale=.")
    return f"{name}:{settings}"


def _random(fit: Any, design: _design.Design) -> str:
    model = fit.model
    if model.k_vc > 0 or model.k_re == 0:
        raise InputError(
            "Variance components (vc_formula) cannot be read from a fit. Pass the data frame with "
            "their terms, as in model='y ~ x + (1 | a/b)'."
        )
    effects = ["0"]
    for name, values in zip(model.data.exog_re_names, model.exog_re.T):
        if np.all(values == 1):
            effects[0] = "1"
        else:
            effects.append(_encode.quoted(design.add(str(name), values)))
    groups = np.asarray(model.groups)
    same = [name for name, values in design.data.items() if np.array_equal(values, groups)]
    group = _encode.quoted(same[0] if same else design.add("group", groups))
    covariances = np.asarray(fit.cov_re)[np.triu_indices(model.k_re, 1)]
    bar = "||" if covariances.size and not covariances.any() else "|"
    return f"({' + '.join(effects)} {bar} {group})"
