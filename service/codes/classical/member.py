"""The classical member check: single actions, their sum, slenderness, and what the member needs."""

from math import inf, pi, sqrt
from typing import ClassVar

from service import bounds
from service.codes.base.checks import Check
from service.codes.base.findings import Findings, Required
from service.codes.base.memory import kept
from service.codes.base.options import Option, Options, Scope
from service.codes.base.rules import MemberRules, Rule
from service.codes.base.tables import ByShape
from service.codes.classical import resistances
from service.codes.classical.resistances import CLAUSE, SLENDER_TUBE, buckling_axes, tube_slenderness
from service.codes.shared.round_tubes import resultant_shear, resultant_shear_check
from service.comparisons import FULLY_USED
from service.errors import NotChecked, Notice
from service.loads import Loads
from service.materials import Material
from service.mechanics.columns import euler_load, euler_stress
from service.mechanics.moment_diagram import gradient_factor
from service.sections.properties import monosymmetry_constant
from service.sections.section import Section
from service.trace import NO_TRACE, Trace, formula
from service.units import Area, Force, Length, Moment, SecondMoment, Stress

OPTIONS = (
    Option(
        "yield_factor", "Factor of safety against yield.", scope=Scope.OFFICE, default=2.0, bounds=bounds.ratio(1, 20)
    ),
    Option(
        "buckling_factor",
        "Factor of safety against buckling.",
        scope=Scope.OFFICE,
        default=3.0,
        bounds=bounds.ratio(1, 20),
    ),
    Option(
        "slenderness_limit",
        "Largest L/r of a strut or tie.",
        scope=Scope.OFFICE,
        default=200.0,
        bounds=bounds.ratio(1, 10_000),
    ),
)
_FLAT_WALLED = ("i", "box", "rhs", "channel", "tee", "angle", "double_angle")
_SOLID = ("bar", "rod")


@formula("lambda", CLAUSE)
def slenderness(L: Length, I: SecondMoment, A: Area) -> float:
    """Slenderness L/r."""
    return L / sqrt(I / A)


@formula("u_M", CLAUSE)
def amplified_ratio(M: Moment, M_allow: Moment, FS: float, F: Force, Pe: Force) -> float:
    """Bending ratio, amplified by the compression."""
    return abs(M) / M_allow / (1 - FS * F / Pe)


@formula("u_M", CLAUSE)
def bending_ratio(M: Moment, M_allow: Moment) -> float:
    """Bending ratio."""
    return abs(M) / M_allow


@formula("u", CLAUSE)
def combined_ratio(F: Force, F_allow: Force, u_major: float, u_minor: float) -> float:
    """Sum of the axial and bending ratios."""
    return F / F_allow + u_major + u_minor


@formula("A_req", CLAUSE)
def required_area(FS: float, F: Force, fy: Stress) -> Area:
    """Area needed against yield."""
    return FS * F / fy


@formula("I_req", CLAUSE)
def required_second_moment(FS: float, F: Force, L: Length, E: Stress) -> SecondMoment:
    """Second moment needed against Euler buckling."""
    return FS * F * L**2 / (pi**2 * E)


@formula("r_req", CLAUSE)
def required_radius(L: Length, limit: float) -> Length:
    """Radius of gyration needed for the slenderness limit."""
    return L / limit


@formula("sigma_allow", CLAUSE)
def design_stress(fy: Stress, FS_y: float, sigma_e: Stress, FS_b: float) -> Stress:
    """Allowable stress: the lesser of those for yield and buckling."""
    return min(fy / FS_y, sigma_e / FS_b)


def column_curve(
    ratio: float, material: Material, _: str | None, options: Options, trace: Trace
) -> tuple[float, float]:
    """The failure stress and the allowable stress at the slenderness L/r."""
    fy = material.fy
    yield_factor = options.number("yield_factor")
    if not ratio:
        return fy, fy / yield_factor
    euler = euler_stress(trace, material.elastic_modulus, ratio)
    return min(fy, euler), design_stress(trace, fy, yield_factor, euler, options.number("buckling_factor"))


_BENDING = ByShape[Rule](
    CLAUSE,
    {
        _FLAT_WALLED: resistances.walled_beam,
        "chs": resistances.tube_beam,
        "bar": resistances.bar_beam,
        "rod": resistances.round_beam,
        "properties": resistances.axial_only,
    },
)


class ClassicalRules(MemberRules):
    """Each failure load over its factor of safety, and a linear sum for axial force with bending."""

    table: ClassVar = {
        "tension": ByShape[Rule](
            CLAUSE,
            {
                (
                    "i",
                    "box",
                    "rhs",
                    "chs",
                    "channel",
                    "tee",
                    "angle",
                    "double_angle",
                    *_SOLID,
                    "properties",
                ): resistances.tension
            },
        ),
        "compression": ByShape[Rule](
            CLAUSE,
            {
                _FLAT_WALLED: resistances.walled_column,
                "chs": resistances.tube_column,
                (*_SOLID, "properties"): resistances.column,
            },
        ),
        "moment_major": _BENDING,
        "moment_minor": _BENDING,
        "shear_major": ByShape[Rule](
            CLAUSE,
            {
                _FLAT_WALLED: resistances.wall_shear,
                "chs": resistances.tube_shear,
                _SOLID: resistances.solid_shear,
                "properties": resistances.axial_only,
            },
        ),
        "shear_minor": ByShape[Rule](
            CLAUSE,
            {
                "i": resistances.flange_shear,
                ("box", "rhs", "channel", "tee", "angle", "double_angle"): resistances.wall_shear,
                "chs": resistances.tube_shear,
                _SOLID: resistances.solid_shear,
                "properties": resistances.axial_only,
            },
        ),
    }

    def combined_checks(self, loads: Loads) -> list[Check]:
        checks = [] if _is_beam(loads) else [self._slenderness_check()]
        if self._shears_combine(loads):
            checks.append(resultant_shear_check(self, loads, CLAUSE))
        if loads.interact:
            total = self._interaction(loads, self.trace.about("Axial force with bending"), at_failure=False)
            checks.append(Check.of_sum("interaction", CLAUSE, total))
        return checks

    @staticmethod
    def least_utilization(
        options: Options, loads: Loads, squash: float, euler: float, major: float, minor: float
    ) -> float:
        factor = options.number("yield_factor")
        return max(factor * squash, options.number("buckling_factor") * euler) + factor * (major + minor)

    def gradient_from(self, diagram: tuple[float, ...]) -> float:
        """With unequal flanges the quarter-point formula can overstate Mcr, so those take 1."""
        section = self.member.section
        if not isinstance(section, Section) or monosymmetry_constant(section):
            return 1.0
        return gradient_factor(diagram, symmetric=True, trace=self.trace.about("Lateral-torsional buckling"))

    def findings(self, loads: Loads) -> Findings:
        section = self.member.section
        acting = loads.acting()
        is_bare = not isinstance(section, Section)
        is_open = isinstance(section, Section) and not section.shape.is_closed and self.kind != "rod"
        not_checked = []
        warnings = []
        if is_open or is_bare:
            twisting = "Open sections can also buckle by twisting, which the classical rules do not check."
            not_checked.append(NotChecked("torsional_buckling", twisting))
            if loads.compression or not acting:
                warnings.append(Notice("torsional_buckling", twisting))
        if is_bare:
            not_checked.append(NotChecked("local_buckling", "The walls of a `properties` section are not known."))
        if self.kind == "double_angle":
            joined = "The angles are taken to act as one. Their connectors, and buckling between them, are not checked."
            not_checked.append(NotChecked("connectors", joined))
            if loads.compression or not acting:
                warnings.append(Notice("connectors_not_checked", joined))
        if self.kind == "chs":
            not_checked.append(NotChecked("local_buckling", "The classical plate rules do not cover a curved wall."))
            if tube_slenderness(self.member) > SLENDER_TUBE:
                message = f"D/t is over {SLENDER_TUBE} E/fy, so local buckling may govern. Check with aisc-360-22."
                warnings.append(Notice("slender_tube", message))
        if (is_open and loads.shear_minor) or (self.kind in ("tee", "double_angle", "bar") and loads.shear_major):
            not_checked.append(NotChecked("shear_buckling", "The shear rule needs four held edges, and one is free."))
        if (loads.shear_major or loads.shear_minor) and len(self._checked_actions(loads)) > 1:
            not_checked.append(NotChecked("shear_interaction", "Shear is checked apart from the other actions."))
        if _is_beam(loads):
            not_checked.append(NotChecked("slenderness", "The L/r limit is for struts and ties, and this is a beam."))
        not_checked.append(NotChecked("net_section", "Holes are not deducted."))
        parameters = [self.gradient_parameter(loads, self.moment_gradient(loads.moment_diagram))]
        if not acting:
            return Findings(not_checked, warnings, parameters)
        return Findings(not_checked, warnings, parameters, required=self._required(loads), zone=self._zone(loads))

    def _checked_actions(self, loads: Loads) -> list[str]:
        return [action for action in loads.acting() if self.covers(action)]

    def _shears_combine(self, loads: Loads) -> bool:
        return self.kind in ("chs", "rod") and bool(loads.shear_major and loads.shear_minor)

    @kept
    def _slenderness_check(self) -> Check:
        area = self.member.section.area
        trace = self.trace.about("Slenderness")
        ratio = max(slenderness(trace, axis.length, axis.second_moment, area) for axis in buckling_axes(self.member))
        return Check.of_limit("slenderness", CLAUSE, ratio, self.member.options.number("slenderness_limit"))

    @kept
    def _euler_loads(self) -> dict[str, float]:
        E = self.member.material.elastic_modulus
        return {
            axis.name: euler_load(NO_TRACE, E, axis.second_moment, axis.length) for axis in buckling_axes(self.member)
        }

    def _limit(self, action: str, loads: Loads, at_failure: bool) -> float:
        """The least allowable value of an action, or else the least at which the member fails."""
        if at_failure:
            return min(state.nominal for state in self.limit_states(action, loads))
        return self.resistance(action, loads)

    def _interaction(self, loads: Loads, trace: Trace, at_failure: bool) -> float:
        factor = 1.0 if at_failure else self.member.options.number("buckling_factor")
        ratios = {"major": 0.0, "minor": 0.0}
        for axis, euler in self._euler_loads().items():
            action = f"moment_{axis}"
            moment = loads.of(action)
            if not moment:
                continue
            limit = self._limit(action, loads, at_failure)
            # At the Euler limit the amplifier has no value, and the axial ratio alone is already past 1.
            if euler < inf and loads.compression and factor * loads.compression < euler:
                ratios[axis] = amplified_ratio(trace, moment, limit, factor, loads.compression, euler)
            else:
                ratios[axis] = bending_ratio(trace, moment, limit)
        axial_limit = self._limit("compression" if loads.compression else "tension", loads, at_failure)
        return combined_ratio(trace, loads.axial, axial_limit, ratios["major"], ratios["minor"])

    def _required(self, loads: Loads) -> Required:
        options = self.member.options
        material = self.member.material
        length = max(self.member.lengths.major, self.member.lengths.minor)
        trace = self.trace.about("What the axial force requires")
        return Required(
            area=required_area(trace, options.number("yield_factor"), loads.axial, material.fy),
            second_moment=required_second_moment(
                trace, options.number("buckling_factor"), loads.compression, length, material.elastic_modulus
            ),
            radius_of_gyration=required_radius(trace, length, options.number("slenderness_limit")),
        )

    def _zone(self, loads: Loads) -> str:
        if self._is_overloaded(loads, at_failure=True):
            return "fails"
        if self._is_overloaded(loads, at_failure=False):
            return "unsafe"
        return "safe"

    def _is_overloaded(self, loads: Loads, at_failure: bool) -> bool:
        ratios = [
            abs(loads.of(action)) / self._limit(action, loads, at_failure) for action in self._checked_actions(loads)
        ]
        if self._shears_combine(loads):
            shear = resultant_shear(NO_TRACE, loads.shear_major, loads.shear_minor)
            ratios.append(shear / self._limit("shear_major", loads, at_failure))
        if loads.interact:
            ratios.append(self._interaction(loads, NO_TRACE, at_failure))
        return max(ratios, default=0.0) > FULLY_USED


def _is_beam(loads: Loads) -> bool:
    return not loads.axial and bool(loads.acting())
