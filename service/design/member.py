"""The full account of a member under any code."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import NamedTuple

from service.codes.base.checks import Check
from service.codes.base.code import Code
from service.codes.base.findings import Classification, Parameter, Required
from service.codes.base.member import Lengths, Member, Web
from service.codes.base.options import Options
from service.codes.base.rules import MemberRules
from service.design.cross_check import CrossCheck
from service.design.moment_cases import moment_cases
from service.design.parameters import length_parameters, option_parameters, strength_parameters, web_parameters
from service.design.torsion import torsion_omissions, unchecked_torque
from service.design.verdict import load_checks, load_remarks, verdict_on
from service.errors import NotChecked, Notice, OutOfScope
from service.loads import ACTIONS, NO_LOADS, Loads
from service.materials import Material, MaterialSpec
from service.sections.lookup import section_notices
from service.sections.section import AnySection, Listing
from service.trace import NO_TRACE, Trace


@dataclass(frozen=True, slots=True)
class MemberSpec:
    """All that a check needs but the section and the loads."""

    code: Code
    material: MaterialSpec
    lengths: Lengths
    options: Options
    method: str | None = None
    moment_gradient: float | None = None
    web: Web = field(default_factory=Web)

    def material_at(self, thickness: float) -> Material:
        """The steel of a part of this thickness, under the code and its annex."""
        return self.options.steel(self.material).resolve(thickness, self.code.constants)

    def rules_for(self, section: AnySection, trace: Trace = NO_TRACE) -> MemberRules:
        assert self.code.member is not None
        self.code.require_rules_for(section)
        material = self.material_at(section.max_thickness)
        member = Member(section, material, self.lengths, self.moment_gradient, self.web, self.method, self.options)
        return self.code.member(member, trace)


@dataclass(slots=True)  # not frozen, which would make it several times as slow to build
class MemberCheck:
    member: Member
    loads: Loads
    code: str
    passed: bool | None
    utilization: float | None
    governing: str | None
    resistances: Mapping[str, float | None]
    checks: Sequence[Check]
    classification: Classification | None
    required: Required | None
    zone: str | None
    parameters: Sequence[Parameter]
    not_checked: Sequence[NotChecked]
    warnings: Sequence[Notice]
    cross_check: CrossCheck | None = None

    @property
    def method(self) -> str | None:
        return self.member.method

    @property
    def material(self) -> Material:
        return self.member.material

    @property
    def section(self) -> Listing | None:
        return self.member.section.listing


_resistance_of = attrgetter("resistance")


class _EachAction(NamedTuple):
    """What a member resists of each action alone. `unloaded` are the checks of those that do not act."""

    resistances: dict[str, float | None]
    unloaded: list[Check]
    not_checked: list[NotChecked]


def _each_action(rules: MemberRules, loads: Loads) -> _EachAction:
    found = _EachAction(resistances={}, unloaded=[], not_checked=[])
    acting = loads.acting()
    for action in ACTIONS:
        if action == "torsion" and not rules.covers(action):
            continue
        try:
            states = rules.states_alone(action, loads)
        except OutOfScope as refusal:
            if action in acting:
                raise
            found.resistances[action] = None
            found.not_checked.append(NotChecked(action, refusal.message))
            continue
        found.resistances[action] = min(map(_resistance_of, states))
        if action not in acting:
            dimension = ACTIONS[action].dimension
            for id, clause, resistance, _ in states:
                found.unloaded.append(Check(id, clause, 0.0, resistance, 0.0, dimension))
    return found


def check_member(spec: MemberSpec, section: AnySection, loads: Loads | None, trace: Trace = NO_TRACE) -> MemberCheck:
    """Every limit state of a member. Without loads there are resistances but no verdict."""
    rules = spec.rules_for(section, trace)
    is_loaded = loads is not None
    loads = loads or NO_LOADS
    leading = moment_cases(rules.member, loads)[0]
    alone = _each_action(rules, leading)
    checks = load_checks(rules, loads)
    outcome = verdict_on(checks, unchecked_torque(rules, loads))
    findings = load_remarks(rules, loads)
    warnings = [*findings.warnings, *section_notices(section, spec.material)]
    if outcome.unchecked:
        warnings.append(Notice("torsion_not_checked", outcome.unchecked))
    return MemberCheck(
        member=rules.member,
        loads=leading,
        code=spec.code.id,
        passed=outcome.passed if is_loaded else None,
        utilization=outcome.utilization if is_loaded else None,
        governing=outcome.governing if is_loaded else None,
        resistances=alone.resistances,
        checks=checks + alone.unloaded,
        classification=findings.classification,
        required=findings.required,
        zone=findings.zone,
        parameters=[
            *length_parameters(spec.lengths, leading.hogging),
            *findings.parameters,
            *option_parameters(spec.code, spec.options),
            *strength_parameters(spec.options, spec.material, rules.member.material),
            *web_parameters(spec.web),
        ],
        not_checked=[*alone.not_checked, *torsion_omissions(rules, loads), *findings.not_checked],
        warnings=warnings,
    )
