"""G2: shear in the web of an I or a channel, with or without a tension field."""

from math import sqrt

from service.codes.aisc_360_22.elements import web_depth, web_ratio
from service.codes.aisc_360_22.end_panel import end_panel_strength, why_not_anchored
from service.codes.aisc_360_22.proportions import require_web_in_scope
from service.codes.aisc_360_22.shear import Shear, Shearing, buckling_coefficient, nominal_shear
from service.codes.base.member import Web
from service.codes.shared.aisc import GENERAL, flat_web_depth, is_stiffened, ratio_limit
from service.codes.shared.american import Factors
from service.comparisons import at_most
from service.errors import Notice
from service.loads import Loads
from service.materials import Material
from service.sections.section import Section
from service.sections.shapes import Flanged, IShape
from service.trace import NO_TRACE, Trace, cited_as, formula
from service.units import RATIO, Area, Force, Length, Stress

STOCKY_ROLLED_WEB = Factors(phi=1.00, omega=1.50)


@formula("kv", "G2-5")
def stiffened_coefficient(a: Length, h: Length) -> float:
    """Shear buckling coefficient between stiffeners."""
    return 5 + 5 / (a / h) ** 2


@formula("Cv1", "G2-3, G2-4")
def strength_coefficient(kv: float, E: Stress, Fy: Stress, lambda_: float) -> float:
    """Web shear strength coefficient."""
    return min(1, 1.1 * sqrt(kv * E / Fy) / lambda_)


@formula("Aw", "G2.1")
def web_area(d: Length, tw: Length) -> Area:
    """Area of the web over the full depth."""
    return d * tw


@formula("Vn", "G2-7")
def full_tension_field(Fy: Stress, Aw: Area, Cv2: float, a: Length, h: Length) -> Force:
    """Nominal shear strength with tension field action."""
    return 0.6 * Fy * Aw * (Cv2 + (1 - Cv2) / (1.15 * sqrt(1 + (a / h) ** 2)))


@formula("Vn", "G2-8")
def narrow_tension_field(Fy: Stress, Aw: Area, Cv2: float, a: Length, h: Length) -> Force:
    """Nominal shear strength with tension field action, between small flanges."""
    return 0.6 * Fy * Aw * (Cv2 + (1 - Cv2) / (1.15 * (a / h + sqrt(1 + (a / h) ** 2))))


_stocky_limit = cited_as(ratio_limit, "lambda_y", "G2.1(a)", "Limit of a rolled web that yields in shear", C=None)


def _why_no_field(section: Section, web: Web) -> str | None:
    """What keeps a tension field from any panel of this web."""
    if not isinstance(section.shape, IShape):
        return "G2.2 is applied to I-shapes only"
    if not is_stiffened(web.stiffener_spacing, flat_web_depth(section.shape)):
        return f"{'G2.3' if web.end_panel else 'G2.2'} needs stiffeners at most 3 h apart"
    return None


def is_anchored(
    section: Section, material: Material, web: Web, loads: Loads, method: str | None, trace: Trace = NO_TRACE
) -> bool:
    """Whether an end panel's tension field is asked for, and G2.3 allows it."""
    if not (web.tension_field and web.end_panel) or _why_no_field(section, web):
        return False
    return why_not_anchored(section, material, web, loads, method, trace.about("End panel")) is None


def end_post_notices(web: Web) -> list[Notice]:
    """A rigid end post belongs to EN 1993, and adds no strength here."""
    if web.end_post != "rigid":
        return []
    return [Notice("web_option_not_used", "AISC 360 takes `tension_field` and `end_panel`, not `end_post`.")]


def tension_field_notices(
    section: Section, material: Material, web: Web, loads: Loads, method: str | None
) -> list[Notice]:
    """Why a tension field that was asked for is not counted."""
    if not web.tension_field:
        return []
    reason = _why_no_field(section, web)
    if web.end_panel and not reason:
        reason = why_not_anchored(section, material, web, loads, method)
    return [Notice("tension_field_not_used", f"No tension field is counted: {reason}.")] if reason else []


def _anchors_full_field(shape: Flanged, Aw: float, h: float) -> bool:
    """Whether the flanges are large enough for G2-7."""
    flanges = shape.flange_width * shape.flange_thickness + shape.bottom_flange_width * shape.bottom_flange_thickness
    narrower = min(shape.flange_width, shape.bottom_flange_width)
    return at_most(2 * Aw / flanges, 2.5) and at_most(h / narrower, 6)


def web_shear(section: Section, material: Material, shearing: Shearing, trace: Trace) -> Shear:
    """G2.1, or G2.2 or G2.3 where a tension field is asked for, allowed and stronger."""
    shape = section.shape
    assert isinstance(shape, Flanged)
    trace = shearing.heading(trace)
    E = material.elastic_modulus
    Fy = material.fy
    h = web_depth(shape, trace)
    tw = shape.web_thickness
    a = shearing.web.stiffener_spacing
    ratio = web_ratio(trace, h, tw)
    require_web_in_scope(h, tw, a, material)
    if a and is_stiffened(a, h):
        kv = stiffened_coefficient(trace, a, h)
    else:
        kv = trace.given("kv", "Shear buckling coefficient without close stiffeners", 5.34, RATIO, "G2.1(b)")
    Aw = web_area(trace, shape.depth, tw)

    if isinstance(shape, IShape) and shape.rolled and ratio <= _stocky_limit(trace, 2.24, E, Fy):
        Cv1 = trace.given("Cv1", "The web yields", 1.0, RATIO, "G2-2")
        Vn = nominal_shear(trace, Fy, Aw, Cv1)
        return Shear(STOCKY_ROLLED_WEB.force("shear_major", "G2.1(a)", Vn, shearing.method, trace), ratio, kv)

    Cv1 = strength_coefficient(trace, kv, E, Fy, ratio)
    Vn = nominal_shear(trace, Fy, Aw, Cv1)
    clause = "G2.1(b)"
    web = shearing.web
    if a and shearing.is_anchored:
        assert isinstance(shape, IShape) and web.bearing_stiffener
        web.bearing_stiffener.require_within(max(shape.flange_width, shape.bottom_flange_width), tw)
        Cv2 = buckling_coefficient(kv, material, ratio, trace)
        with_field = Vn
        if Cv2 < 1:
            with_field = end_panel_strength(shape, material, web.bearing_stiffener, Aw, Cv2, a, h, trace)
        if with_field > Vn:
            Vn = with_field
            clause = "G2.3"
    elif a and web.tension_field and not web.end_panel and not _why_no_field(section, web):
        Cv2 = buckling_coefficient(kv, material, ratio, trace)
        if _anchors_full_field(shape, Aw, h):
            with_field = full_tension_field(trace, Fy, Aw, Cv2, a, h)
        else:
            with_field = narrow_tension_field(trace, Fy, Aw, Cv2, a, h)
        if with_field > Vn:
            Vn = with_field
            clause = "G2.2"
    return Shear(GENERAL.force("shear_major", clause, Vn, shearing.method, trace), ratio, kv)
