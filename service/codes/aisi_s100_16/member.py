"""Cold-formed columns, beams and beam-columns by the Direct Strength Method."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from math import inf
from typing import ClassVar, Literal, NamedTuple

from service import columns
from service.codes.aisi_s100_16 import direct_strength as dsm
from service.codes.aisi_s100_16 import safety_factors as factors
from service.codes.aisi_s100_16 import strengths
from service.codes.aisi_s100_16.ceilings import elastic_ceilings, no_ceilings
from service.codes.aisi_s100_16.direct_strength import clause
from service.codes.aisi_s100_16.elastic_buckling import ElasticLoads, elastic_loads, solved_sign
from service.codes.aisi_s100_16.global_buckling import (
    Bending,
    elastic_beam_stress,
    elastic_column_stress,
    extreme_moduli,
    flexural_stress,
    is_symmetric,
)
from service.codes.aisi_s100_16.shear import NOMINAL_SHEAR
from service.codes.base.checks import Check, LimitState
from service.codes.base.effective_width import require_steel
from service.codes.base.findings import Findings, Parameter
from service.codes.base.member import Member, net_area, solid_section
from service.codes.base.memory import kept
from service.codes.base.options import NET_AREA, Option, Options, Scope
from service.codes.base.rules import Case, MemberRules, Rule, case_of
from service.codes.base.tables import ByShape
from service.codes.shared.american import Factors
from service.comparisons import exceeds
from service.errors import NotChecked, Notice, OutOfScope
from service.loads import MOMENTS, Loads
from service.materials import Material
from service.mechanics.finite_strip.folds import plates
from service.mechanics.moment_diagram import gradient_factor
from service.mechanics.section_buckling import is_z, restraint_notice
from service.sections.shapes import Chs, Rhs
from service.sections.thin_shapes import Walls
from service.trace import NO_TRACE, Trace
from service.units import INCH

RESTRAINED_BENDING = Option(
    "restrained_bending",
    "Whether bracing holds the bending of a section with inclined principal axes in its plane. "
    "True for a Z, otherwise false.",
    scope=Scope.MEMBER,
)
OPTIONS = (NET_AREA, RESTRAINED_BENDING)

_SHAPES = ("lipped_channel", "lipped_z", "walls", "rhs")
_THICKEST = 1 * INCH
_SHEAR_WITH = {"moment_major": "shear_major", "moment_minor": "shear_minor"}
_TITLES = {
    "compression": "Compression",
    "tension": "Tension",
    "moment_major": "Major-axis bending",
    "moment_minor": "Minor-axis bending",
    "shear_major": "Shear along the depth",
    "shear_minor": "Shear along the width",
}


class _Beam(NamedTuple):
    """What one sense of one moment gives, whatever the bracing."""

    Sf: float
    Sft: float
    My: float
    elastic: ElasticLoads


def column_curve(
    slenderness: float, material: Material, method: str | None, options: Options, trace: Trace
) -> tuple[float, float]:
    """E2 alone: without a section there is no local or distortional buckling to count."""
    Fcre = flexural_stress(trace, material.elastic_modulus, slenderness) if slenderness else inf
    Fn = dsm.column_stress(material.fy, Fcre, trace)
    return Fn, factors.COLUMN.stress(Fn, method)


class DirectStrengthRules(MemberRules):
    """Chapters D to H, with the elastic buckling loads from a finite strip analysis."""

    def __init__(self, member: Member, trace: Trace, elastic: Callable[..., ElasticLoads] = elastic_loads) -> None:
        super().__init__(member, trace)
        self._elastic_loads = elastic
        self.section = solid_section(member)
        self.shape = self.section.shape
        self.material = member.material
        require_steel(self.material, "AISI S100-16")
        if isinstance(self.shape, Rhs | Chs) and self.shape.finish == "hot":
            raise OutOfScope("section", "AISI S100-16 covers cold-formed steel, and this tube is hot-finished.")
        if exceeds(self.shape.max_thickness, _THICKEST):
            raise OutOfScope("section", f"{clause('A1.1')} covers steel up to 1 in (25.4 mm) thick.")
        self.Fy = self.material.fy
        self.net_area = net_area(member)
        self.restraint_given = RESTRAINED_BENDING.name in member.options.given
        self.restrained = member.options.flag(RESTRAINED_BENDING.name) if self.restraint_given else is_z(self.shape)

    def quick_bounds(self) -> list[MemberRules]:
        """With global buckling alone, and then with ceilings in place of the local and distortional loads."""
        return [DirectStrengthRules(self.member, NO_TRACE, each) for each in (no_ceilings, elastic_ceilings)]

    def _tension(self, case: Case) -> list[LimitState]:
        trace = self.trace.about(_TITLES[case.action])
        method = self.member.method
        Ag = self.section.properties.area
        Fu = self.material.ultimate_strength
        Tn = strengths.tension_yield(trace, Ag, self.Fy)
        states = [factors.TENSION_YIELD.force("tension_yield", clause("D2"), Tn, method, trace)]
        if Fu:
            Tn = strengths.tension_rupture(trace, self.net_area or Ag, Fu)
            states.append(factors.TENSION_RUPTURE.force("tension_rupture", clause("D3"), Tn, method, trace))
        return states

    def _compression(self, case: Case) -> list[LimitState]:
        trace = self.trace.about(_TITLES[case.action])
        properties = self.section.properties
        elastic = self._elastic(case)
        Fcre = elastic_column_stress(properties, self.material, self.member.lengths, trace)
        Pne = strengths.column_global(trace, properties.area, dsm.column_stress(self.Fy, Fcre, trace))
        elastic.record(case.action, trace)
        nominal = [("global", "E2", Pne)]
        if elastic.local:
            nominal.append(("local", "E3.2", dsm.column_local(Pne, elastic.local, trace)))
        if elastic.distortional:
            Py = strengths.squash_load(trace, properties.area, self.Fy)
            nominal.append(("distortional", "E4", dsm.column_distortional(Py, elastic.distortional, trace)))
        column = self._factors(case.action, factors.COLUMN)
        method = self.member.method
        return [column.force(f"compression_{mode}", clause(number), Pn, method, trace) for mode, number, Pn in nominal]

    def _bending(self, case: Case) -> list[LimitState]:
        trace = self.trace.about(_TITLES[case.action])
        lengths = self.member.lengths
        if case.action == "moment_major":
            Cb = self.moment_gradient(case.diagram)
            length = lengths.unbraced(hogging=case.negative)
        else:  # it is the major axis that bends sideways
            Cb = 1.0
            length = max(lengths.major, lengths.torsional) if lengths.torsional else 0.0
        Sf, _, My, elastic = self._beam(case.action, case.negative)
        Fcre = elastic_beam_stress(self.section, self.material, self._sense(case), length, Cb, Sf, trace)
        Mne = strengths.beam_global(trace, Sf, dsm.beam_stress(self.Fy, Fcre, trace), My)
        nominal = [("global", "F2.1", Mne)]
        if elastic.local:
            nominal.append(("local", "F3.2", dsm.beam_local(Mne, elastic.local, trace)))
        if elastic.distortional:
            nominal.append(("distortional", "F4", dsm.beam_distortional(My, elastic.distortional, trace)))
        beam = self._factors(case.action, factors.BEAM)
        method = self.member.method
        return [beam.moment(f"{case.action}_{mode}", clause(number), Mn, method, trace) for mode, number, Mn in nominal]

    def _shear(self, case: Case) -> list[LimitState]:
        trace = self.trace.about(_TITLES[case.action])
        Vn = NOMINAL_SHEAR.of(self.kind)(self.shape, self.material, case.action, trace)
        shear = self._factors(case.action, factors.SHEAR)
        return [shear.force(case.action, clause("G2.1"), Vn, self.member.method, trace)]

    table: ClassVar = {
        "compression": ByShape[Rule](clause("Chapter E"), {_SHAPES: _compression}),
        "tension": ByShape[Rule](clause("Chapter D"), {_SHAPES: _tension}),
        "moment_major": ByShape[Rule](clause("Chapter F"), {_SHAPES: _bending}),
        "moment_minor": ByShape[Rule](clause("Chapter F"), {_SHAPES: _bending}),
        "shear_major": ByShape[Rule](clause("G2.1"), {NOMINAL_SHEAR.kinds: _shear}),
        "shear_minor": ByShape[Rule](clause("G2.1"), {NOMINAL_SHEAR.kinds: _shear}),
    }

    def gradient_from(self, diagram: tuple[float, ...]) -> float:
        """Cb from the quarter points. The walls, not the shape's name, say whether the section is symmetric."""
        return gradient_factor(diagram, self._is_symmetric(), self.trace.about(_TITLES["moment_major"]))

    def combined_checks(self, loads: Loads) -> list[Check]:
        trace = self.trace.about("Combined actions")
        moments = [action for action in MOMENTS if loads.of(action)]
        checks = []
        if len(moments) == 2 or (moments and loads.axial):
            checks.append(self._interaction(loads, trace))
        for action in moments:
            shear = _SHEAR_WITH[action]
            if loads.of(shear):
                Malo = self._braced_strength("H2", action, case_of(action, loads).negative)
                Va = self.resistance(shear, loads)
                total = strengths.bending_with_shear(trace, abs(loads.of(action)), Malo, abs(loads.of(shear)), Va)
                checks.append(Check.of_sum(f"bending_and_{shear}", clause("H2"), total))
        return checks

    def _interaction(self, loads: Loads, trace: Trace) -> Check:
        """H1: axial force with bending, or bending about both axes."""
        Mx = self._ratio("moment_major", loads)
        My = self._ratio("moment_minor", loads)
        if not loads.tension:
            total = strengths.compression_sum(trace, self._ratio("compression", loads), Mx, My)
            return Check.of_sum("interaction", clause("H1.2"), total)
        T = self._ratio("tension", loads)
        Mxt = self._tension_fibre_ratio("moment_major", loads)
        Myt = self._tension_fibre_ratio("moment_minor", loads)
        total = columns.max(strengths.tension_sum(trace, T, Mxt, Myt), strengths.relieved_sum(trace, T, Mx, My))
        return Check.of_sum("interaction", clause("H1.1"), total)

    def findings(self, loads: Loads) -> Findings:
        actions = [action for action in loads.acting() if self.covers(action)] or list(self.table)
        bends = any(action in MOMENTS for action in actions)
        warnings: list[Notice] = []
        for action in actions:
            if action == "compression" or action in MOMENTS:
                # An action that is out of scope is listed as not checked, with its reason.
                with suppress(OutOfScope):
                    warnings += self._elastic(case_of(action, loads)).warnings
        missed = {reason: None for action in actions if action != "tension" for reason in self._limits_missed(action)}
        if missed:
            message = f"Not within the limits of Table B4.1-1 ({'; '.join(missed)}), so φ = 0.80 and Ω = 2.00 apply."
            warnings.append(Notice("rational_analysis_factors", message))
        if loads.compression and (loads.moment_major or loads.moment_minor):
            message = "The moments must include second-order effects (C1): they are not amplified here."
            warnings.append(Notice("second_order_moments", message))
        if "tension" in actions and self.material.ultimate_strength and not self.net_area:
            warnings.append(
                Notice("gross_area_used", "Rupture is checked on the gross area: give `net_area` for holes.")
            )
        parameters = []
        if "moment_major" in actions:
            parameters.append(self.gradient_parameter(loads, self.moment_gradient(loads.moment_diagram)))
        if bends and self.section.properties.product_of_inertia:
            origin: Literal["given", "default"] = "given" if self.restraint_given else "default"
            parameters.append(Parameter(RESTRAINED_BENDING.name, self.restrained, origin))
            if not self.restraint_given:
                warnings.append(restraint_notice(self.restrained, "options.restrained_bending"))
        return Findings(self._not_checked(actions, bends), warnings, parameters)

    def _not_checked(self, actions: Sequence[str], bends: bool) -> list[NotChecked]:
        skipped = []
        if "tension" in actions and not self.material.ultimate_strength:
            skipped.append(NotChecked("tension_rupture", f"{clause('D3')} needs an ultimate strength."))
        if bends or "shear_major" in actions or "shear_minor" in actions:
            skipped.append(NotChecked("web_crippling", f"{clause('G5 and H3')} need the bearings and their forces."))
        if self.net_area and actions != ["tension"]:
            skipped.append(NotChecked("holes", "`net_area` is used in tension only. Buckling assumes no holes."))
        if "compression" in actions and isinstance(self.shape, Walls) and len(plates(self.shape.layout)) == 2:
            reason = f"{clause('H1.2')} adds a moment of P L / 1000 to a slender plain angle: give it as a load."
            skipped.append(NotChecked("angle_eccentricity", reason))
        return skipped

    @kept
    def _beam(self, action: str, negative: bool) -> _Beam:
        case = Case(action, negative)
        trace = self.trace.about(_TITLES[action])
        Sf, Sft = extreme_moduli(self.section, self._sense(case), trace)
        My = strengths.yield_moment(trace, Sf, Sft, self.Fy)
        elastic = self._elastic(case)
        elastic.record(action, trace)
        return _Beam(Sf, Sft, My, elastic)

    @kept
    def _braced_strength(self, number: str, action: str, negative: bool) -> float:
        """The available moment in a sum of Chapter H: at the stretched fibre (H1.1), or for local buckling (H2)."""
        trace = self.trace.about(f"{_TITLES[action]}, for {number}")
        _, Sft, My, elastic = self._beam(action, negative)
        if number == "H1.1":
            nominal = strengths.tension_fibre_moment(trace, Sft, self.Fy)
        elif elastic.local:
            nominal = dsm.beam_local(My, elastic.local, trace)
        else:
            nominal = My
        return self._factors(action, factors.BEAM).moment("", number, nominal, self.member.method, trace).resistance

    def _ratio(self, action: str, loads: Loads) -> float:
        load = loads.of(action)
        return abs(load) / self.resistance(action, loads) if load else 0.0

    def _tension_fibre_ratio(self, action: str, loads: Loads) -> float:
        load = loads.of(action)
        return abs(load) / self._braced_strength("H1.1", action, case_of(action, loads).negative) if load else 0.0

    def _sense(self, case: Case) -> Bending:
        return Bending(case.action, sign=-1 if case.negative else 1, restrained=self.restrained)

    def _elastic(self, case: Case) -> ElasticLoads:
        sign = solved_sign(self.shape, case.action, case.negative)
        return self._elastic_loads(self.shape, self.material, case.action, sign, self.restrained)

    @kept
    def _is_symmetric(self) -> bool:
        return is_symmetric(self.section)

    @kept
    def _limits_missed(self, action: str) -> list[str]:
        return factors.limits_missed(self.shape, self.Fy, action)

    def _factors(self, action: str, usual: Factors) -> Factors:
        return factors.RATIONAL_ANALYSIS if self._limits_missed(action) else usual
