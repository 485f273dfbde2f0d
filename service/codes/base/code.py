"""A design code as the rest of the service sees it: which calculations it offers."""

from collections.abc import Callable
from dataclasses import dataclass

from service.codes.base.bays import BayRules
from service.codes.base.effective_section import SectionRule
from service.codes.base.effective_width import Plate, PlateRule
from service.codes.base.options import Option, Options
from service.codes.base.panel import PanelRule
from service.codes.base.rules import MemberRules
from service.codes.base.web import Bearing, WebBearing, WebMoment, WebProblem, WebShear
from service.errors import InvalidInput, Notice, OutOfScope
from service.materials import ElasticConstants, Material
from service.mechanics.stiffened_section import FIELD, StiffenedSection
from service.sections.elements import elements_of
from service.sections.section import AnySection, Section
from service.trace import Trace

# Takes the slenderness L/r, the material, the method and the options. Gives the failure and the design stress.
ColumnCurve = Callable[[float, Material, str | None, Options, Trace], tuple[float, float]]


@dataclass(frozen=True, eq=False)
class Code:
    id: str
    title: str
    constants: ElasticConstants
    methods: tuple[str, ...] = ()  # the first is the default
    allowable_stress: bool = False  # it has no `methods` to choose from, and takes unfactored loads
    options: tuple[Option, ...] = ()
    effective_width: PlateRule | None = None
    plate_warnings: Callable[[Plate, Material], list[Notice]] | None = None  # on that effective width
    effective_section: SectionRule | None = None
    panel_check: PanelRule | None = None
    member: type[MemberRules] | None = None
    bays: type[BayRules] | None = None  # for the design of a whole beam
    column_curve: ColumnCurve | None = None  # for a column without a section
    curve_warnings: Callable[[Options], list[Notice]] | None = None  # what that curve had to assume
    web_options: tuple[str, ...] = ()  # the options that the web routes use
    web_fields: tuple[str, ...] = ()  # the request's fields for stiffeners and bearing that it has a rule for
    web_moment: Callable[[WebProblem, Trace], WebMoment] | None = None
    web_shear: Callable[[WebProblem, Trace], WebShear] | None = None
    web_bearing: Callable[[WebProblem, Bearing, Trace], WebBearing] | None = None

    def section_warnings(self, section: Section, material: Material) -> list[Notice]:
        """`plate_warnings` for the web of an effective section."""
        if self.plate_warnings is None:
            return []
        web = next(element for element in elements_of(section.shape) if not element.horizontal)
        return self.plate_warnings(Plate("internal", web.width, web.thickness), material)

    def require_rules_for(self, section: AnySection) -> None:
        """Refuse longitudinal stiffeners, unless this code has a rule for them."""
        rule = self.effective_section
        if isinstance(section, StiffenedSection) and not (rule and rule.stiffened_plate):
            raise OutOfScope(FIELD, f"{self.id} has no rule here for longitudinal stiffeners. Use en-1993-2005.")

    def takes(self, option: str) -> bool:
        return any(known.name == option for known in self.options)

    def method(self, given: str | None) -> str | None:
        if given is None:
            return self.methods[0] if self.methods else None
        if given not in self.methods:
            choice = f"takes only {', '.join(self.methods)}" if self.methods else "has no design method to choose"
            raise InvalidInput("method", f"{self.id} {choice}.")
        return given

    def takes_factored_loads(self, method: str | None) -> bool:
        return not self.allowable_stress and self.method(method) != "asd"
