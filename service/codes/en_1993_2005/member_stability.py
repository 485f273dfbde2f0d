"""6.3 for one member: buckling as a column and as a beam, and the two together."""

from collections.abc import Callable

from service.codes.base.checks import Check, LimitState
from service.codes.base.effective_section import State
from service.codes.base.member import Lengths, Member, solid_section
from service.codes.base.memory import kept
from service.codes.base.rules import MemberRules
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005 import beam_column
from service.codes.en_1993_2005.angle_section import AngleSection
from service.codes.en_1993_2005.angle_struts import pair_modes, single_angle_modes
from service.codes.en_1993_2005.buckling import BucklingMode, Curves, buckling_curves, buckling_modes
from service.codes.en_1993_2005.equivalent_moment import LEAST_CM, equivalent_moment
from service.codes.en_1993_2005.lateral import (
    can_be_ignored,
    major_lateral_buckling,
    minor_lateral_buckling,
)
from service.codes.en_1993_2005.moment_gradient import UNIFORM, Gradient, gradient_of, uniform_gradient
from service.codes.en_1993_2005.section import (
    DesignSection,
    design_section_of,
    major_state,
    moment_resistance,
)
from service.codes.en_1993_2005.stiffened.section import StiffenedDesign
from service.codes.en_1993_2005.tension import require_whole_connection
from service.columns import max
from service.errors import OutOfScope
from service.loads import Loads
from service.mechanics.stiffened_section import StiffenedSection
from service.trace import Trace, cited_as
from service.units import RATIO

_STRUTS = ByShape[Callable[[DesignSection, Lengths, float, Curves], list[BucklingMode]]](
    "EN 1993-1-1 6.3.1",
    {
        ("i", "box", "rhs", "chs", "channel", "tee", "bar", "rod"): buckling_modes,
        "angle": single_angle_modes,
        "double_angle": pair_modes,
    },
)

_BRACED = "Resistance with no lateral buckling"
_braced_major = cited_as(moment_resistance, "Mb_Rd", "6.3.3(4)", _BRACED, gamma_M0="gamma_M1")
_braced_minor = cited_as(moment_resistance, "Mz_Rd", "6.3.3(4)", _BRACED, gamma_M0="gamma_M1")


def _design_of(member: Member, trace: Trace) -> DesignSection:
    section = solid_section(member)
    if isinstance(section, StiffenedSection):
        return StiffenedDesign(section, member.material, member.options, member.web, trace)
    if section.rule_kind in ("angle", "double_angle"):
        require_whole_connection(member.options)
        return design_section_of(section, member.material, member.options, trace, AngleSection)
    return design_section_of(section, member.material, member.options, trace)


class StabilityRules(MemberRules):
    """The part of `EurocodeRules` that depends on the member's lengths."""

    def __init__(self, member: Member, trace: Trace) -> None:
        super().__init__(member, trace)
        section = solid_section(member)
        if self.kind == "channel" and not section.equal_flanges:
            raise OutOfScope("section", "6.3.2 and 6.3.3 are not applied to a channel with unequal flanges.")
        self._design = _design_of(member, trace)
        self._curves = buckling_curves(self._design)
        for name in ("cm_major", "cm_minor"):
            if name in member.options.given and member.options.number(name) < LEAST_CM:
                raise OutOfScope(f"options.{name}", f"EN 1993-1-1 Table B.3 gives no factor under {LEAST_CM}.")

    @kept
    def _buckling_modes(self, class_4: bool) -> list[BucklingMode]:
        area = self._design.area(4 if class_4 else 3)
        return _STRUTS.of(self.kind)(self._design, self.member.lengths, area, self._curves)

    @kept
    def _lateral_buckling(self, state: State, modulus: float, gradient: Gradient) -> LimitState | None:
        lengths = self.member.lengths
        if state == "minor":
            return minor_lateral_buckling(self._design, max(lengths.unbraced_top, lengths.unbraced_bottom), modulus)
        hogging = state == "hogging"
        return major_lateral_buckling(self._design, hogging, lengths.unbraced(hogging), modulus, gradient)

    def _gradient(self, diagram: tuple[float, ...]) -> Gradient:
        if diagram or self.member.moment_gradient:
            return self._own_gradient(diagram)
        return uniform_gradient(self._design)

    @kept
    def _own_gradient(self, diagram: tuple[float, ...]) -> Gradient:
        return gradient_of(self._design, self.moment_gradient(diagram), diagram)

    def _equivalent_moments(self, hogging: bool, diagram: tuple[float, ...]) -> tuple[float, float]:
        """Cmy and CmLT. The diagram gives Cmy only if it spans the member, and the member does not sway."""
        options = self.member.options
        derived = self._equivalent_moment(diagram) if diagram else 1.0
        in_plane = derived if diagram and self.member.lengths.diagram_spans_member(hogging) else 1.0
        return options.optional("cm_major") or in_plane, options.optional("cm_lt") or derived

    @kept
    def _equivalent_moment(self, diagram: tuple[float, ...]) -> float:
        return equivalent_moment(diagram, self.trace.about("Moment diagram"))

    def _is_beam_column(self, loads: Loads) -> bool:
        """6.3.3 is for compression with a moment, and for two moments on a member that can buckle sideways."""
        if loads.compression:
            return bool(loads.moment_major or loads.moment_minor)
        if not (loads.moment_major and loads.moment_minor):
            return False
        return any(len(self.limit_states(action, loads)) > 1 for action in ("moment_major", "moment_minor"))

    def _member_moment(self, state: State, number: int, gradient: Gradient, trace: Trace) -> float:
        design = self._design
        modulus = design.modulus(state, number)
        lateral = self._lateral_buckling(state, modulus, gradient)
        if lateral and not can_be_ignored(design, lateral, modulus):
            return lateral.resistance
        if lateral:
            trace.given("chi_LT", "A closed section with lambda_LT up to 0.4 does not buckle", 1.0, RATIO, "6.3.2.2(4)")
        braced = _braced_minor if state == "minor" else _braced_major
        return braced(trace, modulus, design.fy, design.gamma_m1)

    def _modes_beside_bending(self, loads: Loads, number: int) -> list[BucklingMode]:
        """A pair that is only bent needs no spacing of its packs."""
        if self.kind == "double_angle" and not loads.compression:
            return buckling_modes(self._design, self.member.lengths, self._design.area(number), self._curves)
        return self._buckling_modes(number == 4)

    def _minor_axis(self, loads: Loads, number: int, modes: list[BucklingMode], trace: Trace) -> beam_column.Axis:
        """About z, on the torsional mode if that is the weaker."""
        mode = modes[-1] if modes[-1].slenderness > modes[1].slenderness else modes[1]
        n_z = beam_column.minor_axial_ratio(trace, loads.compression, mode.state.resistance)
        Mz = self._design.minor_moment(loads, number, trace)
        m_z = 0.0
        if Mz:
            m_z = beam_column.minor_ratio(trace, Mz, self._member_moment("minor", number, UNIFORM, trace))
        Cmz = self.member.options.number("cm_minor") if Mz is loads.moment_minor else 1.0  # N·eN is uniform
        return beam_column.Axis(mode.slenderness, n_z, m_z, Cmz)

    def _beam_column(self, loads: Loads, number: int) -> list[Check]:
        lengths = self.member.lengths
        is_braced = not (lengths.unbraced_top or lengths.unbraced_bottom)
        row = beam_column.ROWS.of(self.kind)
        if loads.compression and number < 3 and not row.is_listed:
            number = 3
        kind = beam_column.Kind(row, plastic=number <= 2 and row.is_listed, is_braced=is_braced)
        trace = self.trace.about("Member in compression and bending")
        shifted = trace.within("with N·eN")
        modes = self._modes_beside_bending(loads, number)
        mode = modes[0]
        factors = self._equivalent_moments(loads.hogging, loads.moment_diagram)
        n_y = beam_column.major_axial_ratio(trace, loads.compression, mode.state.resistance)
        z = self._minor_axis(loads, number, modes, trace)
        in_plane = []
        out_of_plane = []
        for My, step in zip(self._design.moments(loads, number, shifted), (trace, shifted), strict=False):
            # N·eN is uniform, so the given moment's gradient says nothing once the shift has changed its sign.
            as_given = bool(My * loads.moment_major > 0)
            gradient = self._gradient(loads.moment_diagram) if as_given else UNIFORM
            Cmy, CmLT = factors if as_given else (1.0, 1.0)
            m_y = 0.0
            if My:
                resistance = self._member_moment(major_state(My < 0), number, gradient, step)
                m_y = beam_column.major_ratio(step, My, resistance)
            y = beam_column.Axis(mode.slenderness, n_y, m_y, Cmy)
            first, second = beam_column.interactions(y, z, CmLT, kind, step)
            in_plane.append(first)
            out_of_plane.append(second)
        return [
            Check.of_sum("interaction_major", "6.3.3 (6.61)", max(0.0, *in_plane)),
            Check.of_sum("interaction_minor", "6.3.3 (6.62)", max(0.0, *out_of_plane)),
        ]
