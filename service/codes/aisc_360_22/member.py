"""A member under AISC 360-22: each action to its chapter, then Chapter H."""

from collections.abc import Sequence
from contextlib import suppress
from typing import ClassVar

from service.codes.aisc_360_22 import angle_interaction, findings, holes, interaction, second_order
from service.codes.aisc_360_22.chapters import COMPRESSION, FLEXURE, INTERACTION, SHEAR
from service.codes.aisc_360_22.compression import Compression
from service.codes.aisc_360_22.flexure import Bending, Flexure
from service.codes.aisc_360_22.options import amplifies
from service.codes.aisc_360_22.shear import Shear, Shearing, round_shear
from service.codes.aisc_360_22.shear_web import is_anchored, web_shear
from service.codes.aisc_360_22.single_angle import beam_column_compression
from service.codes.aisc_360_22.tension import tension
from service.codes.aisc_360_22.torsion import tube_torsion
from service.codes.aisc_360_22.transverse_stiffeners import require_i_shape, stiffener_checks
from service.codes.base.checks import Check, LimitState, worst_of_each
from service.codes.base.findings import ElementClass, Findings
from service.codes.base.member import Member, solid_section
from service.codes.base.memory import kept
from service.codes.base.rules import EITHER_MINOR_MOMENT, Case, MemberRules, Rule
from service.codes.base.tables import ByShape
from service.errors import OutOfScope
from service.loads import MOMENTS, Loads
from service.mechanics.moment_diagram import reverses
from service.trace import NO_TRACE, Trace

_READ_THE_DIAGRAM = ("tee", "double_angle", "angle")  # F9 and F10 need more of it than a factor on the result


class AiscRules(MemberRules):
    """Chapters D to H, with the amplifier B1 of Appendix 8."""

    def __init__(self, member: Member, trace: Trace) -> None:
        super().__init__(member, trace)
        require_i_shape(solid_section(member), member.web)

    @kept
    def _compression(self) -> Compression:
        rule = COMPRESSION.of(self.kind, "loads.compression")
        return rule(self.member, self.trace)

    @kept
    def _beam_column_compression(self, is_bent: bool) -> Compression:
        return beam_column_compression(self.member, is_bent, self.trace)

    def _compression_beside(self, loads: Loads) -> Compression:
        """E5 covers a single angle only while it has no transverse load."""
        if self.kind == "angle" and findings.is_beam_column(loads):
            return self._beam_column_compression(bool(loads.moment_major or loads.moment_minor))
        return self._compression()

    @kept
    def _section_strength(self) -> float:
        if self.kind == "angle":
            return angle_interaction.section_strength(self)
        return self._compression().cross_section.stub_strength(self.trace)

    def _flexure(self, action: str, negative: bool, diagram: tuple[float, ...] = ()) -> Flexure:
        if self.kind not in _READ_THE_DIAGRAM:
            return self._flexure_under(action, negative and action == "moment_major", False, 1.0)
        gradient = self.moment_gradient(diagram) if self.kind == "angle" else 1.0
        return self._flexure_under(action, negative, reverses(diagram), gradient)

    @kept
    def _flexure_under(self, action: str, hogging: bool, changes_sign: bool, gradient: float) -> Flexure:
        member = self.member
        major = action == "moment_major"
        if major:
            unbraced = member.lengths.unbraced(hogging)
        else:
            unbraced = max(member.lengths.unbraced_top, member.lengths.unbraced_bottom)
        bending = Bending(
            major=major,
            hogging=hogging,
            unbraced=unbraced,
            stiffener_spacing=member.web.stiffener_spacing,
            method=member.method,
            reverses=changes_sign,
            gradient=gradient,
            held_at_peak=member.options.choice("angle_restraint") == "peak_moment",
        )
        rule = FLEXURE[action].of(self.kind, f"loads.{action}")
        flexure = rule(solid_section(member), member.material, bending, self.trace)
        if major and (at_holes := holes.flange_rupture(member, hogging, self.trace)):
            return flexure._replace(states=[*flexure.states, *at_holes])
        return flexure

    def _tension_states(self, _: Case) -> Sequence[LimitState]:
        return tension(self.member, self.trace)

    def _compression_states(self, _: Case) -> Sequence[LimitState]:
        return self._compression().states

    def _major_states(self, case: Case) -> Sequence[LimitState]:
        flexure = self._flexure(case.action, case.negative, case.diagram)
        if not flexure.lateral:
            return flexure.states
        return flexure.states_at(self.moment_gradient(case.diagram), self.member.method)

    def _minor_states(self, case: Case) -> Sequence[LimitState]:
        return self._flexure(case.action, case.negative).states_at(1.0, self.member.method)

    def _flat_shear_states(self, case: Case) -> Sequence[LimitState]:
        member = self.member
        shearing = Shearing(case.action == "shear_major", member.web, member.method)
        rule = SHEAR[case.action].of(self.kind)
        return [rule(solid_section(member), member.material, shearing, self.trace).state]

    @kept
    def _web_shear(self, anchored: bool) -> Shear:
        member = self.member
        shearing = Shearing(major=True, web=member.web, method=member.method, is_anchored=anchored)
        return web_shear(solid_section(member), member.material, shearing, self.trace)

    def _stiffened_shear(self, loads: Loads) -> Shear:
        """The strength of a web whose stiffeners have sizes. The moment says whether G2.3 applies."""
        member = self.member
        section = solid_section(member)
        return self._web_shear(is_anchored(section, member.material, member.web, loads, member.method, self.trace))

    def _on_end_panel(self, loads: Loads) -> Loads:
        """The given loads as `checks` puts them to G2.3, whose limit is on the second-order moment."""
        member = self.member
        if not (member.web.end_panel and member.web.has_sizes and loads.compression and amplifies(member.options)):
            return loads
        return second_order.amplify(member, loads, self._section_strength, NO_TRACE)[0]

    def _stiffener_checks(self, loads: Loads) -> list[Check]:
        member = self.member
        shear = self._stiffened_shear(loads)
        return stiffener_checks(
            solid_section(member), member.material, member.web, shear, loads.shear_major, self.trace
        )

    def _round_shear_states(self, case: Case) -> Sequence[LimitState]:
        return [round_shear(self.member, case.action, self.trace)]

    def _torsion_states(self, _: Case) -> Sequence[LimitState]:
        return [tube_torsion(self.member, self.trace)]

    table: ClassVar = {
        "tension": ByShape[Rule]("AISC 360-22 Chapter D", {COMPRESSION.kinds: _tension_states}),
        "compression": ByShape[Rule]("AISC 360-22 Chapter E", {COMPRESSION.kinds: _compression_states}),
        "moment_major": ByShape[Rule]("AISC 360-22 Chapter F", {FLEXURE["moment_major"].kinds: _major_states}),
        "moment_minor": ByShape[Rule]("AISC 360-22 Chapter F", {FLEXURE["moment_minor"].kinds: _minor_states}),
        "shear_major": ByShape[Rule](
            "AISC 360-22 Chapter G",
            {SHEAR["shear_major"].kinds: _flat_shear_states, ("chs", "rod"): _round_shear_states},
        ),
        "shear_minor": ByShape[Rule](
            "AISC 360-22 Chapter G",
            {SHEAR["shear_minor"].kinds: _flat_shear_states, ("chs", "rod"): _round_shear_states},
        ),
        "torsion": ByShape[Rule]("AISC 360-22 H3.1", {("rhs", "chs"): _torsion_states}),
    }

    def states_alone(self, action: str, loads: Loads) -> Sequence[LimitState]:
        if action == "compression":
            return self._compression_beside(loads).states
        if action == "moment_minor" and self.kind == "angle":
            senses = [self.states(Case(action, negative)) for negative in (False, True)]
            return min(senses, key=lambda states: min(state.resistance for state in states))
        if action == "shear_major" and self.member.web.has_sizes:
            return [self._stiffened_shear(self._on_end_panel(loads)).state]
        return super().states_alone(action, loads)

    def limit_states(self, action: str, loads: Loads) -> Sequence[LimitState]:
        """H1.2: tension raises Cb in a doubly symmetric member."""
        member = self.member
        if self.kind == "angle":
            return self._angle_states(action, loads)
        if action == "moment_major" and loads.tension and solid_section(member).shape.doubly_symmetric:
            flexure = self._flexure(action, loads.hogging)
            if flexure.lateral:
                Cb = self.moment_gradient(loads.moment_diagram)
                Cb = interaction.gradient_beside_tension(member, loads, Cb, self.trace)
                return flexure.states_at(Cb, member.method)
        if action == "moment_minor" and member.section.equal_sides:
            return self.states(EITHER_MINOR_MOMENT)
        if action == "shear_major" and member.web.has_sizes:
            return [self._stiffened_shear(loads).state]
        return super().limit_states(action, loads)

    def _angle_states(self, action: str, loads: Loads) -> Sequence[LimitState]:
        if action in MOMENTS and angle_interaction.on_principal_axes(self.member, loads):
            return ()  # the interaction resolves the moments, and checks each component
        return self.states_alone(action, loads)

    def checks(self, loads: Loads) -> list[Check]:
        """A single angle's minor moment is tried with both signs, as nothing says which way round it stands."""
        if loads.moment_minor and angle_interaction.on_principal_axes(self.member, loads):
            reversed_loads = loads._replace(moment_minor=-loads.moment_minor)
            return worst_of_each(super().checks(loads) + super().checks(reversed_loads))
        is_amplified = loads.compression and amplifies(self.member.options)
        if not is_amplified or angle_interaction.on_principal_axes(self.member, loads):
            return super().checks(loads)
        amplified, unstable = second_order.amplify(self.member, loads, self._section_strength, self.trace)
        return super().checks(amplified) + unstable

    def combined_checks(self, loads: Loads) -> list[Check]:
        checks = INTERACTION.of(self.kind)(self, loads) + holes.rupture_interaction(self, loads)
        return checks + self._stiffener_checks(loads) if self.member.web.stiffener else checks

    def findings(self, loads: Loads) -> Findings:
        Cb = self.moment_gradient(loads.moment_diagram)
        return Findings(
            not_checked=findings.not_checked(self.member),
            warnings=findings.warnings(self.member, self._on_end_panel(loads)),
            parameters=[
                findings.as_applied(self.gradient_parameter(loads, Cb), self.member, loads),
                *findings.parameters(self.member, loads),
            ],
            classification=findings.classification(self._elements(loads), loads),
        )

    def _elements(self, loads: Loads) -> list[ElementClass]:
        """The classes of the elements under each action that has a rule."""
        elements: list[ElementClass] = []
        with suppress(OutOfScope):
            elements += self._compression_beside(loads).cross_section.elements
        with suppress(OutOfScope):
            elements += self._flexure("moment_major", loads.hogging, loads.moment_diagram).elements
        with suppress(OutOfScope):
            elements += self._flexure("moment_minor", loads.moment_minor < 0).elements
        return elements
