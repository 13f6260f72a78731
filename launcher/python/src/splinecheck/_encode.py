"""Columns and options, as the worker takes them."""

from __future__ import annotations

import base64
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError

NUMERIC = ("integer", "floating", "mixed-integer-float", "decimal")


def numbers(values: Any) -> str:
    """Returns the bits themselves, so that no digit is lost."""
    return base64.b64encode(np.asarray(values, dtype="<f8").tobytes()).decode()


def column(name: object, values: Any) -> dict[str, Any]:
    series = pd.Series(values)
    kind = pd.api.types.infer_dtype(series, skipna=True)
    if kind in NUMERIC:
        return {"name": str(name), "numbers": numbers(series.to_numpy(float, na_value=np.nan))}
    if kind in ("datetime64", "datetime", "date"):
        days = (pd.to_datetime(series, utc=True) - pd.Timestamp(0, tz="UTC")) / pd.Timedelta("1D")
        return {"name": str(name), "days": numbers(days)}
    if kind in ("timedelta64", "timedelta"):
        return column(name, pd.to_timedelta(series) / pd.Timedelta("1D"))
    cells = series.astype(object).map(_label, na_action="ignore")
    codes, levels = pd.factorize(cells)
    return {"name": str(name), "codes": numbers(codes), "levels": list(levels)}


def _label(cell: object) -> str:
    return str(cell).upper() if isinstance(cell, (bool, np.bool_)) else str(cell)


def columns(data: Any) -> list[dict[str, Any]]:
    """Takes a data frame, or a mapping of names to arrays."""
    if not isinstance(data, (pd.DataFrame, Mapping)):
        if getattr(getattr(data, "dtype", None), "names", None):
            data = {name: data[name] for name in data.dtype.names}
        elif hasattr(data, "columns") and hasattr(data, "__getitem__"):
            data = {name: data[name] for name in getattr(data, "column_names", data.columns)}
        else:
            raise InputError(
                f"A {type(data).__name__} cannot be tested. Give a data frame, a dict of arrays, "
                "a file's path or a fit from statsmodels; for a predictor, use calibration(y, p)."
            )
    indexes = [each.index for _, each in data.items() if isinstance(each, pd.Series)]
    if not all(index.equals(indexes[0]) for index in indexes):
        raise InputError(
            "The series have different indexes, so their rows may not belong together. "
            "Align them, or pass arrays."
        )
    return [column(name, _vector(name, values)) for name, values in data.items()]


def _vector(name: object, values: Any) -> Any:
    if isinstance(values, (pd.Series, pd.Categorical, pd.Index, np.ma.MaskedArray)):
        return values
    shape = np.shape(values)
    if len(shape) == 2 and shape[1] == 1:
        return np.ravel(values)
    if len(shape) != 1:
        raise InputError(f"'{name}' has the shape {shape}. Give one value for each row.")
    return values if isinstance(values, list) else np.asarray(values)


def options(given: Mapping[str, Any]) -> dict[str, list[str]]:
    """Returns the command line's names and texts."""
    return {
        name.replace("_", "-"): _texts(name, value)
        for name, value in given.items()
        if value is not None
    }


def _texts(name: str, value: Any) -> list[str]:
    if isinstance(value, Mapping):
        return [f"{key}={_text(each)}" for key, each in value.items()]
    several = isinstance(value, Iterable) and not isinstance(value, str)
    items = list(value) if several else [value]
    return [os.path.abspath(each) if name == "plugins" else _text(each) for each in items]


def _text(value: Any) -> str:
    if isinstance(value, (bool, np.bool_)):
        return "yes" if value else "no"
    if isinstance(value, (tuple, list)):
        return ":".join("" if end is None or np.isinf(end) else _text(end) for end in value)
    return repr(float(value)).removesuffix(".0") if isinstance(value, float) else str(value)


def quoted(name: str) -> str:
    """Returns a column's name as a formula takes it."""
    plain = name.isidentifier() and name != "pi"
    return name if plain else "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`"
