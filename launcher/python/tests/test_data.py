from __future__ import annotations

import json
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LogisticRegression

import splinecheck


def command(*words: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, "-m", "splinecheck", *words], capture_output=True, text=True
    )


def test_every_form_of_data_has_the_command_lines_numbers(
    frame: pd.DataFrame, tmp_path: Path
) -> None:
    frame.loc[4, "z"] = np.nan
    file = tmp_path / "a b;$x.csv"
    frame.to_csv(file, index=False)
    model = "y ~ x + z + g"
    run = command("test", str(file), "--model", model, "--format", "json", "--fail-on-reject")
    expected = json.loads(run.stdout)["results"][0]
    assert run.returncode == int(expected["rejected"])
    arrays = {name: values.to_numpy() for name, values in frame.items()}
    for data in (frame, frame.convert_dtypes(), arrays, frame.to_dict("list"), file, str(file)):
        found = json.loads(splinecheck.test(data, model=model).to_json())["results"][0]
        for field in ("n", "rows_dropped", "model", "tests", "directions", "fit"):
            assert found[field] == expected[field]


def test_the_command_reports_bad_input() -> None:
    run = command("test", "absent.csv")
    assert (run.returncode, "absent.csv" in run.stderr) == (2, True)


def test_names_and_levels_travel_as_data(frame: pd.DataFrame) -> None:
    name = 'döse "$(id)";\n\U0001f9ea'
    odd = frame.rename(columns={"x": name}).replace({"g": {"b": "NA", "c": "007"}})
    result = splinecheck.test(odd, f"y ~ `{name}` + g", test="lmp")
    assert result.fit["direction"] == name
    assert list(result.coefficients.name[2:]) == ["ga", "gNA"]


def test_dates_are_days(frame: pd.DataFrame) -> None:
    frame["day"] = np.arange(60)
    frame["date"] = pd.Timestamp("1970-01-01") + pd.to_timedelta(frame.day, "D")
    days, dates = (splinecheck.test(frame, f"y ~ {x}", test="lmp") for x in ("day", "date"))
    assert dates.p_value == days.p_value


def test_options_take_pythons_forms(frame: pd.DataFrame) -> None:
    result = splinecheck.test(
        frame,
        curve="y ~ a + b*x",
        start={"a": 1},
        bounds={"b": (None, 0.5)},
        weights=frame.w.to_numpy(),
        test=["lmp", "gml"],
        scan=False,
        alpha=0.01,
    )
    assert result.coefficients.estimate[1] == 0.5
    assert (list(result.tests.name), result.alpha) == (["lmp", "gml"], 0.01)
    assert result.coefficients.estimate[0] == pytest.approx(
        np.average(frame.y - 0.5 * frame.x, weights=frame.w)
    )


def test_groups_give_a_table(frame: pd.DataFrame) -> None:
    frame.loc[0, "g"] = "lone"
    table = splinecheck.test(frame, "y ~ x", by="g").table
    assert table.status.to_dict() == {"lone": "error", "b": "ok", "c": "ok", "a": "ok"}
    assert table.p_value["b"] == splinecheck.test(frame[frame.g == "b"], "y ~ x").p_value


def test_faults_are_errors_and_doubts_are_warnings(frame: pd.DataFrame) -> None:
    with pytest.raises(splinecheck.InputError, match="no column 'dose'"):
        splinecheck.test(frame, "y ~ dose")
    with pytest.raises(splinecheck.InputError, match="one length"):
        splinecheck.test({"x": [1, 2, 3], "y": [1, 2]})
    with pytest.raises(splinecheck.InputError, match="different indexes"):
        splinecheck.test({"x": frame.x, "y": frame.y[::-1]})
    with pytest.raises(splinecheck.InputError, match="another index"):
        splinecheck.test(frame, "y ~ x", weights=frame.w[::-1])
    with pytest.raises(splinecheck.InputError, match="calibration"):
        splinecheck.test(LogisticRegression())
    frame.loc[12, "y"] = 100
    with pytest.warns(splinecheck.SplinecheckWarning, match=r"row 13.*\[outlier\]"):
        assert "outlier" in list(splinecheck.test(frame, "y ~ x").warnings.code)


def test_a_pickled_result_shows_its_report(frame: pd.DataFrame, tmp_path: Path) -> None:
    result = pickle.loads(pickle.dumps(splinecheck.test(frame, "y ~ x", test="lmp")))
    splinecheck.test(frame, "y ~ z", test="lmp")
    assert "Model   y ~ x" in repr(result)
    assert "Lack-of-fit test: y ~ x" in result.report(tmp_path / "r.html").read_text("utf-8")
    assert result._repr_html_().count("<") == 2


def test_no_report_is_made_of_a_file_that_has_changed(frame: pd.DataFrame, tmp_path: Path) -> None:
    file = tmp_path / "data.csv"
    frame.to_csv(file, index=False)
    result = splinecheck.test(file, "y ~ x", test="lmp")
    frame[1:].to_csv(file, index=False)
    splinecheck.test(frame, "y ~ x", test="lmp")
    with pytest.raises(splinecheck.InputError, match="has changed"):
        result.to_html()


def test_calibration_tells_a_good_classifier_from_an_overconfident_one() -> None:
    random = np.random.default_rng(3)
    x = random.normal(size=(3500, 1))
    y = np.where(random.random(3500) < 1 / (1 + np.exp(-x[:, 0])), "yes", "no")
    both = LogisticRegression().fit(x[500:], y[500:]).predict_proba(x[:500])
    p = both[:, 1]
    good = splinecheck.calibration(y[:500], p)
    assert not good.rejected
    assert good.calibration is not None
    assert good.calibration["brier"] == pytest.approx(np.mean(((y[:500] == "yes") - p) ** 2))
    assert splinecheck.calibration(y[:500] == "yes", both).p_value == good.p_value
    assert splinecheck.calibration(y[:500], p**3 / (p**3 + (1 - p) ** 3)).rejected


def test_a_subset_may_be_a_mask(frame: pd.DataFrame) -> None:
    masked = splinecheck.test(frame, "y ~ x", subset=frame.z > 0)
    assert masked.p_value == splinecheck.test(frame, "y ~ x", subset="z > 0").p_value


def test_a_named_curve_gives_what_its_users_quote(frame: pd.DataFrame) -> None:
    result = splinecheck.test(frame, curve="y ~ michaelis_menten(x)")
    vmax, km = result.coefficients.estimate
    assert list(result.derived.estimate) == pytest.approx([vmax / km])
