"""EN 1993-1-1 Table 5.2 and 6.2 against separate calculations."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.support.api import warning_codes
from tests.support.eurocode import BRACED, EPSILON, FY, compressed, member, refused, sagging, web
from tests.support.hand import check_of, parameter, stack, tabulated, unchecked, welded_box, welded_i

TAU = FY / sqrt(3)
HOT_RHS = {"shape": "rhs", "depth": 200, "width": 120, "thickness": 10, "finish": "hot"}


def braced(section, **loads):
    return member(section, loads=loads, **BRACED)


def web_limits(result, action):
    rows = result["classification"]["elements"]
    return next(row["limits"] for row in rows if row["element"].endswith("web") and row["action"] == action)


def interaction(result):
    return check_of(result, "section_interaction")["utilization"]


@pytest.mark.parametrize(("ratio", "number"), [(72, 1), (72.1, 2), (83, 2), (83.1, 3), (124, 3), (124.1, 4)])
def test_a_web_in_bending_sets_the_modulus(ratio, number):
    s = welded_i(ratio * EPSILON * 10 + 60, 10, 300, 30)
    result = braced(s.section, moment_major=1e6)
    assert result["classification"]["section"] == f"class_{number}"
    assert result["resistances"]["moment_major"] == approx(FY * {3: s.S, 4: sagging(s).S}.get(number, s.Z), rel=1e-4)


@pytest.mark.parametrize(("ratio", "number"), [(9, 1), (10, 2), (14, 3), (14.1, 4)])
def test_an_outstand_is_measured_clear_of_its_weld(ratio, number):
    section = welded_i(300, 12, 2 * ratio * EPSILON * 15 + 12 + 2 * 6, 15).section | {"weld_size": 6}
    assert braced(section, compression=1)["classification"]["section"] == f"class_{number}"


def test_a_class_3_plate_counts_in_full_although_rho_is_under_one():
    s = welded_i(41 * EPSILON * 10 + 40, 10, 200, 20)
    assert compressed(s).A < s.A
    assert braced(s.section, compression=1)["resistances"]["compression"] == approx(FY * s.A)


def test_a_strut_is_not_classified_by_the_formula_for_alpha():
    s = welded_i(500, 8, 200, 20)
    result = braced(s.section, compression=1000)
    assert result["classification"]["section"] == "class_4"
    assert result["resistances"]["compression"] == approx(FY * compressed(s).A)


@pytest.mark.parametrize("webs", [1, 2])
def test_limits_under_an_axial_force_and_a_moment(webs):
    s = welded_i(640, 10, 250, 20) if webs == 1 else welded_box(640, 300, 10, 20)
    alpha, bending = 0.5 + 9e5 / (2 * 600 * 10 * webs * FY), 4e8 * 300 / s.I
    psi = (9e5 / s.A - bending) / (9e5 / s.A + bending)
    expected = [396 / (13 * alpha - 1), 456 / (13 * alpha - 1), 42 / (0.67 + 0.33 * psi)]
    found = web_limits(braced(s.section, compression=9e5, moment_major=4e8), "combined")
    assert found == approx([EPSILON * limit for limit in expected])


def test_unequal_flanges_move_both_neutral_axes():
    s = welded_i(640, 10, 300, 20, 220, 20)
    alpha, psi = (620 - s.plastic_axis) / 600, (20 - s.y) / (620 - s.y)
    expected = [36 / alpha, 41.5 / alpha, 62 * (1 - psi) * sqrt(-psi)]
    assert web_limits(braced(s.section, moment_major=1), "moment_major") == approx([EPSILON * x for x in expected])
    expected = [396 / (12 - 13 * alpha), 456 / (12 - 13 * alpha), 42 / (0.67 + 0.33 / psi)]
    assert web_limits(braced(s.section, moment_major=-1), "moment_major") == approx([EPSILON * x for x in expected])


@pytest.mark.parametrize(("ratio", "number"), [(50, 1), (70, 2), (90, 3)])
def test_tube_limits_go_with_epsilon_squared(ratio, number):
    tube = {"shape": "chs", "diameter": 400, "thickness": 400 / (ratio * EPSILON**2)}
    assert braced(tube, compression=1)["classification"]["section"] == f"class_{number}"


@pytest.mark.parametrize("action", ["compression", "moment_major", "shear_minor"])
def test_a_class_4_tube_is_refused_but_may_be_pulled(action):
    tube = {"shape": "chs", "diameter": 400, "thickness": 5}
    assert "EN 1993-1-6" in refused(tube, loads={action: 1})
    result = braced(tube, tension=1)
    assert result["passed"] and result["resistances"][action] is None and action in unchecked(result)


def test_what_the_code_does_not_cover():
    lipped = {"shape": "lipped_channel", "depth": 200, "width": 70, "lip": 20, "thickness": 2}
    assert "not lipped_channel" in refused(lipped)
    assert "700 MPa" in refused("IPE 300", fy=720)
    strong = member("IPE 300", fy=500)
    assert "above_s460" in warning_codes(strong) and parameter(strong, "eta") == 1


def test_tension():
    s, material = welded_i(300, 10, 200, 15), {"yield_strength": FY, "ultimate_strength": 490}
    result = member(s.section, material=material, options={"net_area": 7000, "gamma_m0": 1.05}, loads={"tension": 1})
    assert check_of(result, "tension_yield")["resistance"] == approx(s.A * FY / 1.05)
    assert result["resistances"]["tension"] == approx(0.9 * 7000 * 490 / 1.25)
    assert "tension_rupture" in unchecked(member(s.section, material=material))


def test_shear_areas():
    rolled, tube = tabulated("HE 300 B", "N-mm").A, tabulated(HOT_RHS, "N-mm").A
    for section, major, minor in (
        ("HE 300 B", rolled - 2 * 300 * 19 + (11 + 54) * 19, 2 * 300 * 19),
        (welded_i(300, 10, 200, 15).section, 1.2 * 270 * 10, 6000),
        (welded_box(300, 200, 10, 15).section, 1.2 * 2 * 270 * 10, 6000),
        (HOT_RHS, tube * 200 / 320, tube * 120 / 320),
        ({"shape": "chs", "diameter": 200, "thickness": 10}, 3800, 3800),
    ):
        resistances = member(section)["resistances"]
        assert (resistances["shear_major"], resistances["shear_minor"]) == approx((major * TAU, minor * TAU))


@pytest.mark.parametrize("share", [0.49, 0.6, 0.95])
def test_bending_with_shear_by_6_30(share):
    s, rho = welded_i(400, 12, 200, 20), (2 * share - 1) ** 2 if share > 0.5 else 0
    result = braced(s.section, moment_major=FY * s.Z, shear_major=-share * 1.2 * 360 * 12 * TAU)
    assert result["utilization"] == approx(s.Z / (s.Z - rho * (360 * 12) ** 2 / (4 * 12)))


@pytest.mark.parametrize("n", [0.1, 0.3, 0.8])
def test_an_i_under_an_axial_force_and_moments(n):
    s = welded_i(300, 12, 250, 20)
    a, N = (s.A - 10_000) / s.A, n * s.A * FY
    MNy, MNz = FY * s.Z * min(1, (1 - n) / (1 - a / 2)), FY * s.Zy * (1 - (max(0, n - a) / (1 - a)) ** 2)
    assert interaction(braced(s.section, compression=N, moment_major=0.7 * MNy)) == approx(0.7)
    assert interaction(braced(s.section, tension=N, moment_minor=-0.7 * MNz)) == approx(0.7)
    both = braced(s.section, compression=N, moment_major=0.9 * MNy, moment_minor=0.8 * MNz)
    assert interaction(both) == approx(0.81 + 0.8 ** max(1, 5 * n))


@pytest.mark.parametrize("n", [0.1, 0.6])
def test_tubes_under_an_axial_force_and_moments(n):
    p = tabulated(HOT_RHS, "N-mm")
    MNy, MNz = (FY * Z * min(1, (1 - n) / (1 - min(0.5, 1 - 20 * b / p.A) / 2)) for Z, b in ((p.Zx, 120), (p.Zy, 200)))
    result = braced(HOT_RHS, compression=n * p.A * FY, moment_major=0.9 * MNy, moment_minor=0.8 * MNz)
    exponent = 1.66 / (1 - 1.13 * n**2)
    assert interaction(result) == approx(0.9**exponent + 0.8**exponent)
    MN, ring = FY * (200**3 - 180**3) / 6 * (1 - n**1.7), {"shape": "chs", "diameter": 200, "thickness": 10}
    assert interaction(
        braced(ring, tension=n * pi * 1900 * FY, moment_major=0.6 * MN, moment_minor=0.8 * MN)
    ) == approx(1)


def test_a_web_spent_on_shear_cannot_also_take_the_axial_force():
    """6.2.10's note: the same as a section whose web is thinner by the factor 1 - rho."""
    s, rho = welded_i(400, 14, 160, 15), 0.9**2
    thinned = stack([(160, 0, 15), (14 * (1 - rho), 15, 385), (160, 385, 400)])
    MN = FY * thinned.Z * 0.6 / (1 - (thinned.A - 4800) / thinned.A / 2)
    result = braced(s.section, tension=0.4 * thinned.A * FY, moment_major=MN, shear_major=0.95 * 1.2 * 370 * 14 * TAU)
    assert interaction(result) == approx(1)


def test_a_rolled_i_loses_its_whole_shear_area_to_an_axial_force():
    A = tabulated("HE 300 B", "N-mm").A
    Av = A - 2 * 300 * 19 + 65 * 19
    result = braced("HE 300 B", tension=FY * (A - 0.64 * Av), shear_major=0.9 * Av * TAU)
    assert interaction(result) == approx(1)


@pytest.mark.parametrize("force", ["tension", "compression"])
@pytest.mark.parametrize("moment", ["moment_major", "moment_minor"])
def test_a_small_moment_does_not_hide_the_axial_force_beside_a_high_shear(force, moment):
    A = tabulated("HE 300 B", "N-mm").A
    Av = A - 2 * 300 * 19 + 65 * 19
    loads = {force: 0.95 * FY * (A - 0.64 * Av), "shear_major": 0.9 * Av * TAU, moment: 1e3}
    result = member("HE 300 B", loads=loads, length=100)
    assert (result["governing"], result["utilization"]) == ("axial_with_shear", approx(0.95))


@pytest.mark.parametrize(("share", "warns"), [(0.5, False), (0.95, True), (1.7, False)])
def test_a_pass_that_needs_the_major_moment_for_its_class_is_named(share, warns):
    """The web is class 4 under N and Mz, so the elastic modulus fails from 0.9 of Wel. The plastic one is 1.56 Wel."""
    p = tabulated("IPE 500", "N-mm")
    loads = {"compression": 0.1 * p.A * FY, "moment_minor": share * p.Sy * FY}
    result = member("IPE 500", loads=loads | {"moment_major": 1e3}, length=100)
    assert ("class_needs_major_moment" in warning_codes(result)) == warns
    assert (result["passed"] and not member("IPE 500", loads=loads, length=100)["passed"]) == warns


def test_a_round_tube_loses_strength_to_the_resultant_shear():
    ring, V = {"shape": "chs", "diameter": 200, "thickness": 10}, 0.75 * 3800 * TAU
    result = braced(ring, moment_major=FY * (200**3 - 180**3) / 6, shear_major=0.6 * V, shear_minor=0.8 * V)
    assert (check_of(result, "shear_resultant")["utilization"], interaction(result)) == approx((0.75, 1 / 0.75))


@pytest.mark.parametrize("sizes", [(300, 12, 330, 15), (300, 12, 250, 20, 180, 20)], ids=["class 3", "unequal flanges"])
def test_stresses_are_added(sizes):
    s = welded_i(*sizes)
    result = braced(s.section, compression=5e5, moment_major=1e8, moment_minor=1e7)
    assert interaction(result) == approx((5e5 / s.A + 1e8 / s.S + 1e7 / s.Sy) / FY)


def test_class_4_takes_its_area_from_compression_and_its_modulus_from_bending():
    s = welded_i(1200, 8, 500, 14)
    result = braced(s.section, compression=5e5, moment_major=1e9)
    assert interaction(result) == approx((5e5 / compressed(s).A + 1e9 / sagging(s).S) / FY)
    assert "shear_buckling_minor" in unchecked(result)
    assert web("moment", s.section)["design_moment"] == approx(sagging(s).S * FY)


@pytest.mark.parametrize("moment", [8e8, 0, -8e8])
def test_the_centroid_s_shift_counts_only_where_it_hurts(moment):
    s, turned = welded_i(1200, 8, 300, 20, 420, 24), welded_i(1200, 8, 420, 24, 300, 20)
    effective = compressed(s)
    assert effective.y < s.y  # so the force, at the gross centroid, adds sagging
    stresses = [
        abs(M) / min(s.S, sagging(s if M > 0 else turned).S) for M in (moment, moment + 1e6 * (s.y - effective.y))
    ]
    result = braced(s.section, compression=1e6, moment_major=moment)
    assert interaction(result) == approx((1e6 / effective.A + max(stresses)) / FY)


def test_the_resistance_to_compression_alone_allows_for_the_shift():
    s = welded_i(1200, 8, 300, 20, 420, 24)
    effective = compressed(s)
    expected = FY / (1 / effective.A + (s.y - effective.y) / sagging(s).S)
    assert member(s.section, **BRACED)["resistances"]["compression"] == approx(expected)
