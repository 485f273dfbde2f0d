"""A member under EN 1993. Each action alone takes its own class; interactions take the class under all together."""

from collections.abc import Sequence
from typing import ClassVar

from scipy.optimize import brentq

from service.codes.base.checks import Check, LimitState, governing_of
from service.codes.base.effective_section import State
from service.codes.base.findings import Findings, Parameter
from service.codes.base.memory import kept
from service.codes.base.options import Options
from service.codes.base.rules import EITHER_MINOR_MOMENT, Case, Rule
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005 import findings
from service.codes.en_1993_2005.angle_section import AngleSection
from service.codes.en_1993_2005.combined import axial_with_shear_checks, section_check
from service.codes.en_1993_2005.equivalent_moment import LEAST_CM
from service.codes.en_1993_2005.girder import flange_induced_check, webs_of
from service.codes.en_1993_2005.member_stability import StabilityRules
from service.codes.en_1993_2005.moment_gradient import UNIFORM, Gradient, derived_c1
from service.codes.en_1993_2005.section import has_direct_stress, major_state
from service.codes.en_1993_2005.section_resistances import bending_alone, compression_alone
from service.codes.en_1993_2005.shear import Shear, shear_of
from service.codes.en_1993_2005.shear_interaction import shear_buckling_checks
from service.codes.en_1993_2005.shear_reduction import WHOLE, remaining_after_shear
from service.codes.en_1993_2005.single_angle import SingleAngle
from service.codes.en_1993_2005.stiffened.transverse import with_web_stiffeners
from service.codes.en_1993_2005.tension import tension_states
from service.codes.en_1993_2005.torsion import torsion_states
from service.codes.en_1993_2005.torsion_checks import torsion_checks
from service.codes.shared.round_tubes import resultant_shear_check
from service.columns import max, min
from service.comparisons import FULLY_USED
from service.errors import Notice
from service.loads import Loads
from service.trace import NO_TRACE
from service.units import FORCE

_CLOSED = ("box", "rhs", "chs")
_SYMMETRIC = ("i", *_CLOSED, "channel", "tee", "double_angle", "bar", "rod")  # about one axis at least
_SHAPES = (*_SYMMETRIC, "angle")


class EurocodeRules(StabilityRules):
    """EN 1993-1-1 for one member. A shape in `table` also needs an entry in the table of each clause that it meets."""

    def limit_states(self, action: str, loads: Loads) -> Sequence[LimitState]:
        """A moment changes the flanges' contribution to the major shear resistance."""
        if action == "moment_minor":
            return self.states(EITHER_MINOR_MOMENT)
        if action == "shear_major" and self.covers(action):
            return self._shear(True).states(loads)
        return super().limit_states(action, loads)

    def checks(self, loads: Loads) -> list[Check]:
        checks = super().checks(loads)
        web = self.member.web
        return with_web_stiffeners(checks, self._shear(True), web, loads) if web.has_sizes else checks

    def combined_checks(self, loads: Loads) -> list[Check]:
        design = self._design
        if self.kind == "channel" and loads.moment_minor:
            loads = loads._replace(moment_minor=-abs(loads.moment_minor))  # the sense that compresses the web
        checks = self._shear_checks(loads)
        if not has_direct_stress(loads):
            return checks
        number = design.class_under(loads, best=2)
        left = WHOLE
        if loads.shear_major or loads.shear_minor:
            left = remaining_after_shear(design, self._shear(True), self._shear(False), loads, elastic=number > 2)
        if self.kind == "angle":
            return checks + self._angle().checks(loads, left)
        shifted = bool(number == 4 and loads.compression and design.has_centroid_shift)
        if left is not WHOLE or shifted or loads.interact:
            checks.append(section_check(design, loads, number, left))
        if shifted or self._is_beam_column(loads):
            checks += self._beam_column(loads, number)
        flange_induced = flange_induced_check(design, loads.hogging) if loads.moment_major else None
        if flange_induced:
            checks.append(flange_induced)
        if left is not WHOLE:
            checks += axial_with_shear_checks(design, loads, number, left)
        return checks + design.stiffener_checks(loads)

    def _shear_checks(self, loads: Loads) -> list[Check]:
        """The shears and the torque, beside each other and the other loads."""
        checks = []
        if loads.shear_major and loads.shear_minor and self._shear(True).rule.takes_resultant:
            checks.append(resultant_shear_check(self, loads, "6.2.6"))
        if loads.shear_major:
            checks += shear_buckling_checks(self._design, self._shear(True), loads)
        if loads.shear_minor:
            checks += shear_buckling_checks(self._design, self._shear(False), loads)
        if loads.torsion and self.covers("torsion"):
            checks += torsion_checks(self._shear(True), self._shear(False), loads, self.resistance("torsion", loads))
        return checks

    @staticmethod
    def least_utilization(
        options: Options, loads: Loads, squash: float, euler: float, major: float, minor: float
    ) -> float:
        """(6.61), with kyy and kyz as low as Annex B can make them."""
        alone = max(squash, euler, major, minor)
        if not loads.compression or alone > 1:
            return alone
        cm_major = options.optional("cm_major") or (LEAST_CM if loads.moment_diagram else 1.0)
        # kzz falls below Cmz only under a slenderness of 0.3, where chi is over 1/1.1 on every curve.
        kzz = options.number("cm_minor") * (1 - 0.6 * min(1, 1.1 * options.number("gamma_m1") * squash))
        return max(alone, squash + cm_major * (1 - 0.2 * squash) * major + 0.6 * kzz * minor)

    def findings(self, loads: Loads) -> Findings:
        member = self.member
        design = self._design
        flange_induced = flange_induced_check(design, loads.hogging)
        warnings = findings.warnings(member, design, loads, flange_induced)
        gradient = self._gradient(loads.moment_diagram)
        c3 = findings.default_c3(member, design, loads, gradient)
        web_buckles = webs_of(design) is not None and self._shear(True).can_buckle
        return Findings(
            not_checked=findings.not_checked(member, design, loads, web_buckles),
            warnings=[*warnings, *self._class_warnings(loads), *c3.warnings],
            parameters=[*self._parameters(loads, gradient), *c3.parameters],
            classification=findings.classification(design, loads),
        )

    def _parameters(self, loads: Loads, gradient: Gradient) -> Sequence[Parameter]:
        given = self.member.moment_gradient
        if not (given or loads.moment_diagram):
            return findings.uniform_parameters(self._design)
        c1 = self.gradient_parameter(loads, gradient.C1)
        if given and given != gradient.C1:
            c1 = c1._replace(origin="derived")  # held to the shape's limit
        if self.kind == "angle":
            return [c1, *findings.parameters(self._design, gradient.kc)]
        cm_major, cm_lt = self._equivalent_moments(loads.hogging, loads.moment_diagram)
        return [c1, *findings.parameters(self._design, gradient.kc, cm_major, cm_lt)]

    def _class_warnings(self, loads: Loads) -> list[Notice]:
        """Table 5.2 lets any major moment, however small, lift a compressed web's class. Says so if that decides."""
        if not (loads.compression and loads.moment_major and loads.moment_minor):
            return []
        if self._design.class_alone("compression") <= 2:
            return []
        unrecorded = self._unrecorded()
        design = unrecorded._design
        unbent = loads._replace(moment_major=0.0, moment_diagram=())
        number = design.class_under(unbent, best=2)
        if number <= design.class_under(loads, best=2):
            return []
        utilization, _ = governing_of(unrecorded.checks(unbent))
        if utilization <= FULLY_USED or governing_of(unrecorded.checks(loads))[0] > FULLY_USED:
            return []
        return [findings.class_needs_major_moment(number, utilization)]

    def _unrecorded(self) -> "EurocodeRules":
        """The same rules, for trials that are no part of the working."""
        return type(self)(self.member, NO_TRACE) if self.trace.recording else self

    def gradient_from(self, diagram: tuple[float, ...]) -> float:
        return derived_c1(self._design, diagram)

    def _tension(self, case: Case) -> list[LimitState]:
        return tension_states(self.member, self._design)

    def _torsion(self, case: Case) -> list[LimitState]:
        return torsion_states(self._design)

    def _compression(self, case: Case) -> list[LimitState]:
        design = self._design
        number = design.class_alone("compression")
        states = [compression_alone(design)]
        states += [mode.state for mode in self._buckling_modes(number == 4)]
        if number == 4 and design.has_centroid_shift:
            ceiling = min(*[state.resistance for state in states])  # the solver takes one length, never a column
            states.append(self._with_centroid_shift(float(ceiling)))
        return states

    def _with_centroid_shift(self, ceiling: float) -> LimitState:
        """The force at which N·eN, with no other moment, uses up the interactions."""
        unrecorded = self._unrecorded()

        def excess(force: float) -> float:
            loads = Loads(compression=force)
            checks = [section_check(unrecorded._design, loads, 4, WHOLE), *unrecorded._beam_column(loads, 4)]
            return max(*[check.utilization for check in checks]) - 1

        force = float(brentq(excess, 1e-9 * ceiling, 1.001 * ceiling, rtol=1e-13))
        description = "Force at which N·eN alone brings (6.44), (6.61) or (6.62) to 1"
        self.trace.about("Compression").given("N_Rd", description, force, FORCE, "6.3.1.1(2)")
        return LimitState("compression_with_centroid_shift", "6.3.1.1(2)", force, force * self._design.gamma_m1)

    def _major_bending(self, case: Case) -> list[LimitState]:
        return self._bending(major_state(case.negative), self._gradient(case.diagram))

    def _minor_bending(self, case: Case) -> list[LimitState]:
        return self._bending("minor", UNIFORM)

    def _bending(self, state: State, gradient: Gradient) -> list[LimitState]:
        modulus, section = bending_alone(self._design, state)
        lateral = self._lateral_buckling(state, modulus, gradient)
        return [section, lateral] if lateral else [section]

    def _angle_bending(self, case: Case) -> list[LimitState]:
        return [self._angle().bending(case)]

    def _shear_alone(self, case: Case) -> list[LimitState]:
        return self._shear(case.action == "shear_major").states_alone

    table: ClassVar = {
        "compression": ByShape[Rule]("EN 1993-1-1 6.3.1", {_SHAPES: _compression}),
        "tension": ByShape[Rule]("EN 1993-1-1 6.2.3", {_SHAPES: _tension}),
        "moment_major": ByShape[Rule]("EN 1993-1-1 6.2.5", {_SYMMETRIC: _major_bending, "angle": _angle_bending}),
        "moment_minor": ByShape[Rule]("EN 1993-1-1 6.2.5", {_SYMMETRIC: _minor_bending, "angle": _angle_bending}),
        "shear_major": ByShape[Rule]("EN 1993-1-1 6.2.6", {_SHAPES: _shear_alone}),
        "shear_minor": ByShape[Rule]("EN 1993-1-1 6.2.6", {_SHAPES: _shear_alone}),
        "torsion": ByShape[Rule]("EN 1993-1-1 6.2.7", {_CLOSED: _torsion}),
    }

    @kept
    def _angle(self) -> SingleAngle:
        assert isinstance(self._design, AngleSection)
        return SingleAngle(self, self._design, self._gradient)

    @kept
    def _shear(self, major: bool) -> Shear:
        return shear_of(self._design, major, self.member.web)
