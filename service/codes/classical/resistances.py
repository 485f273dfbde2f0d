"""What a member resists under one action: the failure load, over a factor of safety."""

from collections.abc import Sequence
from functools import lru_cache
from math import inf
from typing import NamedTuple, NoReturn

from service.codes.base.checks import LimitState
from service.codes.base.member import Member, cannot_check, solid_section
from service.codes.base.rules import Case, MemberRules
from service.codes.classical.plates import (
    shear_factor,
    shear_yield,
    walls_in_compression,
    weakest_in_bending,
)
from service.materials import Material
from service.mechanics.columns import euler_load
from service.mechanics.lateral_torsional import critical_moment, eccentricity
from service.mechanics.plates import buckling_stress
from service.sections.elements import Element, elements_of
from service.sections.parts import parts_of, transposed
from service.sections.properties import first_moment_above, monosymmetry_constant
from service.sections.section import BareSection, Section
from service.sections.shapes import Chs, IShape
from service.trace import Trace, formula
from service.units import Area, Force, Length, Modulus, Moment, SecondMoment, Stress

CLAUSE = "Classical theory"
# AISC 360-22 E7 and F8 use these multiples of E/fy to mark a slender round tube, and one too thin to design.
SLENDER_TUBE = 0.11
THINNEST_TUBE = 0.45


class BucklingAxis(NamedTuple):
    """A principal axis, and the buckling length about it."""

    name: str
    second_moment: float
    length: float


@formula("F_fail", CLAUSE)
def failure_force(sigma: Stress, A: Area) -> Force:
    """Force at which this stress is reached."""
    return sigma * A


@formula("M_fail", CLAUSE)
def yield_moment(fy: Stress, S: Modulus) -> Moment:
    """Moment at first yield."""
    return fy * S


@formula("M_fail", CLAUSE)
def wall_moment(sigma_cr: Stress, I: SecondMoment, y: Length) -> Moment:
    """Moment at which the wall buckles."""
    return sigma_cr * I / y


@formula("V_fail", CLAUSE)
def failure_shear(tau: Stress, I: SecondMoment, b: Length, Q: Modulus) -> Force:
    """Shear at which this stress is reached at the centroid."""
    return tau * I * b / Q


@formula("F_allow", CLAUSE)
def allowable_force(F_fail: Force, FS: float) -> Force:
    """Allowable force."""
    return F_fail / FS


@formula("M_allow", CLAUSE)
def allowable_moment(M_fail: Moment, FS: float) -> Moment:
    """Allowable moment."""
    return M_fail / FS


def buckling_axes(member: Member) -> list[BucklingAxis]:
    """The axes about which the member can buckle as a column."""
    section = member.section
    lengths = member.lengths
    longer = max(lengths.major, lengths.minor)
    if isinstance(section, BareSection):
        return [BucklingAxis("minor", section.second_moment, longer)]
    properties = section.properties
    if properties.product_of_inertia:  # inclined to the bracing, so only the longer length is sure
        return [BucklingAxis("minor", properties.principal_moments[1], longer)]
    return [
        BucklingAxis("major", properties.second_moment_major, lengths.major),
        BucklingAxis("minor", properties.second_moment_minor, lengths.minor),
    ]


def tube_slenderness(member: Member) -> float:
    """D/t of a round tube, over E/fy."""
    tube = solid_section(member).shape
    assert isinstance(tube, Chs)
    return tube.diameter / tube.thickness * member.material.fy / member.material.elastic_modulus


def tension(rules: MemberRules, _: Case) -> list[LimitState]:
    """Yield of the gross section."""
    return [_squash(rules, "tension_yield", "Tension")]


def column(rules: MemberRules, _: Case) -> list[LimitState]:
    """Crushing, and Euler buckling about each axis that is not braced throughout."""
    states = [_squash(rules, "crushing", "Crushing")]
    for axis in buckling_axes(rules.member):
        trace = rules.trace.about(f"Euler buckling, {axis.name} principal axis")
        load = euler_load(trace, rules.member.material.elastic_modulus, axis.second_moment, axis.length)
        if load < inf:
            states.append(_force(rules, f"euler_buckling_{axis.name}", load, "buckling_factor", trace))
    return states


def walled_column(rules: MemberRules, case: Case) -> list[LimitState]:
    """As `column`, with the buckling of the weakest wall."""
    states = column(rules, case)
    section = solid_section(rules.member)
    wall = min(walls_in_compression(section), key=lambda wall: wall.stockiness)
    trace = rules.trace.about(f"Local buckling of the weakest wall: {wall.name.replace('_', ' ')}")
    load = failure_force(trace, wall.critical_stress(rules.member.material, trace), section.properties.area)
    return [*states, _force(rules, "local_buckling", load, "buckling_factor", trace)]


def tube_column(rules: MemberRules, case: Case) -> list[LimitState]:
    """As `column`, for a round tube that does not buckle as a shell."""
    _require_stable_tube(rules.member, case)
    return column(rules, case)


def walled_beam(rules: MemberRules, case: Case) -> list[LimitState]:
    """First yield, the first wall to buckle in each way, and lateral-torsional buckling."""
    axis = _axis(case)
    major = axis == "major"
    gradient = rules.moment_gradient(case.diagram) if major else 1.0
    section = _symmetric_section(rules.member, case)
    trace = rules.trace.about(f"Bending, {axis} axis")
    states = [_first_yield(rules, axis, trace)]
    for wall in weakest_in_bending(section, major, -1 if case.negative else 1):
        local = trace.within(f"{wall.name} buckling".replace("_", " "))
        stress = wall.critical_stress(rules.member.material, local)
        moment = wall_moment(local, stress, _second_moment(section, axis), wall.distance)
        states.append(_moment(rules, f"{wall.mode}_{axis}", moment, "buckling_factor", local))
    if major:
        return states + _lateral_buckling_major(rules, case.negative, gradient)
    return states + _lateral_buckling_minor(rules)


def bar_beam(rules: MemberRules, case: Case) -> list[LimitState]:
    """First yield, and lateral-torsional buckling of a bar that is bent on edge."""
    axis = _axis(case)
    gradient = rules.moment_gradient(case.diagram) if axis == "major" else 1.0
    states = [_first_yield(rules, axis, rules.trace.about(f"Bending, {axis} axis"))]
    if axis == "minor":
        return states + _lateral_buckling_minor(rules)
    properties = solid_section(rules.member).properties
    if properties.depth <= properties.width:
        return states
    return states + _lateral_buckling_major(rules, case.negative, gradient)


def tube_beam(rules: MemberRules, case: Case) -> list[LimitState]:
    """As `round_beam`, for a round tube that does not buckle as a shell."""
    _require_stable_tube(rules.member, case)
    return round_beam(rules, case)


def round_beam(rules: MemberRules, case: Case) -> list[LimitState]:
    """First yield alone: a round section has no flat wall and no weaker axis."""
    axis = _axis(case)
    if axis == "major":
        rules.moment_gradient(case.diagram)  # Cb is reported among the parameters, so its step stands first
    return [_first_yield(rules, axis, rules.trace.about(f"Bending, {axis} axis"))]


def wall_shear(rules: MemberRules, case: Case) -> list[LimitState]:
    """Shear in the walls that run along the force."""
    axis = _axis(case)
    breadth, panels = _walls_along(_symmetric_section(rules.member, case), horizontal=axis == "minor")
    return _shear(rules, axis, breadth, panels)


@lru_cache(maxsize=1024)
def _walls_along(section: Section, horizontal: bool) -> tuple[float, Sequence[Element]]:
    """The breadth of the walls in one direction, and those of them that are held on both edges."""
    elements = elements_of(section.shape)
    walls = [wall for wall in elements if wall.horizontal == horizontal and not wall.name.endswith("_tab")]
    breadth = len({wall.offset for wall in walls}) * min(wall.thickness for wall in walls)
    return breadth, [wall for wall in walls if wall.support == "internal"]


def flange_shear(rules: MemberRules, case: Case) -> list[LimitState]:
    """Shear across an I. Each flange carries its own share, the wider one most."""
    section = _symmetric_section(rules.member, case)
    assert isinstance(section.shape, IShape)
    widest = max(section.shape.flange_width, section.shape.bottom_flange_width)
    return _shear(rules, "minor", breadth=_first_moment(section, "minor") / (widest**2 / 8))


def tube_shear(rules: MemberRules, case: Case) -> list[LimitState]:
    """Shear yield in the two sides of a round tube."""
    _require_stable_tube(rules.member, case)
    return _shear(rules, _axis(case), breadth=2 * rules.member.section.max_thickness)


def solid_shear(rules: MemberRules, case: Case) -> list[LimitState]:
    """Shear yield across the whole breadth of a bar or a rod."""
    axis = _axis(case)
    properties = solid_section(rules.member).properties
    return _shear(rules, axis, breadth=properties.width if axis == "major" else properties.depth)


def axial_only(_: MemberRules, case: Case) -> NoReturn:
    """The refusal to bend or shear a section whose walls are not known."""
    raise cannot_check(case.action, "A `properties` section serves only the axial check. Give a name or a shape.")


def _axis(case: Case) -> str:
    return "major" if case.action in ("moment_major", "shear_major") else "minor"


def _second_moment(section: Section, axis: str) -> float:
    return section.properties.second_moment_major if axis == "major" else section.properties.second_moment_minor


@lru_cache(maxsize=1024)
def _first_moment(section: Section, axis: str) -> float:
    """Kept between requests, as a tube's corners make this a third of the whole check."""
    parts = parts_of(section.shape)
    centroid = section.properties.centroid
    if axis == "major":
        return first_moment_above(parts, centroid.y)
    return first_moment_above(transposed(parts), centroid.x)


def _squash(rules: MemberRules, id: str, heading: str) -> LimitState:
    trace = rules.trace.about(heading)
    load = failure_force(trace, rules.member.material.fy, rules.member.section.area)
    return _force(rules, id, load, "yield_factor", trace)


def _first_yield(rules: MemberRules, axis: str, trace: Trace) -> LimitState:
    properties = solid_section(rules.member).properties
    modulus = properties.section_modulus_major if axis == "major" else properties.section_modulus_minor
    moment = yield_moment(trace, rules.member.material.fy, modulus)
    return _moment(rules, f"bending_yield_{axis}", moment, "yield_factor", trace)


def _lateral_buckling_major(rules: MemberRules, hogging: bool, gradient: float) -> list[LimitState]:
    length = rules.member.lengths.unbraced(hogging)
    if not length:
        return []
    section = solid_section(rules.member)
    trace = rules.trace.about("Lateral-torsional buckling")
    moment = lateral_moment(section, rules.member.material, length, hogging, gradient, trace)
    return [_moment(rules, "lateral_torsional_buckling", moment, "buckling_factor", trace)]


def lateral_moment(
    section: Section, material: Material, length: float, hogging: bool, gradient: float, trace: Trace
) -> float:
    """Mcr about the major axis, for loads at the shear centre."""
    monosymmetry = monosymmetry_constant(section)
    if hogging:
        monosymmetry = -monosymmetry
    z = eccentricity(trace, 0, 0, 1, monosymmetry) if monosymmetry else 0.0
    return critical_moment(section.properties, material, length, trace, gradient, z)


def _lateral_buckling_minor(rules: MemberRules) -> list[LimitState]:
    """Only a section that is stiffer about its minor axis can buckle so."""
    member = rules.member
    properties = solid_section(member).properties
    length = max(member.lengths.unbraced_top, member.lengths.unbraced_bottom)
    if not length or properties.second_moment_minor <= properties.second_moment_major:
        return []
    if not member.section.equal_sides:
        raise cannot_check("moment_minor", "Lateral buckling of a channel wider than it is deep is not covered.")
    trace = rules.trace.about("Lateral-torsional buckling under the minor-axis moment")
    moment = critical_moment(properties, member.material, length, trace, major=False)
    return [_moment(rules, "lateral_torsional_buckling_minor", moment, "buckling_factor", trace)]


def _shear(rules: MemberRules, axis: str, breadth: float, panels: Sequence[Element] = ()) -> list[LimitState]:
    """Yield at the centroid, and buckling of the thinnest of `panels`."""
    section = solid_section(rules.member)
    material = rules.member.material
    I = _second_moment(section, axis)
    Q = _first_moment(section, axis)
    trace = rules.trace.about(f"Shear, {axis} axis")
    force = failure_shear(trace, shear_yield(trace, material.fy), I, breadth, Q)
    states = [_force(rules, f"shear_yield_{axis}", force, "yield_factor", trace)]
    if panels:
        trace = trace.within("buckling")
        panel = min(panels, key=lambda panel: panel.thickness)
        depth = panel.width + 2 * panel.allowance
        k = shear_factor(depth, rules.member.web.stiffener_spacing if axis == "major" else None, trace)
        stress = buckling_stress(trace, k, material.elastic_modulus, material.poisson_ratio, panel.thickness, depth)
        force = failure_shear(trace, stress, I, breadth, Q)
        states.append(_force(rules, f"shear_buckling_{axis}", force, "buckling_factor", trace))
    return states


def _symmetric_section(member: Member, case: Case) -> Section:
    section = solid_section(member)
    if section.properties.product_of_inertia:
        reason = "The classical bending and shear rules need an axis of symmetry parallel to the walls."
        raise cannot_check(case.action, reason)
    return section


def _require_stable_tube(member: Member, case: Case) -> None:
    if tube_slenderness(member) > THINNEST_TUBE:
        reason = f"A round tube with D/t over {THINNEST_TUBE} E/fy buckles as a shell, which is not covered."
        raise cannot_check(case.action, reason)


def _force(rules: MemberRules, id: str, failure: float, factor: str, trace: Trace) -> LimitState:
    """`factor` names the option that holds the factor of safety."""
    return LimitState(id, CLAUSE, allowable_force(trace, failure, rules.member.options.number(factor)), failure)


def _moment(rules: MemberRules, id: str, failure: float, factor: str, trace: Trace) -> LimitState:
    return LimitState(id, CLAUSE, allowable_moment(trace, failure, rules.member.options.number(factor)), failure)
