"""What a test returns."""

from __future__ import annotations

import html
import json
import os
from pathlib import Path
from typing import Any

import pandas as pd

from . import _worker
from ._errors import InputError


class _Answer:
    """It keeps its request, so it can be pickled, and reported on by any later worker."""

    def __init__(self, request: str, reply: dict[str, Any]) -> None:
        self._request = request
        self._text: str = reply["text"]
        self._json: str = reply["json"]
        self._document: dict[str, Any] = json.loads(self._json)
        self._html: str | None = None

    @property
    def provenance(self) -> dict[str, Any]:
        """The version, the seed and the options."""
        return dict(self._document["provenance"])

    def to_json(self) -> str:
        """Returns what the command line writes with --format json."""
        return self._json

    def to_html(self) -> str:
        """Returns the report, one page that needs no other file."""
        if self._html is None:
            reply = _worker.ask("report", self._request)
            if json.loads(reply["json"])["provenance"] != self._document["provenance"]:
                raise InputError("The file, or splinecheck, has changed since. Test it again.")
            self._html = str(reply["html"])
        return self._html

    def report(self, path: str | os.PathLike[str]) -> Path:
        """Writes the report to a file, and returns its path."""
        Path(path).write_text(self.to_html(), encoding="utf-8")
        return Path(path)

    def __repr__(self) -> str:
        return self._text.rstrip()

    def _repr_html_(self) -> str:
        # A frame keeps the report's styles from the notebook's.
        return (
            f'<iframe sandbox title="splinecheck report" srcdoc="{html.escape(self.to_html())}" '
            'style="width: 100%; height: 900px; border: 0; background: #fff"></iframe>'
        )


def _table(rows: list[dict[str, Any]] | None, *columns: str) -> pd.DataFrame:
    """Its first columns are there even if it is empty."""
    return pd.DataFrame(rows) if rows else pd.DataFrame(columns=list(columns))


class Result(_Answer):
    """Whether a model fits. The names are those of the command line's JSON."""

    @property
    def _entry(self) -> dict[str, Any]:
        entry: dict[str, Any] = self._document["results"][0]
        return entry

    @property
    def p_value(self) -> float:
        """The first test's, which gives the verdict. In a scan it covers all directions."""
        return float(self._entry["tests"][0]["p_value"])

    @property
    def log10_p(self) -> float:
        """Its logarithm, which is right at any depth."""
        return float(self._entry["tests"][0]["log10_p"])

    @property
    def rejected(self) -> bool:
        """Whether the p-value is at most alpha."""
        return bool(self._entry["rejected"])

    @property
    def alpha(self) -> float:
        """The level of the verdict."""
        return float(self._entry["alpha"])

    @property
    def n(self) -> int:
        """The number of rows used."""
        return int(self._entry["n"])

    @property
    def within_tolerance(self) -> bool | None:
        """None if it is undecided, or no tolerance was given."""
        within: bool | None = self._entry.get("within_tolerance")
        return within

    @property
    def next_step(self) -> str | None:
        """What to try next, if the model is rejected."""
        step: str | None = self._entry.get("next_step")
        return step

    @property
    def tests(self) -> pd.DataFrame:
        """A row for each test."""
        return _table(self._entry["tests"])

    @property
    def directions(self) -> pd.DataFrame:
        """Where the first test looked, in order of evidence."""
        return _table(self._entry["directions"], "name", "p_value", "log10_p", "p_adjusted")

    @property
    def checks(self) -> pd.DataFrame:
        """The cross-checks of a rejection."""
        return _table(self._entry["checks"], "name", "p_value")

    @property
    def coefficients(self) -> pd.DataFrame:
        """The model's coefficients, as refitted."""
        return _table(self._entry["model"]["coefficients"], "name", "estimate", "std_error")

    @property
    def derived(self) -> pd.DataFrame:
        """What a named curve's users quote besides, such as a half-life."""
        return _table(self._entry["model"].get("derived"), "name", "estimate", "std_error")

    @property
    def levels(self) -> pd.DataFrame:
        """The model against the data at each x, if there is one covariate of few values."""
        return _table(self._entry.get("levels"), "at", "n", "mean", "predicted", "deviation")

    @property
    def warnings(self) -> pd.DataFrame:
        """What the reader should know."""
        return _table(self._entry["warnings"], "code", "message")

    @property
    def fit(self) -> dict[str, Any]:
        """The model plus the spline: the direction, size and place of the departure."""
        return dict(self._entry["fit"])

    @property
    def model(self) -> dict[str, Any]:
        """The model's formula and figures."""
        return dict(self._entry["model"])

    @property
    def errors(self) -> dict[str, Any]:
        """The model of the errors, with any random effects."""
        return dict(self._entry["errors"])

    @property
    def calibration(self) -> dict[str, float | None] | None:
        """For given predictions: intercept, slope, brier and mean_gap."""
        found: dict[str, float | None] | None = self._entry.get("calibration")
        return found


class GroupResults(_Answer):
    """Whether a model fits in each group of rows."""

    @property
    def table(self) -> pd.DataFrame:
        """A row for each group, indexed by it, with the first test or the reason for none."""
        entries = self._document["results"]
        rows = [
            {
                **{key: entry.get(key) for key in ("status", "n", "rejected")},
                **{
                    key: entry["tests"][0][key] if entry["tests"] else None
                    for key in ("p_value", "log10_p", "p_adjusted")
                },
                **{key: (entry["fit"] or {}).get(key) for key in ("direction", "departure")},
                "warnings": ";".join(dict.fromkeys(each["code"] for each in entry["warnings"])),
                "message": entry.get("message"),
            }
            for entry in entries
        ]
        groups = pd.DataFrame([entry["group"] for entry in entries])
        return pd.DataFrame(rows, index=groups.set_index(list(groups.columns)).index)
