"""6.2.4 and 6.2.5: what the cross-section resists of one action alone, in that action's own class."""

from service.codes.base.checks import LimitState
from service.codes.base.effective_section import State
from service.codes.base.memory import kept
from service.codes.en_1993_2005.section import DesignSection, axial_resistance, moment_resistance


@kept
def compression_alone(design: DesignSection) -> LimitState:
    """Nc,Rd, on the effective area in class 4."""
    area = design.area(design.class_alone("compression"))
    resistance = axial_resistance(design.trace.about("Compression"), area, design.fy, design.gamma_m0)
    return LimitState("compression", "6.2.4", resistance, resistance * design.gamma_m0)


@kept
def bending_alone(design: DesignSection, state: State) -> tuple[float, LimitState]:
    """The section modulus that the class allows, and Mc,Rd."""
    axis = "minor" if state == "minor" else "major"
    modulus = design.modulus(state, design.class_alone(state))
    resistance = moment_resistance(design.trace.about(f"Bending, {axis} axis"), modulus, design.fy, design.gamma_m0)
    return modulus, LimitState(f"bending_{axis}", "6.2.5", resistance, resistance * design.gamma_m0)
