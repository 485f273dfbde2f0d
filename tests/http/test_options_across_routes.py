"""An option or a load that a route takes is either applied, or said not to be."""

import pytest
from pytest import approx

from tests.support.api import by_id, post, warning_codes
from tests.support.beam_design import AISC, EN, HELD, checks, design, spans

EN_SECTION = {"code": "en-1993-2005", "material": "S355", "section": "IPE 400"}
US_SECTION = {"code": "aisc-360-22", "units": "US", "material": "A992", "section": "W21X44"}
SECTION_ROUTES = {
    "/section/effective": {},
    "/web/moment-capacity": {},
    "/web/shear-capacity": {},
    "/web/bearing-capacity": {"bearing_length": 100},
}
BEAM = EN | {"span": "6 m", "uniform_load": {"dead": 5}}


@pytest.mark.parametrize(("route", "more"), [*SECTION_ROUTES.items(), ("/member/curve", {"slenderness": [50]})])
def test_a_partial_annex_is_warned_of_on_every_route(route, more):
    assert "annex_in_part" in warning_codes(post(route, **EN_SECTION, **more, options={"annex": "de"}))
    assert "annex_in_part" not in warning_codes(post(route, **EN_SECTION, **more, options={"annex": "uk"}))


@pytest.mark.parametrize(("route", "more"), SECTION_ROUTES.items())
def test_a_members_option_is_not_dropped_in_silence(route, more):
    assert "option_not_used" in warning_codes(post(route, **EN_SECTION, **more, options={"net_area": 6000}))
    applied = {"gamma_m2": 1.1, "shear_lag_length": 5000}
    assert "option_not_used" not in warning_codes(post(route, **EN_SECTION, **more, options=applied))


def test_a_webs_moment_says_that_it_ignores_holes():
    (warning,) = post("/web/moment-capacity", **US_SECTION, options={"flange_net_area": 1.5})["warnings"]
    assert "`options.flange_net_area`" in warning["message"]


@pytest.mark.parametrize(("action", "is_listed"), [("moment_major", True), ("moment_minor", True), ("tension", False)])
def test_holes_under_an_en_moment_are_listed(action, is_listed):
    result = post("/member/check", **EN_SECTION, length=4000, options={"net_area": 6000}, loads={action: 10})
    assert ("holes_in_bending" in by_id(result["not_checked"])) == is_listed


def test_an_end_panel_reports_the_shear_strength_that_its_amplified_moment_leaves():
    # Sx is 813 in³, so 0.35 Fy is reached at 1,186 kip-ft. Pe1 is 7,765 kips, so B1 is 1.04.
    girder = {"shape": "i", "depth": 61.5, "web_thickness": 0.3125, "flange_width": 14, "flange_thickness": 0.75}
    pair = {"height": 5, "thickness": 0.5, "end_distance": 8}
    request = US_SECTION | {
        "section": girder,
        "length": "80 ft",
        "web": {"stiffener_spacing": 60, "tension_field": True, "end_panel": True, "bearing_stiffener": pair},
        "loads": {"compression": 300, "moment_major": 1180, "shear_major": 100},
    }
    for is_amplified, clause in ((False, "G2.3"), (True, "G2.1(b)")):
        result = post("/member/check", **request, options={"amplify_moments": is_amplified})
        shear = by_id(result["checks"])["shear_major"]
        assert shear["clause"] == clause
        assert result["resistances"]["shear_major"] == shear["resistance"]
        assert ("tension_field_not_used" in warning_codes(result)) == is_amplified


@pytest.mark.parametrize("section", ["W18X50", "W14X90"])
def test_a_beam_takes_h1_1_in_place_of_h1_3(section):
    beam = AISC | {"section": section, "span": "20 ft", "uniform_load": {"dead": 0.3}, "compression": {"dead": 20}}
    result = design(beam, options={"interaction": "H1.3"})
    assert result["checks"] == design(beam)["checks"]
    assert [warning["code"] for warning in result["warnings"]].count("interaction_not_applied") == 1


@pytest.mark.parametrize(("point_bearing", "axle_bearing"), [(20, 200), (200, 20)])
def test_an_axle_is_added_to_a_point_load_that_it_passes(point_bearing, axle_bearing):
    beam = EN | HELD | {"span": "3 m", "bearing_length": "none"}
    point = {"position": "1.1 m", "load": {"factored": 150}, "bearing_length": point_bearing}
    axle = {"offset": 0, "load": {"factored": 50}, "bearing_length": axle_bearing}
    moving = checks(beam, point_loads=[point], train=[axle])["bearing"]
    together = checks(beam, point_loads=[point | {"load": {"factored": 200}, "bearing_length": 20}])["bearing"]
    assert moving["demand"] == approx(200)
    assert moving["utilization"] == approx(together["utilization"])


@pytest.mark.parametrize(("second", "is_listed"), [("3.1 m", True), ("3.5 m", False), ("3 m", False)])
def test_loads_that_share_a_length_of_web_are_listed(second, is_listed):
    loads = [{"position": position, "load": {"live": 50}} for position in ("3 m", second)]
    assert ("neighbouring_loads" in by_id(design(BEAM, point_loads=loads)["not_checked"])) == is_listed


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"uniform_load": {"live": -5}}, "upward_gravity_load"),
        ({"point_loads": [{"position": "3 m", "load": {"dead": -5}}]}, "upward_gravity_load"),
        ({"deflection_limits": {"total": 25}}, "loose_deflection_limit"),
        ({"section": "UPN 200"}, "load_through_shear_centre"),
    ],
)
def test_a_beams_warning_is_given_once(changes, code):
    assert [warning["code"] for warning in design(BEAM, **changes)["warnings"]].count(code) == 1
    assert code not in warning_codes(design(BEAM, uniform_load={"dead": 5, "wind_up": 9}))


@pytest.mark.parametrize(
    ("kind", "layout", "is_listed"),
    [("factored", spans(6, 6), True), ("factored", spans(6), False), ("live", spans(6, 6), False)],
)
def test_factored_loads_are_said_not_to_be_patterned(kind, layout, is_listed):
    result = design(EN, **layout, uniform_load={kind: 5})
    assert ("load_patterns" in by_id(result["not_checked"])) == is_listed


@pytest.mark.parametrize("moment", [1, -1])
@pytest.mark.parametrize("section", ["IPN 80", "IPN 200", "IPN 600", "S24X121", "M12X10"])
def test_tapered_flanges_that_shear_lag_takes_away_leave_the_web(section, moment):
    request = EN_SECTION | {"section": section, "length": 1000, "loads": {"moment_major": moment}}
    whole = by_id(post("/member/check", **request)["checks"])["bending_major"]["resistance"]
    result = post("/member/check", **request, options={"shear_lag_length": 5})
    assert 0 < by_id(result["checks"])["bending_major"]["resistance"] < 0.7 * whole
    assert "short_shear_lag_length" in warning_codes(result)


@pytest.mark.parametrize("stress", [20, -20])
def test_a_panel_warns_that_a_negative_transverse_stress_is_tension(stress):
    panel = {"code": "en-1993-2005", "material": "S355", "length": 3000, "width": 1500, "thickness": 10}
    result = post("/plate/check", **panel, stresses={"transverse": stress})
    assert ("transverse_tension" in warning_codes(result)) == (stress < 0)


@pytest.mark.parametrize(("route", "more"), [("/member/check", {"length": "4 m"}), ("/web/shear-capacity", {})])
@pytest.mark.parametrize(
    ("code", "own", "foreign"),
    [
        ("en-1993-2005", {"end_post": "rigid"}, {"tension_field": True}),
        ("aisc-360-22", {"tension_field": True}, {"end_post": "rigid"}),
    ],
)
def test_another_code_s_web_setting_is_said_to_be_unused(route, more, code, own, foreign):
    request = {"code": code, "section": "IPE 600", "material": "S355", **more}
    spacing = {"stiffener_spacing": "1 m"}
    assert "web_option_not_used" in warning_codes(post(route, **request, web=spacing | foreign))
    assert "web_option_not_used" not in warning_codes(post(route, **request, web=spacing | own))
