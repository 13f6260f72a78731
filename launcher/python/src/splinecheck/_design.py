"""The model matrix of a statsmodels fit, term by term, with the covariates behind it."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from . import _encode
from ._errors import InputError

INTERCEPT = "(Intercept)"


@dataclass
class Design:
    """The terms, and the columns that they and the options read."""

    data: dict[str, Any] = field(default_factory=dict)
    terms: list[dict[str, Any]] = field(default_factory=list)
    right: str = ""

    def add(self, name: str, values: Any) -> str:
        """Adds a column under a name that no other has, unless it is there already."""
        while name in self.data and not np.array_equal(self.data[name], values):
            name += "_"
        self.data[name] = values
        return name

    def add_term(
        self, variables: list[str], covariates: list[str], columns: dict[str, Any], **more: bool
    ) -> None:
        encoded = [_encode.column(name, values) for name, values in columns.items()]
        self.terms.append(
            {"variables": variables, "covariates": covariates, "columns": encoded, **more}
        )

    def add_own(self, name: str, values: Any, offset: bool = False) -> None:
        """Adds a column that is its own covariate."""
        if not offset and np.all(values == 1) and all(term["variables"] for term in self.terms):
            self.add_term([], [], {INTERCEPT: values})
        else:
            own = self.add(name, values)
            self.add_term([_encode.quoted(own)], [own], {name: values}, offset=offset)
            if offset and self.right:
                self.right += f" + offset({_encode.quoted(own)})"


def of(model: Any, rows: Any) -> Design:
    """Takes the positions of the model's rows in its data frame, if it has one."""
    design = Design()
    exog = np.asarray(model.exog, dtype=float)
    info = getattr(model.data, "design_info", None)
    if info is None:
        for name, values in zip(model.exog_names, exog.T):
            design.add_own(str(name), values)
        return design

    frame = _frame(model)
    if not _agree(_rebuilt(model, frame, rows), exog):
        raise InputError("The data have changed since the model was fitted. Fit it again.")
    # A term such as x.shift() depends on the order of the rows, so it is no function of x.
    backwards = _rebuilt(model, frame.iloc[::-1], rows)
    reads = {factor: _columns(factor.name(), frame) for factor in info.factor_infos}
    # Directions are named in the formula's order, and patsy's is another.
    right = str(model.formula).partition("~")[2]
    design.right = _in_our_words(right).strip()
    written = sorted(reads, key=lambda factor: _position(factor.name(), right))
    for name in dict.fromkeys(name for factor in written for name in reads[factor]):
        users = [info.factor_infos[factor] for factor in reads if name in reads[factor]]
        values = frame[name].iloc[rows]
        as_levels = all(
            user.type == "categorical" and values.nunique() <= len(user.categories)
            for user in users
        )
        design.data[name] = values.astype("category") if as_levels else values
    for term, part in info.term_slices.items():
        columns = dict(zip(info.column_names[part], exog.T[part]))
        covariates = list(dict.fromkeys(name for each in term.factors for name in reads[each]))
        if (
            covariates
            and all(reads[factor] for factor in term.factors)
            and not frame[covariates].iloc[rows].isna().any(axis=None)
            and _agree(backwards[:, part], exog[:, part])
        ):
            design.add_term([_in_our_words(f.name()) for f in term.factors], covariates, columns)
        else:
            for name, values in columns.items():
                design.add_own(name, values)
    for name in frame.columns:
        design.data.setdefault(name, frame[name].iloc[rows])
    return design


def _frame(model: Any) -> pd.DataFrame:
    data = model.data.frame
    if isinstance(data, Mapping):
        size = len(model.endog) + len(getattr(model.data, "missing_row_idx", []))
        data = {name: values for name, values in data.items() if np.shape(values) == (size,)}
    frame = pd.DataFrame(data).reset_index(drop=True)
    # A formula cannot have read a name that stands twice.
    return frame.loc[:, ~frame.columns.duplicated(keep=False)]


def _rebuilt(model: Any, frame: pd.DataFrame, rows: Any) -> Any:
    import patsy

    info, given = model.data.design_info, model.data.frame
    data = {**given, **frame} if isinstance(given, Mapping) else frame
    try:
        matrix = patsy.build_design_matrices([info], data, return_type="dataframe")[0]
    except patsy.PatsyError:
        return np.full((len(rows), len(info.column_names)), np.nan)
    return matrix.reindex(rows).to_numpy()


def _position(code: str, formula: str) -> int:
    pattern = rf"(?<!\w){re.escape(code.replace(' ', ''))}(?!\w)"
    found = re.search(pattern, formula.replace(" ", ""))
    return found.start() if found else len(formula)


def _agree(a: Any, b: Any) -> bool:
    return bool(np.all(np.abs(a - b) <= 1e-9 * np.abs(b).max(axis=0)))


def _columns(code: str, frame: pd.DataFrame) -> list[str]:
    """Returns the columns that some Python code reads, by name or by patsy's Q."""
    nodes = list(ast.walk(ast.parse(code.strip(), mode="eval")))
    called = [node for node in nodes if isinstance(node, ast.Call)]
    functions = [call.func for call in called]
    names = [node.id for node in nodes if isinstance(node, ast.Name) and node not in functions]
    for call in called:
        if getattr(call.func, "id", "") == "Q" and isinstance(call.args[0], ast.Constant):
            names.append(call.args[0].value)
    return [name for name in dict.fromkeys(names) if name in frame.columns]


def _in_our_words(code: str) -> str:
    """A guess will do, since the engine compares its own columns with those that are sent."""
    code = re.sub(r"\bQ\((['\"])(.*?)\1\)", lambda found: _encode.quoted(found[2]), code)
    code = re.sub(r"\bC\((\w+|`[^`]*`)(,([^()]|\([^()]*\))*)?\)", r"factor(\1)", code)
    return re.sub(r"\b(np|numpy|math)\.", "", code)
