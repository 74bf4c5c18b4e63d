import math

import pytest

from examgen.documents.figures.geometry import hatching, sides, smooth


def flat(points):
    return [round(number, 6) for point in points for number in point]


def test_a_sudden_contraction_steps_both_walls():
    left, right = sides([(0, 0, 10), (30, 0), (30, 0, 4), (50, 0)], 5, None)
    assert flat(left) == flat([(0, -5), (30, -5), (30, -2), (50, -2)])
    assert flat(right) == flat([(0, 5), (30, 5), (30, 2), (50, 2)])


def test_a_sharp_bend_is_mitred():
    left, right = sides([(0, 0), (10, 0), (10, 10)], 2, 0)
    assert flat([left[1], right[1]]) == [11, -1, 9, 1]


@pytest.mark.parametrize("down", [1, -1])
def test_the_walls_of_a_round_bend_are_concentric(down):
    walls = sides([(0, 0), (20, 0), (20, 20 * down)], 4, 6)
    for wall, radius in zip(walls[::down], (8, 4), strict=True):
        reaches = [math.dist(point, (14, 6 * down)) for point in wall[1:-1]]
        assert reaches == pytest.approx([radius] * 16, abs=0.07)


def test_a_smooth_curve_passes_through_its_points():
    points = [(0, 0, 4), (10, 5, 2), (30, -5, 3)]
    assert all(point in smooth(points) for point in points)


def test_hatching_on_the_right_of_a_line_drawn_rightwards_lies_below_it():
    assert hatching([(0, 0), (2, 0)], "right", spacing=2, depth=math.sqrt(2)) == "M2 0L1 1"
