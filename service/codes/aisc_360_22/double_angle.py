"""E6: a pair of angles in compression, whose connectors are sheared when it bends about the axis of symmetry."""

from dataclasses import replace

from service.codes.aisc_360_22.compression import Compression, flexural_states, slenderness, twisting_state
from service.codes.aisc_360_22.interaction import force_and_flexure
from service.codes.aisc_360_22.slender_elements import FlatElements
from service.codes.base.checks import Check
from service.codes.base.member import Member, cannot_check, solid_section
from service.codes.base.memory import kept
from service.codes.base.rules import MemberRules
from service.columns import max, sqrt
from service.comparisons import at_most
from service.loads import Loads
from service.sections.double_angles import single_angle
from service.trace import NO_TRACE, Trace, cited_as, formula
from service.units import Length

_HEADING = "Connectors of the double angle"


@formula("lambda_m", "E6-1")
def snug_tight(lambda_o: float, lambda_i: float) -> float:
    """Modified slenderness, with snug-tight bolts."""
    return sqrt(lambda_o**2 + lambda_i**2)


@formula("lambda_m", "E6-2b")
def welded(lambda_o: float, Ki: float, lambda_i: float) -> float:
    """Modified slenderness, with welds or pretensioned bolts, as a/ri is over 40."""
    return sqrt(lambda_o**2 + (Ki * lambda_i) ** 2)


@formula("Lc", "E6.1")
def modified_length(lambda_m: float, ry: Length) -> Length:
    """Effective length about the axis of symmetry that has the modified slenderness."""
    return lambda_m * ry


@formula("lambda_max", "E6.2(a)")
def component_limit(lambda_x: float, lambda_m: float) -> float:
    """Largest a/ri: three-fourths of the member's governing slenderness."""
    return 0.75 * max(lambda_x, lambda_m)


_unit_slenderness = cited_as(slenderness, "lambda_o", "E6.1", "Slenderness of the pair as a unit", Lc="Lcy", r="ry")
_one_angle = cited_as(slenderness, "lambda_i", "E6.1", "Slenderness of one angle between connectors", Lc="a", r="ri")


def _component_slenderness(member: Member, trace: Trace) -> float:
    """a/ri."""
    spacing = member.options.optional("connector_spacing")
    if not spacing:
        message = "AISC 360-22 E6 needs the distance between a double angle's connectors: `options.connector_spacing`."
        raise cannot_check("compression", message)
    return _one_angle(trace, spacing, single_angle(solid_section(member)).properties.least_radius)


def _modified_slenderness(member: Member, trace: Trace) -> float:
    """(Lc/r)m about the axis of symmetry. It is 0 under continuous bracing."""
    component = _component_slenderness(member, trace)
    if not member.lengths.minor:
        return 0.0
    unit = _unit_slenderness(trace, member.lengths.minor, solid_section(member).properties.radius_of_gyration_minor)
    if member.options.choice("connectors") == "snug_tight":
        return snug_tight(trace, unit, component)
    if at_most(component, 40):
        return unit
    return welded(trace, unit, 0.5, component)


def pair_compression(member: Member, trace: Trace) -> Compression:
    """E3 and E4 with the slenderness of E6, and without Cw."""
    cross_section = FlatElements(member, trace)
    step = trace.about(_HEADING)
    ry = solid_section(member).properties.radius_of_gyration_minor
    length = modified_length(step, _modified_slenderness(member, step), ry)
    as_solid = replace(member, lengths=member.lengths._replace(minor=length))
    states = flexural_states(as_solid, cross_section, trace)
    if member.lengths.torsional:
        states.append(twisting_state(as_solid, cross_section, trace, warping=False))
    return Compression(cross_section, states)


@kept
def _spacing_check(rules: MemberRules) -> Check:
    member = rules.member
    about_x = member.lengths.major / solid_section(member).properties.radius_of_gyration_major
    limit = component_limit(rules.trace.about(_HEADING), about_x, _modified_slenderness(member, NO_TRACE))
    return Check.of_limit("connector_spacing", "E6.2(a)", _component_slenderness(member, NO_TRACE), limit)


def pair_interaction(rules: MemberRules, loads: Loads) -> list[Check]:
    """Chapter H, and the limit of E6.2(a) on the connectors' spacing wherever the member can buckle."""
    checks = force_and_flexure(rules, loads)
    lengths = rules.member.lengths
    if loads.compression and (lengths.major or lengths.minor):
        checks.append(_spacing_check(rules))
    return checks
