"""Factors and choices that a national annex or an office may change."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import Enum
from typing import Any, Literal

from service import bounds
from service.bounds import Bounds
from service.materials import MaterialSpec

OptionValue = float | bool | str
Origin = Literal["given", "default", "derived", "annex"]


class Scope(Enum):
    """The widest thing that one value of an option can describe."""

    OFFICE = "office"  # any member: a partial factor, or a choice of method
    MEMBER = "member"  # one member, whatever its section
    FAMILY = "family"  # one section, though the engineer may know that it is safe for others
    SECTION = "section"  # one section
    LOAD_CASE = "load case"  # one pattern of load on the member
    SECTION_AND_CASE = "section and load case"  # one section, at one length, under one pattern of load


@dataclass(frozen=True)
class Option:
    """A number if it has `bounds`, a word if it has `choices`, otherwise true or false."""

    name: str
    description: str
    _: KW_ONLY
    scope: Scope
    default: OptionValue | None = None
    bounds: Bounds | None = None
    choices: tuple[str, ...] = ()
    not_for_chords: bool = False  # it describes the ends of a web member, so a truss keeps it from its chords
    annexes: Mapping[str, Mapping[str, OptionValue]] = field(default_factory=dict, hash=False)  # defaults, by choice


# Options that several codes take mean the same in each.
NET_AREA = Option("net_area", "Area of the section less its holes.", scope=Scope.SECTION, bounds=bounds.AREA)
EQUIVALENT_MOMENT = bounds.ratio(0.2, 1)
CM_MAJOR = Option(
    "cm_major",
    "Equivalent moment factor, major axis: 1, or from `moment_diagram`.",
    scope=Scope.LOAD_CASE,
    bounds=EQUIVALENT_MOMENT,
)
CM_MINOR = Option(
    "cm_minor", "Equivalent moment factor, minor axis.", scope=Scope.LOAD_CASE, default=1.0, bounds=EQUIVALENT_MOMENT
)
CONNECTED_LEG = Option(
    "connected_leg",
    "The leg through which an angle is loaded, as a web member of a truss.",
    scope=Scope.MEMBER,
    choices=("long", "short"),
)
CONNECTOR_SPACING = Option(
    "connector_spacing",
    "Distance between the connectors or packs that join the two angles of a pair.",
    scope=Scope.MEMBER,
    bounds=bounds.LENGTH,
)
STRENGTHS = Option(
    "strengths",
    "Where a European grade's strengths come from, by 3.2.1(1): Table 3.1, unless the annex says otherwise.",
    scope=Scope.OFFICE,
    choices=("table_3_1", "product_standard"),
)


@dataclass(frozen=True)
class Options:
    """A request's options over its annex's values, and those over its code's defaults."""

    values: Mapping[str, OptionValue] = field(default_factory=dict)
    given: frozenset[str] = frozenset()
    declared: Sequence[Option] = field(default=(), compare=False)
    from_annex: frozenset[str] = frozenset()
    angle_is_chord: bool = False  # then `connected_leg` must give it no end restraint
    memory: dict[object, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    @classmethod
    def of(cls, declared: Sequence[Option], given: Mapping[str, OptionValue]) -> "Options":
        defaults = {option.name: option.default for option in declared if option.default is not None}
        national: dict[str, OptionValue] = {}
        for option in declared:
            if option.annexes and option.name in given:
                national |= option.annexes[str(given[option.name])]
        return cls(
            values={**defaults, **national, **given},
            given=frozenset(given),
            declared=declared,
            from_annex=frozenset(national),
        )

    def origin(self, name: str) -> Origin:
        if name in self.given:
            return "given"
        return "annex" if name in self.from_annex else "default"

    def steel(self, material: MaterialSpec) -> MaterialSpec:
        """The material, with its grade's strengths from the table that these options call for."""
        if self.values.get(STRENGTHS.name) == "product_standard":
            return material.by_product_standard()
        return material

    def for_chords(self) -> "Options":
        """These options, less those that describe a web member's ends."""
        dropped = {option.name for option in self.declared if option.not_for_chords}
        values = {name: value for name, value in self.values.items() if name not in dropped}
        return replace(self, values=values, given=self.given - dropped, angle_is_chord=CONNECTED_LEG.name in values)

    def given_in(self, *scopes: Scope) -> list[str]:
        """The options of these scopes that the request sets to something other than zero."""
        return [o.name for o in self.declared if o.name in self.given and o.scope in scopes and self.values[o.name]]

    def number(self, name: str) -> float:
        return float(self.values[name])

    def optional(self, name: str) -> float | None:
        return float(self.values[name]) if name in self.values else None

    def flag(self, name: str) -> bool:
        return bool(self.values.get(name))

    def choice(self, name: str) -> str:
        """The word chosen, or "" if there is none."""
        return str(self.values.get(name, ""))
