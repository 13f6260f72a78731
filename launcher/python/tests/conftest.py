from __future__ import annotations

import numpy as np
import pandas as pd
import pytest


@pytest.fixture
def frame() -> pd.DataFrame:
    """Simulated data with a slight bend in x."""
    random = np.random.default_rng(17)
    n = 60
    d = pd.DataFrame(
        {
            "x": random.uniform(1, 10, n),
            "z": random.normal(size=n),
            "g": np.resize(["a", "b", "c"], n),
            "k": np.resize([2, 10, 30, 40], n),
            "w": random.uniform(0.5, 2, n),
            "trials": np.resize([8, 9, 10, 11, 12], n),
        }
    )
    d["y"] = 5 + d.x + 0.03 * d.x**2 + d.z + (d.g == "b") + random.normal(size=n)
    d["events"] = random.poisson(d.trials * np.exp(0.2 * d.x - 1))
    d["dead"] = random.binomial(d.trials, 1 / (1 + np.exp(2 - 0.4 * d.x)))
    return d
