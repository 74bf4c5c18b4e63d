"""Keys of the questions with pools, option figures and matching, each found by another method."""

import numpy as np

from examgen.maths.expressions.evaluate import evaluate
from tests.bank.printed import assert_keys, draws, right

# Powers of the kilogram, the metre and the second.
POWERS = {
    "position": (0, 1, 0),
    "displacement": (0, 1, 0),
    "velocity": (0, 1, -1),
    "acceleration": (0, 1, -2),
    "force": (1, 1, -2),
    "momentum": (1, 1, -1),
}


def test_motion_graphs_by_summing_the_speed():
    for given, keys in draws("mechanics/motion_graphs"):
        times = np.linspace(0, given["t_2"], 100 * int(given["t_2"]) + 1)
        speeds = np.minimum(given["v"] / given["t_1"] * times, given["v"])
        assert_keys(keys, b=np.sum(speeds[1:] + speeds[:-1]) / 2 * times[1])
        (curve,) = keys["a"].statements[keys["a"].chosen[0]].figure.curves
        corners = [[evaluate(side, given) for side in point] for point in curve.points]
        assert np.allclose(np.interp(times, *np.transpose(corners)), speeds)
        for key in (keys["c1"], keys["c2"], keys["c3"]):
            entry, (match,) = key.part.pairs[key.pair].left.source, right(key)
            seconds = -1 if "slope" in entry else 1
            (plotted,) = (powers for name, powers in POWERS.items() if name in entry)
            found = np.add(plotted, (0, 0, seconds))
            assert tuple(found) == POWERS[match.split()[-1].lower()]


def test_lift_ride_by_the_rate_of_change_of_velocity():
    for given, keys in draws("mechanics/lift_ride"):
        up = 1 if "rising" in given["motion"] else -1
        later_speed = 5 + (given["a"] if "speeding" in given["motion"] else -given["a"])
        gain = up * later_speed - up * 5
        assert_keys(keys, b=given["m"] * (given["g"] + gain))
        assert right(keys["a"]) == {"upward" if gain > 0 else "downward"}
        stronger = "The scale pushes on" if gain > 0 else "Gravity pulls on"
        printed = [option.text.source for option in keys["c"].statements]
        assert right(keys["c"]) == {t for t in printed if t.startswith((stronger, "The passenger"))}
