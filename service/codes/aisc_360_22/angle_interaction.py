"""H2 for a single angle, with its moments resolved on the principal axes wherever F10 requires that."""

from collections.abc import Sequence
from math import cos, sin
from operator import attrgetter

from service.codes.aisc_360_22 import second_order
from service.codes.aisc_360_22.flexure import Bending, Flexure
from service.codes.aisc_360_22.flexure_angle import geometric_flexure, principal_flexure
from service.codes.aisc_360_22.interaction import axial_ratio, ratios_of, stress_sum
from service.codes.aisc_360_22.options import amplifies
from service.codes.aisc_360_22.slender_elements import FlatElements
from service.codes.base.checks import Check, LimitState
from service.codes.base.member import Member, solid_section
from service.codes.base.memory import kept
from service.codes.base.rules import MemberRules
from service.columns import max, min
from service.loads import Loads
from service.materials import Material
from service.mechanics.moment_diagram import reverses
from service.sections.angle_axes import AngleAxes, angle_axes
from service.sections.section import Section
from service.trace import Trace, cited_as, formula
from service.units import MOMENT, Moment


@formula("Mw", "F10")
def major_component(Mx: Moment, My: Moment, cos_a: float, sin_a: float) -> Moment:
    """Moment about the major principal axis w. Positive compresses the vertical leg's toe."""
    return Mx * cos_a - My * sin_a


@formula("Mz", "F10")
def minor_component(Mx: Moment, My: Moment, cos_a: float, sin_a: float) -> Moment:
    """Moment about the minor principal axis z. Positive compresses the toes."""
    return Mx * sin_a + My * cos_a


@formula("m_w", "H2")
def signed_ratio(Mrw: Moment, Mcw: Moment) -> float:
    """Required over available flexural strength, with the moment's sign."""
    return Mrw / Mcw


@formula("Mc", "F10, H2")
def resolved_strength(c_w: float, Mcw: Moment, c_z: float, Mcz: Moment) -> Moment:
    """The moment whose shares c_w and c_z about the principal axes just satisfy H2-1."""
    return 1 / (c_w / Mcw + c_z / Mcz)


_minor_ratio = cited_as(signed_ratio, "m_z", "H2", Mrw="Mrz", Mcw="Mcz")
_axial_ratio = cited_as(axial_ratio, "p", "H2")
_at_point = cited_as(stress_sum, "u", "H2-1", "Interaction at this point, compression positive", m_x="m_w", m_y="m_z")


def _has_equal_legs(section: Section) -> bool:
    return section.properties.depth == section.properties.width


def _unbraced(member: Member, loads: Loads) -> float:
    lengths = member.lengths
    if loads.moment_minor:
        return max(lengths.unbraced_top, lengths.unbraced_bottom)
    return lengths.unbraced(loads.hogging)


def on_principal_axes(member: Member, loads: Loads) -> bool:
    """Whether this is a single angle in bending for which F10 does not allow the geometric axes."""
    if member.section.kind != "angle" or not (loads.moment_major or loads.moment_minor):
        return False
    if not _unbraced(member, loads):
        return False
    if loads.compression or (loads.moment_major and loads.moment_minor):
        return True
    return not _has_equal_legs(solid_section(member))


def angle_flexure(section: Section, material: Material, bending: Bending, trace: Trace) -> Flexure:
    """F10 for a moment about one geometric axis, and no other load."""
    if not bending.unbraced or _has_equal_legs(section):
        return geometric_flexure(section, material, bending, trace)
    angle = angle_axes(section).angle
    w_is_negative = bending.hogging == bending.major
    about_w = principal_flexure(section, material, bending._replace(major=True, hogging=w_is_negative), trace)
    about_z = principal_flexure(section, material, bending._replace(major=False), trace)
    c_w = cos(angle) if bending.major else sin(angle)
    c_z = sin(angle) if bending.major else cos(angle)
    w = sorted(about_w.states, key=attrgetter("resistance"))[0]
    z = sorted(about_z.states, key=attrgetter("resistance"))[0]
    Mc = resolved_strength(bending.heading(trace), c_w, w.resistance, c_z, z.resistance)
    state = LimitState(f"principal_axes_{bending.axis}", "F10, H2", Mc, Mc * w.nominal / w.resistance)
    elements = {leg.element: leg._replace(action=bending.action) for leg in (*about_w.elements, *about_z.elements)}
    return Flexure(list(elements.values()), [state])


@kept
def _axes(rules: MemberRules) -> AngleAxes:
    return angle_axes(solid_section(rules.member))


@kept
def _principal_states(rules: MemberRules, bending: Bending) -> Sequence[LimitState]:
    member = rules.member
    return principal_flexure(solid_section(member), member.material, bending, rules.trace).states


@kept
def section_strength(rules: MemberRules) -> float:
    """Pns of an angle, which does not depend on how it is connected."""
    return FlatElements(rules.member, rules.trace).stub_strength(rules.trace)


def _amplified(rules: MemberRules, loads: Loads, moments: dict[str, float]) -> tuple[dict[str, float], list[Check]]:
    """The moments times B1. The principal axes are inclined, so both take the longer length and the larger Cm."""
    member = rules.member
    axes = _axes(rules)
    length = max(member.lengths.major, member.lengths.minor)

    def Cm(trace: Trace) -> float:
        of_major = second_order.cm_major(member, loads, trace) if loads.moment_major else 0.0
        return max(of_major, member.options.number("cm_minor") if loads.moment_minor else 0.0)

    planes = [
        second_order.Plane("w", axes.second_moment_u, length, Cm),
        second_order.Plane("z", axes.second_moment_v, length, Cm),
    ]
    return second_order.amplify_in(
        planes, moments, member, loads.compression, lambda: section_strength(rules), rules.trace
    )


def _worst_point(rules: MemberRules, p: float, m_w: float, m_z: float, trace: Trace) -> float:
    """H2-1 at the toes and the heel. The heel lies on or near w, so the moment about w is never let relieve it."""
    sums = [
        _at_point(trace.within("toe of the vertical leg"), p, m_w, m_z),
        _at_point(trace.within("toe of the horizontal leg"), p, -m_w, m_z),
        _at_point(trace.within("heel"), p, 0.0, -m_z),
    ]
    if not _has_equal_legs(solid_section(rules.member)):
        at_heel = m_w if _axes(rules).heel.v > 0 else -m_w
        sums.append(_at_point(trace.within("heel"), p, at_heel, -m_z))
    return max(*sums)


def _principal_checks(rules: MemberRules, loads: Loads) -> list[Check]:
    member = rules.member
    angle = _axes(rules).angle
    trace = rules.trace.about("Moments about the principal axes")
    components = (loads.moment_major, loads.moment_minor, cos(angle), sin(angle))
    moments = {"w": major_component(trace, *components), "z": minor_component(trace, *components)}
    checks: list[Check] = []
    if loads.compression and amplifies(member.options):
        moments, checks = _amplified(rules, loads, moments)
    # The diagram is that of the major moment, and says nothing of Mw where the minor one acts too.
    gradient = rules.moment_gradient(() if loads.moment_minor else loads.moment_diagram)
    strengths = {}
    for axis, moment in moments.items():
        bending = Bending(
            major=axis == "w",
            hogging=bool(moment < 0),
            unbraced=_unbraced(member, loads),
            stiffener_spacing=None,
            method=member.method,
            reverses=reverses(loads.moment_diagram),
            gradient=gradient,
        )
        states = _principal_states(rules, bending)
        checks += [Check.of(state.id, state.clause, moment, state.resistance, MOMENT) for state in states]
        strengths[axis] = min(*[state.resistance for state in states])
    trace = rules.trace.about("Interaction on the principal axes")
    p = 0.0
    if loads.compression:
        p = _axial_ratio(trace, loads.compression, rules.resistance("compression", loads))
    elif loads.tension:
        p = -_axial_ratio(trace, loads.tension, rules.resistance("tension", loads))
    m_w = signed_ratio(trace, moments["w"], strengths["w"])
    m_z = _minor_ratio(trace, moments["z"], strengths["z"])
    return [Check.of_sum("interaction", "H2-1", _worst_point(rules, p, m_w, m_z, trace)), *checks]


def angle_interaction(rules: MemberRules, loads: Loads) -> list[Check]:
    """H2. On the geometric axes it is the plain sum, as no point is relieved by a whole term there."""
    if on_principal_axes(rules.member, loads):
        return _principal_checks(rules, loads)
    if not loads.interact:
        return []
    trace = rules.trace.about("Axial force with flexure")
    return [Check.of_sum("interaction", "H2-1", stress_sum(trace, *ratios_of(rules, loads, trace)))]
