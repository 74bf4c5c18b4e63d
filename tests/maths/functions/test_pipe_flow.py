import numpy as np
import pytest

from examgen.maths.functions.pipe_flow import colebrook, friction_factor


def test_colebrook_satisfies_its_equation_for_whole_arrays():
    reynolds, roughness = np.geomspace(2300, 1e9, 40)[:, None], np.array([0, 1e-6, 1e-3, 0.05])
    root = np.sqrt(colebrook(reynolds, roughness))
    assert 1 / root == pytest.approx(-2 * np.log10(roughness / 3.7 + 2.51 / (reynolds * root)))


def test_each_is_undefined_outside_its_range():
    assert np.isnan(colebrook([2299, -1, np.nan, 1e5], [0, 0, 0, -0.1])).all()
    found = friction_factor(np.array([-5, 640, 1e5]), 0)
    assert found == pytest.approx([np.nan, 0.1, 0.01799], rel=1e-3, nan_ok=True)
