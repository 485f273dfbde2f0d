"""A cross-section under EN 1993: its class, and the area and moduli that the class allows."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, cast

from service import columns
from service.codes.base.checks import Check
from service.codes.base.effective_plate import EffectivePlate, ShearBuckling
from service.codes.base.effective_section import (
    EffectiveSection,
    SectionRule,
    State,
    require_shear_lag_rule,
    states_under,
)
from service.codes.base.effective_shares import Bent, losses_of
from service.codes.base.options import Options, OptionValue
from service.codes.en_1993_2005.annexes import annex_warnings
from service.codes.en_1993_2005.classification import TABLE, PlateClass, worst_class
from service.codes.en_1993_2005.classifiers import CLASSIFIERS
from service.codes.en_1993_2005.plated_remarks import SHEAR_LAG, plated_warnings, stiffener_omissions
from service.codes.en_1993_2005.plates import STRONGEST_GRADE, effective_width, epsilon
from service.codes.en_1993_2005.shear_lag import lag_factors, lagged_plastic_modulus
from service.codes.shared.plate_stresses import plates_of
from service.comparisons import exceeds
from service.errors import NotChecked, Notice, OutOfScope
from service.loads import NO_LOADS, Loads
from service.materials import Material
from service.sections.section import Section
from service.trace import NO_TRACE, Trace, formula
from service.units import RATIO, Area, Force, Length, Modulus, Moment, Stress

_CASES = {
    "compression": "in compression",
    "sagging": "in sagging",
    "hogging": "in hogging",
    "minor": "in minor-axis bending",
}
_TOGETHER = "under the loads together"
ABOVE_S460 = Notice("above_s460", "EN 1993-1-1 ends at S460. The further rules of EN 1993-1-12 are not checked.")


@formula("fyd", "EN 1993-1-5 4.6")
def design_strength(fy: Stress, gamma_M0: float) -> Stress:
    """Design yield strength."""
    return fy / gamma_M0


@formula("N_Rd", "6.2.3, 6.2.4")
def axial_resistance(A: Area, fy: Stress, gamma_M0: float) -> Force:
    """Axial resistance of the cross-section."""
    return A * fy / gamma_M0


@formula("Mc_Rd", "6.2.5")
def moment_resistance(W: Modulus, fy: Stress, gamma_M0: float) -> Moment:
    """Moment resistance of the cross-section."""
    return W * fy / gamma_M0


@formula("Mz", "6.2.9.3(2)")
def shifted_minor_moment(Mz_Ed: Moment, N: Force, eNz: Length) -> Moment:
    """Minor moment about the shifted centroid, in the sense that adds to it."""
    return abs(Mz_Ed) + N * abs(eNz)


def acting_alone(state: State, section: Section, fy: float) -> Loads:
    """The load that first yields the section in that state. A class under one action does not depend on its size."""
    properties = section.properties
    if state == "compression":
        return Loads(compression=fy * properties.area)
    if state == "minor":
        return Loads(moment_minor=fy * properties.section_modulus_minor)
    moment = fy * properties.section_modulus_major
    return Loads(moment_major=-moment if state == "hogging" else moment)


def major_state(hogging: bool) -> State:
    """The state that a major moment of this sense puts the section in."""
    return "hogging" if hogging else "sagging"


def has_direct_stress(loads: Loads) -> bool:
    """Whether an axial force or a moment acts."""
    return bool(loads.axial or loads.moment_major or loads.moment_minor)


def _is_not_class_4(section: Section, material: Material, state: State) -> bool:
    classifier = CLASSIFIERS.of(section.rule_kind)(section, material.fy, epsilon(material, NO_TRACE), NO_TRACE)
    return worst_class(classifier.classify(acting_alone(state, section, material.fy), state)) < 4


def _stress_limit(material: Material, options: Options, trace: Trace) -> float:
    return design_strength(trace, material.fy, options.number("gamma_m0"))


PLAIN_RULE = SectionRule(
    plate=effective_width,
    least_psi=-3.0,
    clause="EN 1993-1-5 4.6",
    stress_limit=_stress_limit,
    counts_in_full=_is_not_class_4,
    shear_lag=lag_factors,
    warnings=plated_warnings,
    omissions=stiffener_omissions,
)


class DesignSection:
    """A section in one steel, with the partial factors. Requests may share it, so it keeps no load or length."""

    def __init__(self, section: Section, material: Material, options: Options, trace: Trace) -> None:
        self.section = section
        self.bare = section  # without any longitudinal stiffeners
        self.shape = section.shape
        self.kind = section.rule_kind
        self.properties = section.properties
        self.material = material
        self.options = options
        self.trace = trace
        self.fy = material.fy
        self.epsilon = epsilon(material, trace)
        self.gamma_m0 = options.number("gamma_m0")
        self.gamma_m1 = options.number("gamma_m1")
        self.above_s460 = exceeds(self.fy, STRONGEST_GRADE)
        self.eta = options.optional("eta") or (1.0 if self.above_s460 else 1.2)
        self.shear_lag_length = options.optional("shear_lag_length")
        if self.shear_lag_length:
            require_shear_lag_rule(section)
        self._classifier = CLASSIFIERS.of(self.kind)(section, self.fy, self.epsilon, trace)
        self._plates: dict[State, list[PlateClass]] = {}
        self._classes: dict[State, int] = {}
        self.memory: dict[object, Any] = {}

    @cached_property
    def effective(self) -> EffectiveSection:
        """The effective section, which loses nothing to buckling in a state that is not class 4."""
        rule = replace(
            PLAIN_RULE,
            counts_in_full=lambda _, __, state: self.class_alone(state) < 4,
            shapes=(*PLAIN_RULE.shapes, "channel", "tee"),
        )
        return EffectiveSection(self.section, self.material, rule, self.trace, shear_lag_length=self.shear_lag_length)

    def lagged(self, hogging: bool) -> Bent | None:
        """The effective section under a major moment, if shear lag takes anything from it."""
        if not self.shear_lag_length:
            return None
        bent = self.effective.major(hogging)
        return bent if losses_of(bent.lags) else None

    @property
    def is_solid(self) -> bool:
        return self.kind in ("bar", "rod")

    @property
    def twists_easily(self) -> bool:
        """Whether it is made of thin plates that close no cell."""
        return not (self.shape.is_closed or self.is_solid)

    @property
    def has_centroid_shift(self) -> bool:
        """Whether compression on the effective section brings a moment N·eN with it."""
        compressed = self.effective.compression
        return bool(compressed.centroid_shift or compressed.sideways_shift)

    def plates_alone(self, state: State) -> list[PlateClass]:
        """The class of each plate that one action compresses."""
        if state not in self._plates:
            self._plates[state] = self._classifier.classify(acting_alone(state, self.section, self.fy), _CASES[state])
        return self._plates[state]

    def plates_under(self, loads: Loads) -> list[PlateClass]:
        """The class of each plate that the loads together compress."""
        return self._classifier.classify(loads, _TOGETHER)

    def class_alone(self, state: State) -> int:
        """The section's class under one action."""
        if state in self._classes:
            return self._classes[state]
        number = worst_class(self.plates_alone(state))
        if number == 4 and self._classifier.class_4_refusal:
            raise OutOfScope("section", self._classifier.class_4_refusal)
        self._classes[state] = self._shown(number, _CASES[state])
        return number

    def class_under(self, loads: Loads, best: int = 1, plates: list[PlateClass] | None = None) -> int:
        """The class under the axial force and moments together: never better than under either moment alone.

        A caller that treats the classes up to `best` alike gets `best` for them, so that their rows stay together.
        One that already has `plates_under` these loads may pass them.
        """
        major = self.class_alone(major_state(loads.hogging)) if loads.moment_major else 0
        minor = self.class_alone("minor") if loads.moment_minor else 0
        alone = max(major, minor)
        if not alone:
            return max(best, self.class_alone("compression")) if loads.compression else best
        least = max(best, alone)
        acts_alone = not (loads.compression or (major and minor))
        if acts_alone or self.class_alone("compression") <= alone:
            return least
        if plates is None:
            # The working shows every plate. Without it, only those that can change the answer are classified.
            plates = self._classifier.classify(loads, _TOGETHER, worse_than=0 if self.trace.recording else least)
        worst = self._shown(cast(int, columns.max(alone, worst_class(plates))), _TOGETHER)
        for number in range(4, least, -1):
            if worst == number:
                return number
        return least

    def _shown(self, number: int, case: str) -> int:
        if self.trace.recording:
            trace = self.trace.about(f"Classification: section {case}")
            trace.given("Class", "The worst class of its plates", number, RATIO, TABLE)
        return number

    def area(self, number: int) -> float:
        """The area that resists compression in this class."""
        return self.effective.compression.area if number == 4 else self.properties.area

    def modulus(self, state: State, number: int) -> float:
        """The section modulus that this class allows. A tee's is never the plastic one."""
        properties = self.properties
        minor = state == "minor"
        if number == 4:
            bent = self.effective.minor if minor else self.effective.major(state == "hogging")
            return bent.section_modulus
        if self.shear_lag_length and not minor and (lagged := self.lagged(state == "hogging")):
            if number == 3:
                return lagged.section_modulus
            return lagged_plastic_modulus(self.section, lagged, self.trace.about(f"Shear lag, {state}"))
        if number == 3 or self.kind == "tee":
            return properties.section_modulus_minor if minor else properties.section_modulus_major
        return properties.plastic_modulus_minor if minor else properties.plastic_modulus_major

    def moments(self, loads: Loads, number: int, trace: Trace) -> list[float]:
        """The major moments to check. Class 4 adds one with N·eN."""
        return self.effective.moments(loads, trace) if number == 4 else [loads.moment_major]

    def minor_moment(self, loads: Loads, number: int, trace: Trace) -> float:
        """The minor moment to check. Class 4 adds a channel's N·eN to it."""
        shift = self.effective.compression.sideways_shift if number == 4 and loads.compression else 0.0
        if not shift:
            return loads.moment_minor
        return shifted_minor_moment(trace, loads.moment_minor, loads.compression, shift)

    def is_stiffened(self, plate: str) -> bool:
        """Whether the plate of this name has longitudinal stiffeners."""
        return False

    @property
    def has_stiffened_flange(self) -> bool:
        return self.is_stiffened("top_flange") or self.is_stiffened("bottom_flange")

    def web_panel(self, state: State) -> EffectivePlate | None:
        """What counts of a web that has longitudinal stiffeners."""
        return None

    def stiffened_web_buckling(self, trace: Trace) -> ShearBuckling | None:
        """The shear buckling of a web that has longitudinal stiffeners."""
        return None

    def stiffener_checks(self, loads: Loads) -> list[Check]:
        """The checks of any longitudinal stiffeners themselves."""
        return []

    def omissions(self) -> list[NotChecked]:
        """What any check leaves out of the flanges and the longitudinal stiffeners."""
        items = stiffener_omissions(self.section)
        if not (self.shear_lag_length or self.kind == "chs" or self.is_solid):
            items.append(SHEAR_LAG)
        return items

    def warnings(self, loads: Loads = NO_LOADS) -> list[Notice]:
        """What holds for this steel and annex in any check, and for the plates under these loads."""
        notices = annex_warnings(self.options)
        if self.above_s460:
            notices.append(ABOVE_S460)
        if self.shear_lag_length or self.section is not self.bare:
            notices += plated_warnings(self.effective, states_under(loads))
        return notices


DesignType = Callable[[Section, Material, Options, Trace], DesignSection]


@lru_cache(maxsize=1024)
def _unrecorded(
    kind: DesignType,
    section: Section,
    material: Material,
    values: tuple[tuple[str, OptionValue], ...],
    given: frozenset[str],
) -> DesignSection:
    """`values` are all the options in force, as a code with an annex has defaults of its own."""
    return kind(section, material, Options(dict(values), given), NO_TRACE)


def design_section_of(
    section: Section, material: Material, options: Options, trace: Trace, kind: DesignType = DesignSection
) -> DesignSection:
    """Classes and effective properties depend on no length, so members without steps share them."""
    if trace.recording:
        return kind(section, material, options, trace)
    return _unrecorded(kind, section, material, tuple(options.values.items()), options.given)


def forget_sections() -> None:
    """Drop all that members share, as the benchmarks do to time a section's first check."""
    _unrecorded.cache_clear()
    plates_of.cache_clear()
