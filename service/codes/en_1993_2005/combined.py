"""6.2.9: the cross-section under an axial force and moments, on what shear leaves of it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from service.codes.base.checks import Check
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005.plastic_interaction import (
    PLASTIC,
    Bending,
    box_interaction,
    i_interaction,
    moment_ratios,
    rhs_interaction,
    ring_interaction,
)
from service.codes.en_1993_2005.section import DesignSection, axial_resistance, major_state, moment_resistance
from service.codes.en_1993_2005.shear_reduction import WHOLE, Remaining
from service.codes.shared.plate_stresses import is_symmetric_in_depth
from service.columns import in_any_row, max, sqrt, where
from service.comparisons import at_least
from service.loads import Loads
from service.sections.shapes import Box
from service.trace import Trace, cited_as, formula
from service.units import Force, Moment

_HEADING = "Cross-section under combined actions"


class Interaction(NamedTuple):
    """6.2.9 for one shape. `plastic` is 6.2.9.1's formula, and `added` the sum that serves where that does not.

    A shape with no such formula takes the sum of (6.2), with each moment on its own class.
    """

    plastic: Callable[[DesignSection, float, Bending, Remaining, Trace], float] | None
    added: Callable[[Trace, float, float, float], float]
    fits_plastic: Callable[[Any], bool]


@formula("N_V_Rd", "6.2.10(3)")
def axial_beside_shear(k_N: float, N_Rd: Force) -> Force:
    """Axial resistance beside the shear."""
    return k_N * N_Rd


@formula("My_Rd", "6.2.8(3)")
def major_beside_shear(k_y: float, My_Rd: Moment) -> Moment:
    """Moment resistance beside the shear."""
    return k_y * My_Rd


@formula("n", PLASTIC)
def axial_ratio(N: Force, N_Rd: Force) -> float:
    """Axial ratio."""
    return N / N_Rd


@formula("u", "(6.2), (6.42), (6.44)")
def linear_sum(n: float, m_y: float, m_z: float) -> float:
    """Sum of the ratios."""
    return n + m_y + m_z


@formula("u", "(6.42)")
def ring_sum(n: float, m_y: float, m_z: float) -> float:
    """Sum of the axial ratio and the resultant moment's."""
    return n + sqrt(m_y**2 + m_z**2)


_major_resistance = cited_as(moment_resistance, "My_Rd", "6.2.5", W="Wy")
_minor_resistance = cited_as(moment_resistance, "Mz_Rd", "6.2.5", W="Wz")
_minor_beside_shear = cited_as(major_beside_shear, "Mz_Rd", "6.2.8(3)", k_y="k_z", My_Rd="Mz_Rd")
_sheared_axial_ratio = cited_as(axial_ratio, "n", PLASTIC, N_Rd="N_V_Rd")
_elastic_usage = cited_as(linear_sum, "eta_1", "EN 1993-1-5 4.6", "Largest direct stress over the design strength")


def _is_plain_box(shape: Box) -> bool:
    return is_symmetric_in_depth(shape) and shape.top_flange_width == shape.width


INTERACTIONS = ByShape[Interaction](
    "EN 1993-1-1 6.2.9",
    {
        "i": Interaction(i_interaction, linear_sum, fits_plastic=is_symmetric_in_depth),
        "box": Interaction(box_interaction, linear_sum, fits_plastic=_is_plain_box),
        "rhs": Interaction(rhs_interaction, linear_sum, fits_plastic=is_symmetric_in_depth),
        "chs": Interaction(ring_interaction, ring_sum, fits_plastic=is_symmetric_in_depth),
        ("channel", "tee", "double_angle", "bar"): Interaction(None, linear_sum, fits_plastic=lambda _: False),
        "rod": Interaction(None, ring_sum, fits_plastic=lambda _: False),
    },
)


def fits_plastic_formulas(design: DesignSection) -> bool:
    """6.2.9.1 is written for doubly symmetric sections, and does not cover a box's overhangs."""
    return INTERACTIONS.of(design.kind).fits_plastic(design.shape)


def _axial_ratio(design: DesignSection, loads: Loads, number: int, left: Remaining, trace: Trace) -> float:
    if loads.compression:
        force = loads.compression
        area = design.area(number)
    elif loads.tension:
        force = loads.tension
        area = design.properties.area
    else:
        return 0.0
    resistance = axial_resistance(trace, area, design.fy, design.gamma_m0)
    if left is WHOLE:
        return axial_ratio(trace, force, resistance)
    return _sheared_axial_ratio(trace, force, axial_beside_shear(trace, left.axial, resistance))


def _bending(design: DesignSection, My: float, Mz: float, number: int | None, left: Remaining, trace: Trace) -> Bending:
    """Without a class `number`, each moment takes its own."""
    My_Rd = 0.0
    Mz_Rd = 0.0
    if My:
        state = major_state(My < 0)
        My_Rd = _major_resistance(
            trace, design.modulus(state, number or design.class_alone(state)), design.fy, design.gamma_m0
        )
        if left is not WHOLE:
            My_Rd = major_beside_shear(trace, left.major, My_Rd)
    if Mz:
        modulus = design.modulus("minor", number or design.class_alone("minor"))
        Mz_Rd = _minor_resistance(trace, modulus, design.fy, design.gamma_m0)
        if left is not WHOLE:
            Mz_Rd = _minor_beside_shear(trace, left.minor, Mz_Rd)
    return Bending(My=My, Mz=Mz, My_Rd=My_Rd, Mz_Rd=Mz_Rd)


def _clause(loads: Loads, number: int, left: Remaining) -> str:
    if left is not WHOLE:
        return "6.2.10" if loads.axial else "6.2.8"
    return {1: PLASTIC, 2: PLASTIC, 3: "6.2.9.2", 4: "6.2.9.3"}[number]


def section_check(design: DesignSection, loads: Loads, number: int, left: Remaining) -> Check:
    """Axial force and moments on what shear leaves of the section."""
    rule = INTERACTIONS.of(design.kind)
    trace = design.trace.about(_HEADING)
    plastic = rule.plastic if number <= 2 and loads.interact else None
    if plastic and not rule.fits_plastic(design.shape):
        plastic = None
        number = 3  # 6.2.9.1 has no formula for these, so add the stresses
    n = _axial_ratio(design, loads, number, left, trace)
    Mz = design.minor_moment(loads, number, trace)
    totals = []
    for My in design.moments(loads, number, trace):
        bending = _bending(design, My, Mz, number if rule.plastic else None, left, trace)
        if plastic and not at_least(n, 1):
            totals.append(plastic(design, n, bending, left, trace))
        else:
            m_y, m_z = moment_ratios(bending, trace)
            totals.append(rule.added(trace, n, m_y, m_z))
    clause = "6.2.1(7)" if rule.plastic is None and left is WHOLE else _clause(loads, number, left)
    return Check.of_sum("section_interaction", clause, max(*totals))


def axial_with_shear_checks(design: DesignSection, loads: Loads, number: int, left: Remaining) -> list[Check]:
    """6.2.10 for the axial force itself. The plastic formulas give only the moments' use of what that force leaves."""
    is_plastic = number <= 2 and fits_plastic_formulas(design)
    is_weakened = left.axial < 1
    if not (is_plastic and in_any_row(is_weakened) and loads.interact):
        return []
    n = _axial_ratio(design, loads, number, left, design.trace.about(_HEADING))
    return [Check.of_sum("axial_with_shear", "6.2.10", where(is_weakened, n, 0.0))]


def _usage(
    design: DesignSection, loads: Loads, number: int, added: Callable[[Trace, float, float, float], float], trace: Trace
) -> float:
    n = _axial_ratio(design, loads, number, WHOLE, trace)
    Mz = design.minor_moment(loads, number, trace)
    usages = []
    for My in design.moments(loads, number, trace):
        m_y, m_z = moment_ratios(_bending(design, My, Mz, number, WHOLE, trace), trace)
        usages.append(added(trace, n, m_y, m_z))
    return max(*usages)


def elastic_usage(design: DesignSection, loads: Loads, trace: Trace) -> float:
    """eta 1 of EN 1993-1-5 4.6."""
    return _usage(design, loads, design.class_under(loads, best=3), _elastic_usage, trace)


def linear_usage(design: DesignSection, loads: Loads, trace: Trace) -> float:
    """The sum of (6.2), on the resistances that the section's class allows."""
    return _usage(design, loads, design.class_under(loads, best=2), INTERACTIONS.of(design.kind).added, trace)
