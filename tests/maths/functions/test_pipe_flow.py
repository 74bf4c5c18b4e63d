import numpy as np
import pytest
from fluids.friction import Colebrook

from examgen.maths.functions.pipe_flow import colebrook, friction_factor


def test_colebrook_satisfies_its_equation_for_whole_arrays():
    reynolds, roughness = np.geomspace(2300, 1e9, 40)[:, None], np.array([0, 1e-6, 1e-3, 0.05])
    root = np.sqrt(colebrook(reynolds, roughness))
    assert 1 / root == pytest.approx(-2 * np.log10(roughness / 3.7 + 2.51 / (reynolds * root)))


def test_colebrook_agrees_with_the_fluids_library_over_its_whole_range():
    for roughness in (0, 1e-8, 1e-5, 1e-3, 0.05, 0.5):
        reynolds = np.geomspace(2300, 1e12, 25)
        expected = [Colebrook(float(number), roughness) for number in reynolds]
        assert colebrook(reynolds, roughness) == pytest.approx(expected, rel=1e-11)


def test_each_is_undefined_outside_its_range():
    assert np.isnan(colebrook([2299, -1, np.nan, 1e5], [0, 0, 0, -0.1])).all()
    found = friction_factor(np.array([-5, 640, 1e5]), 0)
    assert found == pytest.approx([np.nan, 0.1, 0.01799], rel=1e-3, nan_ok=True)
