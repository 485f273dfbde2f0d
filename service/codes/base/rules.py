"""What a code must say about a member. Single checks, selection, trusses and batches all go through this."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, ClassVar, NamedTuple

from service import columns
from service.codes.base.checks import Check, LimitState
from service.codes.base.findings import Findings, Parameter
from service.codes.base.member import Member
from service.codes.base.memory import kept
from service.codes.base.options import Options
from service.codes.base.tables import ByShape
from service.errors import OutOfScope
from service.loads import ACTIONS, Loads
from service.mechanics.moment_diagram import gradient_factor
from service.trace import Trace


class Case(NamedTuple):
    """All that a resistance may depend on besides the member: no load's size."""

    action: str
    negative: bool = False  # a hogging major moment, or a minor one that compresses the left-hand side
    diagram: tuple[float, ...] = ()


# A method of the code's `MemberRules`, or a function of them.
Rule = Callable[[Any, Case], Sequence[LimitState]]
_CASES = {name: (Case(name), Case(name, negative=True)) for name in ACTIONS}
# For a member that resists both senses alike, so that a batch need not part its rows by the sign.
EITHER_MINOR_MOMENT = Case("moment_minor")


def case_of(action: str, loads: Loads) -> Case:
    if not ACTIONS[action].has_sense:
        return _CASES[action][False]
    negative = bool(getattr(loads, action) < 0)
    if loads.moment_diagram and action == "moment_major":
        return Case(action, negative, loads.moment_diagram)
    return _CASES[action][negative]


class MemberRules(ABC):
    """One member under one code. An instance serves one request.

    `table` gives the rule for each action and shape, and its resistances are kept. `checks` and what it calls take
    numbers or columns of numbers as loads (see `service.columns`), so they must keep nothing that depends on a load.
    """

    table: ClassVar[Mapping[str, ByShape[Rule]]]

    def __init__(self, member: Member, trace: Trace) -> None:
        self.kind = member.section.rule_kind
        if self.kind not in self.shapes():
            covered = ", ".join(self.shapes())
            if self.kind == "open_box":
                message = "An open-bottomed box is covered by /girder/check only."
                raise OutOfScope("section.bottom_flange_thickness", message)
            raise OutOfScope("section", f"This code's member rules cover {covered}; not {self.kind}.")
        self.member = member
        self.trace = trace
        self.memory: dict[object, Any] = {}

    @classmethod
    @cache
    def shapes(cls) -> tuple[str, ...]:
        """The shapes that have a rule for any action."""
        return tuple({kind: None for rules in cls.table.values() for kind in rules.kinds})

    def covers(self, action: str) -> bool:
        return action in self.table and self.kind in self.table[action]

    @kept
    def states(self, case: Case) -> Sequence[LimitState]:
        """The limit states under one action alone. Raises OutOfScope, naming the clause, where there is no rule."""
        return self._rule(self.kind, case.action)(self, case)

    @classmethod
    @cache
    def _rule(cls, kind: str, action: str) -> Rule:
        field = f"loads.{action}"
        if action not in cls.table:
            raise OutOfScope(field, f"This code has no rule here for {action}.")
        return cls.table[action].of(kind, field)

    def states_alone(self, action: str, loads: Loads) -> Sequence[LimitState]:
        """The limit states behind an answer's `resistances`. A code overrides this where the loads pick the rule."""
        return self.states(case_of(action, loads))

    def limit_states(self, action: str, loads: Loads) -> Sequence[LimitState]:
        """The limit states beside the other loads. A code overrides this where one of those changes a resistance."""
        return self.states(case_of(action, loads))

    def resistance(self, action: str, loads: Loads) -> float:
        return columns.min(*[state.resistance for state in self.limit_states(action, loads)])

    def checks(self, loads: Loads) -> list[Check]:
        """Every check that these loads call for. A torque that has no rule is left to `design.torsion`."""
        checks = []
        for action in loads.acting():
            if action == "torsion" and not self.covers(action):
                continue
            demand = abs(loads.of(action))
            dimension = ACTIONS[action].dimension
            for id, clause, resistance, _ in self.limit_states(action, loads):
                checks.append(Check(id, clause, demand, resistance, demand / resistance, dimension))
        return checks + self.combined_checks(loads)

    @abstractmethod
    def combined_checks(self, loads: Loads) -> list[Check]:
        """Interactions and limits on proportions."""

    @abstractmethod
    def findings(self, loads: Loads) -> Findings:
        """Classification, warnings and what was not checked, for one load case. `loads` may be all zero."""

    @staticmethod
    def least_utilization(
        options: Options, loads: Loads, squash: float, euler: float, major: float, minor: float
    ) -> float:
        """A lower bound, from the loads over the squash load, Euler's load and the two plastic moments.

        Selection skips a section whose bound is over 1. A code that knows a tighter one makes that faster.
        """
        return max(squash, euler, major, minor)

    def quick_bounds(self) -> Sequence["MemberRules"]:
        """Cheaper rules whose utilization is never over these rules' own, the cheapest first.

        Selection tries them first. Only a code whose check is slow has any.
        """
        return ()

    def moment_gradient(self, diagram: tuple[float, ...]) -> float:
        """Cb or C1: as given, or else from the diagram, or else 1."""
        if self.member.moment_gradient:
            return self.member.moment_gradient
        return self.gradient_from(diagram) if diagram else 1.0

    def gradient_from(self, diagram: tuple[float, ...]) -> float:
        """Cb from the quarter points. A code with another formula overrides this."""
        symmetric = self.member.section.equal_flanges
        return gradient_factor(diagram, symmetric, self.trace.about("Moment diagram"))

    def gradient_parameter(self, loads: Loads, value: float) -> Parameter:
        if self.member.moment_gradient:
            return Parameter("moment_gradient", value, "given")
        return Parameter("moment_gradient", value, "derived" if loads.moment_diagram else "default")
