"""What a member check under EN 1993 reports beside its checks: classes, warnings and what it leaves out."""

from collections.abc import Sequence

from service.codes.base.checks import Check
from service.codes.base.findings import Classification, ElementClass, Findings, Parameter
from service.codes.base.member import Member
from service.codes.base.memory import kept
from service.codes.en_1993_2005.angle_section import AngleSection
from service.codes.en_1993_2005.annexes import is_uk
from service.codes.en_1993_2005.beam_column import ROWS
from service.codes.en_1993_2005.buckling import buckling_curves
from service.codes.en_1993_2005.classification import PlateClass, worst_class
from service.codes.en_1993_2005.lateral import monosymmetry
from service.codes.en_1993_2005.moment_gradient import Gradient, uniform_gradient
from service.codes.en_1993_2005.section import DesignSection, major_state
from service.codes.en_1993_2005.shape_findings import shape_omissions, shape_warnings
from service.codes.en_1993_2005.shear import tension_field_notices
from service.codes.en_1993_2005.stiffened.transverse import stiffener_warnings
from service.codes.en_1993_2005.tension import joint_factor
from service.errors import NotChecked, Notice
from service.loads import Loads

_RUPTURE = NotChecked("tension_rupture", "6.2.3(2)b needs `net_area` and an ultimate strength.")
_HOLES = NotChecked(
    "holes_in_bending", "`net_area` counts under tension alone. Holes in a tension flange (6.2.5(4)) are not checked."
)
_PATCH = NotChecked("transverse_forces", "EN 1993-1-5 section 6 is in /web/bearing-capacity.")
_STIFFENERS = NotChecked(
    "stiffeners", "Shear buckling assumes stiffeners at the supports. Their design (section 9) is not checked."
)
_FLANGE_SHEAR = NotChecked(
    "shear_buckling_minor", "The flanges are class 4, and EN 1993-1-5 section 5 does not cover a free edge."
)
_OFFSET_BRACING = NotChecked(
    "constrained_axis_buckling",
    "Lateral bracing is taken at the shear centre. Bracing on one flange gives a lower torsional resistance.",
)
_BOX_WELDS = Notice(
    "box_welds", "Curve b is used. Welds thicker than half the flange call for `options.buckling_curve` c."
)
_SINGLY_SYMMETRIC = Notice(
    "singly_symmetric_interaction", "6.3.3 is written for doubly symmetric sections, and is applied here as it stands."
)
_NOT_IN_ANNEX_B = Notice(
    "singly_symmetric_interaction",
    "6.3.3 and Annex B do not cover this shape. They are extended to it after UK NA.3.2, with Table B.2, the factors "
    "of class 3 and the least elastic moduli.",
)
UNIFORM_MOMENT = Notice(
    "uniform_moment_assumed",
    "With the larger flange compressed, a transverse load can give a lower Mcr than the uniform moment taken here. "
    "Give `moment_diagram` or `options.c3`.",
)
_NO_C3 = Findings()
_EACH_RESISTANCE = Loads(compression=1.0, moment_major=1.0)  # what an answer without loads is about
_CLASS_NAMES = {number: f"class_{number}" for number in (1, 2, 3, 4)}
# A flange's two outstands have the same limits, so they are reported once.
_PAIRS = {
    f"{side}_flange_{half}": f"{side}_flange_outstand" for side in ("top", "bottom") for half in ("left", "right")
}


def _is_bolted_angle(design: DesignSection) -> bool:
    return isinstance(design, AngleSection) and "bolts" in design.options.given


@kept
def _has_class_4_flanges(design: DesignSection) -> bool:
    return worst_class([plate for plate in design.plates_alone("minor") if plate.name != "web"]) == 4


def not_checked(member: Member, design: DesignSection, loads: Loads, web_buckles: bool) -> list[NotChecked]:
    """The limit states that this member may have, and that no check here covers."""
    has_holes = member.options.optional("net_area") or _is_bolted_angle(design)
    has_rupture = has_holes and member.material.ultimate_strength
    items = [_PATCH] if has_rupture else [_RUPTURE, _PATCH]
    if has_holes and (loads.moment_major or loads.moment_minor):
        items.append(_HOLES)
    items += design.omissions()
    if web_buckles:
        items.append(_STIFFENERS)
    if design.kind in ("i", "channel") and _has_class_4_flanges(design):
        items.append(_FLANGE_SHEAR)
    if design.twists_easily and member.lengths.torsional > member.lengths.minor:
        items.append(_OFFSET_BRACING)
    return items + shape_omissions(design, loads)


def _interaction_warnings(design: DesignSection, loads: Loads) -> list[Notice]:
    if not loads.compression or design.kind == "angle":
        return []
    is_bent = loads.moment_major or loads.moment_minor
    if ROWS.of(design.kind).is_listed:
        is_symmetric = design.section.equal_flanges and design.shape.equal_sides
        return [_SINGLY_SYMMETRIC] if is_bent and not is_symmetric else []
    if is_bent or (design.class_alone("compression") == 4 and design.has_centroid_shift):
        return [_NOT_IN_ANNEX_B]
    return []


def warnings(member: Member, design: DesignSection, loads: Loads, flange_induced: Check | None) -> list[Notice]:
    """What the engineer should know before relying on the result."""
    notices = design.warnings(loads if loads.acting() else _EACH_RESISTANCE)
    if flange_induced and not flange_induced.passed:
        ratio = flange_induced.demand
        limit = flange_induced.resistance
        message = f"hw/tw is {ratio:.0f}, over {limit:.0f}: the flange can buckle into the web."
        notices.append(Notice("flange_induced_buckling", message))
    if design.kind == "box" and not member.options.choice("buckling_curve"):
        notices.append(_BOX_WELDS)
    notices += tension_field_notices(member.web)
    notices += stiffener_warnings(member.web)
    return notices + _interaction_warnings(design, loads) + shape_warnings(member, design, loads)


def class_needs_major_moment(number: int, utilization: float) -> Notice:
    """For a member that passes, and would fail in the worse class `number` that it has without its major moment."""
    message = (
        f"The pass relies on the major moment, which puts part of the web in tension when the section yields. Without "
        f"that moment the section is class {number}, and its utilization is {utilization:.3f}. Check that the "
        "compression and the minor moment cannot act without it."
    )
    return Notice("class_needs_major_moment", message)


def default_c3(member: Member, design: DesignSection, loads: Loads, gradient: Gradient) -> Findings:
    """The C3 that unequal flanges took, if none was given, and a warning where that may be too high."""
    given = member.options.given
    has_no_c3 = design.shape.is_closed or design.shape.equal_flanges or design.kind == "angle"
    if has_no_c3 or "c3" in given or "critical_moment" in given or not member.lengths.unbraced(loads.hogging):
        return _NO_C3
    zj, C3 = monosymmetry(design, loads.hogging, gradient)
    is_assumed = zj > 0 and C3 == 1 and not loads.moment_diagram
    if design.kind != "i" and loads.acting() and not loads.moment_major:
        is_assumed = False  # tees and pairs are mostly struts and ties
    return Findings(
        parameters=[Parameter("c3", C3, "default" if C3 == 1 else "derived")],
        warnings=[UNIFORM_MOMENT] if is_assumed else [],
    )


def parameters(design: DesignSection, kc: float, cm_major: float = 1.0, cm_lt: float = 1.0) -> list[Parameter]:
    """The values that no option gave."""
    options = design.options
    factors = {"kc": kc} if design.kind == "angle" else {"kc": kc, "cm_major": cm_major, "cm_lt": cm_lt}
    found = []
    for name, value in factors.items():
        if name in options.given:
            continue
        if name == "kc" and is_uk(options):
            found.append(Parameter(name, value, "annex"))
        else:
            found.append(Parameter(name, value, "default" if value == 1 else "derived"))
    if "eta" not in options.values:
        found.append(Parameter("eta", design.eta, "default"))
    if "load_height" not in options.given:
        found.append(Parameter("load_height", "shear centre", "default"))
    if "buckling_curve" not in options.given:
        curves = buckling_curves(design)
        found.append(Parameter("buckling_curve_major", curves.major, "derived"))
        found.append(Parameter("buckling_curve_minor", curves.minor, "derived"))
    if _is_bolted_angle(design) and "gamma_m2" not in options.given:
        found.append(Parameter("gamma_m2_bolted_angle", joint_factor(options), "default"))
    return found


@kept
def uniform_parameters(design: DesignSection) -> Sequence[Parameter]:
    """C1 and the `parameters` of a member that has neither a moment diagram nor a C1 of its own."""
    c1 = Parameter("moment_gradient", 1.0, "default")
    return [c1, *parameters(design, uniform_gradient(design).kc)]


def _elements(action: str, plates: list[PlateClass]) -> list[ElementClass]:
    by_name = {_PAIRS.get(plate.name, plate.name): plate for plate in plates}
    return [
        ElementClass(name, action, plate.slenderness, plate.limits, _CLASS_NAMES[plate.number])
        for name, plate in by_name.items()
    ]


@kept
def _elements_alone(design: DesignSection, hogging: bool) -> Sequence[ElementClass]:
    return [
        *_elements("compression", design.plates_alone("compression")),
        *_elements("moment_major", design.plates_alone(major_state(hogging))),
        *_elements("moment_minor", design.plates_alone("minor")),
    ]


def classification(design: DesignSection, loads: Loads) -> Classification:
    """Each plate's class under each action alone, and under the loads together where those differ."""
    major = loads.moment_major
    minor = loads.moment_minor
    elements = list(_elements_alone(design, loads.hogging))
    if not (loads.compression or major or minor):
        worst = max((element.classification for element in elements), default=_CLASS_NAMES[1])
        return Classification(worst, elements)
    together = None
    if (loads.compression and (major or minor)) or (major and minor):
        together = design.plates_under(loads)
        elements += _elements("combined", together)
    return Classification(_CLASS_NAMES[design.class_under(loads, plates=together)], elements)
