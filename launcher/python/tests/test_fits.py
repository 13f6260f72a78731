from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf

import splinecheck


def assert_refit(fit: Any, rel: float = 1e-6) -> splinecheck.Result:
    result = splinecheck.test(fit)
    theirs = np.asarray(getattr(fit, "fe_params", fit.params))
    assert sorted(result.coefficients.estimate) == pytest.approx(sorted(theirs), rel=rel)
    return result


def test_a_fit_has_the_numbers_of_its_formula(frame: pd.DataFrame) -> None:
    frame.loc[[3, 9], "z"] = np.nan
    frame.index = frame.index % 7
    fit = smf.wls("y ~ np.log(x) + z + C(g, Sum)", frame, weights=frame.w.to_numpy()).fit()
    result = assert_refit(fit)
    plain = splinecheck.test(frame, "y ~ log(x) + z + g", weights="w")
    assert result.p_value == plain.p_value
    assert list(result.directions.name) == list(plain.directions.name)
    assert list(result.coefficients.name[1:]) == list(fit.params.index[1:])
    assert list(result.coefficients.std_error) == pytest.approx(list(fit.bse))


@pytest.mark.parametrize(
    "formula",
    [
        "y ~ np.cbrt(x) * g",
        "y ~ cr(x, df=4) + C(k) - 1",
        "np.log(y) ~ standardize(x) + I(z > 0)",
        "y ~ I(x**2) + Q('x') + np.hypot(x, z)",
    ],
)
def test_any_formula_is_scanned_along_its_covariates(frame: pd.DataFrame, formula: str) -> None:
    fit = smf.ols(formula, frame).fit()
    result = splinecheck.test(fit)
    assert result.model["rss"] == pytest.approx(fit.ssr)
    along = {part for name in result.directions.name for part in name.split(":")}
    assert "x" in along
    assert along <= {*frame.columns, "log(x)", "additive", "fitted()"}


def test_a_fit_of_arrays(frame: pd.DataFrame) -> None:
    frame.loc[5, "y"] = np.nan
    expected = splinecheck.test(frame, "y ~ x + z").p_value
    exog = sm.add_constant(frame[["x", "z"]])
    assert assert_refit(sm.OLS(frame.y, exog, missing="drop").fit()).p_value == expected
    fit = sm.OLS(frame.y.to_numpy(), exog.to_numpy(), missing="drop").fit()
    assert assert_refit(fit).p_value == expected


def test_a_fit_of_a_dict_with_constants(frame: pd.DataFrame) -> None:
    data = {"x": frame.x.to_numpy(), "y": frame.y.to_numpy(), "knots": [3, 6]}
    result = assert_refit(smf.ols("y ~ bs(x, knots=knots)", data).fit())
    assert list(result.directions.name) == ["x"]


def test_families(frame: pd.DataFrame) -> None:
    frame["ill"] = (frame.dead > 5).astype(int)
    frame["alive"] = frame.trials - frame.dead
    families = sm.families
    logit = assert_refit(smf.logit("ill ~ x", frame).fit(disp=0), 1e-5)
    assert logit.p_value == splinecheck.test(frame, "ill ~ x", family="binomial").p_value
    for fit in (
        smf.glm("dead + alive ~ x", frame, family=families.Binomial()).fit(),
        smf.glm("events ~ x", frame, family=families.Poisson(), exposure=frame.trials).fit(),
        smf.glm("events ~ x", frame, family=families.NegativeBinomial(alpha=0.1)).fit(),
        smf.glm("y ~ x", frame, family=families.Gamma(families.links.log())).fit(),
        smf.glm("y ~ x", frame, var_weights=frame.w, offset=frame.z).fit(),
        smf.probit("ill ~ x", frame).fit(disp=0),
        smf.poisson("events ~ x", frame, exposure=frame.trials).fit(disp=0),
    ):
        assert_refit(fit, 1e-4)
    quasi = smf.glm("events ~ x", frame, family=families.Poisson()).fit(scale="X2")
    assert splinecheck.test(quasi).model["dispersion"] == pytest.approx(quasi.scale, rel=1e-4)


def test_a_mixed_model() -> None:
    random = np.random.default_rng(5)
    d = pd.DataFrame({"id": np.repeat(np.arange(20), 6), "t": random.uniform(0, 5, 120)})
    d["y"] = random.normal(size=20)[d.id] * 2 + random.normal(1, 0.7, 20)[d.id] * d.t
    d["y"] += random.normal(size=120)
    fit = smf.mixedlm("y ~ t", d, groups="id", re_formula="~t").fit()
    result = assert_refit(fit, 1e-3)
    assert result.p_value == splinecheck.test(d, "y ~ t + (t | id)").p_value
    assert result.errors["sigma"] == pytest.approx(fit.scale**0.5, rel=1e-3)
    assert_refit(sm.MixedLM(d.y, sm.add_constant(d.t), groups=d.id).fit(), 1e-3)


def test_what_cannot_be_tested_faithfully_is_refused(frame: pd.DataFrame) -> None:
    poisson = sm.families.Poisson()
    for fit, reason in (
        (smf.ols("y ~ x", frame), "not been fitted"),
        (smf.rlm("y ~ x", frame).fit(), "RLM"),
        (smf.ols("y ~ x", frame).fit_regularized(alpha=1), "penalized"),
        (smf.ols("y ~ x", frame).fit(cov_type="HC3"), "HC3"),
        (smf.glm("events ~ x", frame, family=poisson, freq_weights=frame.k).fit(), "freq_weights"),
        (smf.glm("events ~ x + z", frame, family=poisson).fit_constrained("x = 0.1"), "not match"),
    ):
        with pytest.raises(splinecheck.InputError, match=reason):
            splinecheck.test(fit)
    fit = smf.ols("y ~ x", frame).fit()
    with pytest.raises(splinecheck.InputError, match="would change"):
        splinecheck.test(fit, weights="w")
    frame["x"] += 1
    with pytest.raises(splinecheck.InputError, match="have changed"):
        splinecheck.test(fit)


def test_clusters_may_be_an_array(frame: pd.DataFrame) -> None:
    frame.loc[5, "y"] = np.nan
    expected = splinecheck.test(frame, "y ~ x", cluster="k").p_value
    fit = sm.OLS(frame.y, sm.add_constant(frame.x), missing="drop").fit()
    for clusters in (frame.k, frame.k.drop(5).to_numpy()):
        assert splinecheck.test(fit, cluster=clusters).p_value == pytest.approx(expected)
    with pytest.raises(splinecheck.InputError, match="other rows than the fit"):
        splinecheck.test(fit, cluster=frame.k[::-1])


def test_an_unused_name_may_stand_twice(frame: pd.DataFrame) -> None:
    assert_refit(smf.ols("y ~ x", pd.concat([frame, frame.z], axis=1)).fit())


def test_a_family_may_be_one_of_statsmodels(frame: pd.DataFrame) -> None:
    family = sm.families.Poisson(sm.families.links.sqrt())
    model = splinecheck.test(frame, "events ~ x", family=family).model
    assert (model["family"], model["link"]) == ("poisson", "sqrt")
