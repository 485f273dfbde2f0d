"""What a member check under AISC 360-22 assumes, leaves out and warns of."""

from collections.abc import Iterator

from service.codes.aisc_360_22.angle_interaction import on_principal_axes
from service.codes.aisc_360_22.flexure_angle import MOST_GRADIENT
from service.codes.aisc_360_22.interaction import allows_separate_planes
from service.codes.aisc_360_22.options import amplifies
from service.codes.aisc_360_22.second_order import cm_major
from service.codes.aisc_360_22.shear_web import end_post_notices, is_anchored, tension_field_notices
from service.codes.aisc_360_22.transverse_stiffeners import stiffener_warnings
from service.codes.aisc_360_22.web import STIFFENERS
from service.codes.base.findings import Classification, ElementClass, Parameter
from service.codes.base.member import Member, solid_section
from service.errors import NotChecked, Notice
from service.loads import Loads
from service.trace import NO_TRACE
from service.units import LENGTH

_CLASSES = ("nonslender", "compact", "noncompact", "slender")
_WITHOUT_GRADIENT = ("tee", "double_angle")
_CONCENTRATED = NotChecked("concentrated_forces", "J10 is not part of the member check. Use /web/bearing-capacity.")
_CONNECTIONS = NotChecked("connections", "Block shear (J4) and holes in flanges (F13.1) are not checked.")
_BESIDE_HOLES = NotChecked("connections", "Block shear (J4) is not checked, nor are the holes under a minor moment.")
_CONNECTORS = NotChecked(
    "connectors",
    "The connectors that make the two angles act as one are not checked. In compression, E6 needs the end connections "
    "to be welded or pretensioned.",
)
_RUPTURE = NotChecked("tension_rupture", "D2(b) needs an ultimate strength.")
_OFFSET_BRACING = NotChecked(
    "constrained_axis_buckling",
    "Lateral bracing is taken at the shear centre. Bracing on one flange (E4(d)) gives a lower torsional strength.",
)
_SWAY = NotChecked(
    "sway_amplification",
    "B2 (Appendix 8) is not applied, only B1. In a frame that can sway, the loads must already include B2.",
)
_SECOND_ORDER = Notice(
    "second_order_moments", "H1 needs second-order moments. Give such moments, or set `options.amplify_moments`."
)
_ECCENTRICITY = Notice(
    "angle_eccentricity",
    "E5 does not cover an angle with a moment or a shear, so it is checked by E3 and H2. The moments must include "
    "those from the eccentricity of its end connections.",
)
_SIDEWAYS = Notice(
    "rule_from_commentary",
    "The Specification has no rule for a tee or a double angle bent about its axis of symmetry. F6 and the curve of "
    "F10.2 are applied, as its Commentary suggests.",
)
_SOLID_SHEAR = Notice(
    "rule_supplied",
    "Chapter G has no rule for solid sections. A bar takes G4 with kv = 1.2, and a rod takes G5 on half its area.",
)
_NO_GRADIENT = Notice("moment_gradient_unused", "F9 has no Cb, so `moment_gradient` is not applied.")
_NOT_SEPARATE = Notice(
    "interaction_not_applied",
    "H1.3 needs a rolled, compact, doubly symmetric I whose torsional length is at most its minor one. It is not used.",
)


def is_beam_column(loads: Loads) -> bool:
    """Whether compression acts together with a moment or a shear."""
    transverse = (loads.moment_major, loads.moment_minor, loads.shear_major, loads.shear_minor)
    return bool(loads.compression) and any(transverse)


def not_checked(member: Member) -> list[NotChecked]:
    """The limit states that this member may have, and that the check does not cover."""
    items = [] if member.material.ultimate_strength else [_RUPTURE]
    items += [_CONCENTRATED, _BESIDE_HOLES if "flange_net_area" in member.options.given else _CONNECTIONS]
    if member.section.kind == "double_angle":
        items.append(_CONNECTORS)
    if member.web.stiffener_spacing:
        items.append(STIFFENERS)
    has_flange_to_brace = not solid_section(member).shape.is_closed and member.section.kind not in ("angle", "rod")
    if has_flange_to_brace and member.lengths.torsional > member.lengths.minor:
        items.append(_OFFSET_BRACING)
    if amplifies(member.options):
        items.append(_SWAY)
    return items


def _slenderness(member: Member) -> float:
    p = solid_section(member).properties
    lengths = member.lengths
    if p.product_of_inertia:  # an angle is weakest about an inclined axis
        return max(lengths.major, lengths.minor) / p.least_radius
    return max(lengths.major / p.radius_of_gyration_major, lengths.minor / p.radius_of_gyration_minor)


def _rule_notices(member: Member, loads: Loads) -> Iterator[Notice]:
    """Where the rule that was applied is not the one that a reader would expect."""
    kind = member.section.kind
    if kind == "angle" and is_beam_column(loads):
        yield _ECCENTRICITY
    if kind in _WITHOUT_GRADIENT and loads.moment_minor:
        yield _SIDEWAYS
    if kind in _WITHOUT_GRADIENT and loads.moment_major and member.moment_gradient not in (None, 1):
        yield _NO_GRADIENT
    if kind in ("bar", "rod") and (loads.shear_major or loads.shear_minor):
        yield _SOLID_SHEAR
    asks_for_separate_planes = member.options.choice("interaction") == "H1.3"
    if asks_for_separate_planes and loads.compression and loads.moment_major and not allows_separate_planes(member):
        yield _NOT_SEPARATE


def _web_notices(member: Member, loads: Loads) -> list[Notice]:
    section = solid_section(member)
    anchored = is_anchored(section, member.material, member.web, loads, member.method)
    unused = tension_field_notices(section, member.material, member.web, loads, member.method)
    return [*unused, *end_post_notices(member.web), *stiffener_warnings(member.web, anchored)]


def warnings(member: Member, loads: Loads) -> list[Notice]:
    """What the engineer should look at before relying on the result."""
    notices = [*_web_notices(member, loads), *_rule_notices(member, loads)]
    options = member.options
    if loads.compression and (loads.moment_major or loads.moment_minor) and not amplifies(options):
        notices.append(_SECOND_ORDER)
    if member.material.ultimate_strength and (loads.tension or not loads.acting()):
        assumed = []
        if "net_area" not in options.given:
            assumed.append("the gross area")
        if "shear_lag_factor" not in options.given:
            assumed.append("U = 1")
        if assumed:
            message = f"Tensile rupture used {' and '.join(assumed)}. Give `net_area` and `shear_lag_factor`."
            notices.append(Notice("gross_area_used", message))
    if loads.axial:
        ratio = _slenderness(member)
        advised = 200 if loads.compression else 300
        if ratio > advised:
            notices.append(Notice("very_slender", f"Lc/r is {ratio:.0f}. The Specification advises at most {advised}."))
    return notices


def parameters(member: Member, loads: Loads) -> list[Parameter]:
    """The values taken for options that were not given and have no fixed default."""
    given = member.options.given
    is_amplified = amplifies(member.options)
    found = []
    if "amplify_moments" not in given:
        found.append(Parameter("amplify_moments", is_amplified, "derived" if is_amplified else "default"))
    if is_amplified and "cm_major" not in given:
        Cm = cm_major(member, loads, NO_TRACE)
        found.append(Parameter("cm_major", Cm, "default" if Cm == 1 else "derived"))
    if member.section.kind == "chs" and "shear_span" not in given:
        found.append(Parameter("shear_span", member.lengths.member, "default", LENGTH))
    kind = member.section.kind
    if kind == "double_angle" and "connector_spacing" in given and "connectors" not in given:
        found.append(Parameter("connectors", "welded", "default"))
    if kind == "angle" and "connected_leg" in given and "truss" not in given:
        found.append(Parameter("truss", "planar", "default"))
    if kind == "angle" and (loads.moment_major or loads.moment_minor):
        axes = "principal" if on_principal_axes(member, loads) else "geometric"
        found.append(Parameter("bending_axes", axes, "derived"))
    return found


def as_applied(gradient: Parameter, member: Member, loads: Loads) -> Parameter:
    """Cb as F9 and F10 leave it."""
    kind = member.section.kind
    Cb = float(gradient.value)
    if kind in _WITHOUT_GRADIENT or (kind == "angle" and loads.moment_minor and not member.moment_gradient):
        Cb = 1.0
    elif kind == "angle":
        Cb = min(Cb, MOST_GRADIENT)
    return gradient if Cb == gradient.value else gradient._replace(value=Cb, origin="derived")


def classification(elements: list[ElementClass], loads: Loads) -> Classification | None:
    """The worst class under the actions that are given or, if there are none, under any."""
    if not elements:
        return None
    deciding = [element for element in elements if loads.of(element.action)] or elements
    worst = max((element.classification for element in deciding), key=_CLASSES.index)
    return Classification(worst, elements)
