"""The moment and shear routes under EN 1993."""

from service.codes.base.findings import Parameter
from service.codes.base.web import LATERAL_BUCKLING, WebMoment, WebProblem, WebShear
from service.codes.en_1993_2005.classification import class_number, internal_limits
from service.codes.en_1993_2005.girder import FlangesAndWebs
from service.codes.en_1993_2005.section import DesignSection, major_state, moment_resistance
from service.codes.en_1993_2005.shear import Shear, tension_field_notices
from service.codes.en_1993_2005.shear_interaction import shear_buckling_checks
from service.codes.en_1993_2005.stiffened.section import StiffenedDesign
from service.codes.en_1993_2005.stiffened.transverse import stiffener_warnings, with_web_stiffeners
from service.codes.shared.plate_stresses import bending_case, web_stresses
from service.errors import NotChecked, Notice, OutOfScope
from service.mechanics.plates import buckling_stress
from service.mechanics.stiffened_section import StiffenedSection
from service.trace import Trace, cited_as

_STIFFENERS = NotChecked("stiffeners", "Stiffeners and end posts (section 9) are left out.")
_critical_shear = cited_as(buckling_stress, "tau_cr", "EN 1993-1-5 (5.4)", "Elastic shear buckling stress")


def design_section(problem: WebProblem, trace: Trace, *kinds: str) -> DesignSection:
    """The problem's section, which must be of one steel and one of these shapes."""
    problem.require_shape("This rule of EN 1993", *kinds)
    problem.require_one_steel()
    if isinstance(problem.section, StiffenedSection):
        return StiffenedDesign(problem.section, problem.material, problem.options, problem.web, trace)
    return DesignSection(problem.section, problem.material, problem.options, trace)


def web_moment(problem: WebProblem, trace: Trace) -> WebMoment:
    """The braced section's resistance. The classification is the web's, and the flange's is warned of if worse."""
    design = design_section(problem, trace, "i", "box", "rhs")
    loads = problem.loads
    web = web_stresses(design.bare, design.fy, loads, trace.about("Web class"))
    limits = internal_limits(web.alpha, web.psi, design.epsilon, trace.about("Web class"))
    case = bending_case(problem.section, design.fy, loads)
    if design.section is design.bare:
        web_class = class_number(web.slenderness, limits)
    else:
        web_class = max([3, *(plate.number for plate in design.plates_under(case) if plate.name.endswith("web"))])
    number = max(web_class, design.class_under(case))
    limit = FlangesAndWebs(design, loads.hogging).flange_induced_buckling(number)
    if not limit.passed:
        message = f"hw/tw is {limit.demand:.4g}, over the limit of {limit.resistance:.4g} in EN 1993-1-5 section 8."
        raise OutOfScope("section", message)
    modulus = design.modulus(major_state(loads.hogging), number)
    resistance = moment_resistance(trace.about("Moment"), modulus, design.fy, design.gamma_m0)
    warnings = design.warnings(case)
    if number > web_class:
        warnings.append(
            Notice("flange_governs_class", f"The flange puts the section in class {number}, which is used.")
        )
    return WebMoment(
        classification=f"class_{web_class}",
        slenderness=web.slenderness,
        compact_limit=limits[1],
        noncompact_limit=limits[2],
        plastic_moment=design.fy * design.properties.plastic_modulus_major,
        yield_moment=design.fy * design.properties.section_modulus_major,
        nominal_moment=design.fy * modulus,
        design_moment=resistance,
        clause="6.2.5",
        checks=design.stiffener_checks(case),
        not_checked=[LATERAL_BUCKLING, *design.omissions()],
        warnings=warnings,
    )


def web_shear(problem: WebProblem, trace: Trace) -> WebShear:
    """The major shear resistance, and its interactions with any other loads."""
    design = design_section(problem, trace, "i", "box", "rhs")
    loads = problem.loads
    shear = Shear(design, major=True, web=problem.web)
    assert shear.webs is not None
    weakest = min(shear.states(loads), key=lambda state: state.resistance)
    E = problem.material.elastic_modulus
    nu = problem.material.poisson_ratio
    critical = _critical_shear(trace.about("For reference"), shear.k, E, nu, shear.webs.thickness, shear.webs.depth)
    buckles = shear.web_resistance is not None
    checks = [*shear_buckling_checks(design, shear, loads), *design.stiffener_checks(loads)]
    return WebShear(
        slenderness=shear.slenderness,
        k=shear.k,
        critical_stress=critical,
        nominal_shear=weakest.nominal,
        design_shear=weakest.resistance,
        clause=weakest.clause,
        web_contribution=shear.web_resistance,
        flange_contribution=shear.flange_resistance(loads) if buckles else None,
        checks=with_web_stiffeners(checks, shear, problem.web, loads),
        parameters=[] if "eta" in problem.options.values else [Parameter("eta", design.eta, "default")],
        not_checked=[_STIFFENERS, *design.omissions()] if shear.can_buckle else design.omissions(),
        warnings=[*design.warnings(loads), *tension_field_notices(problem.web), *stiffener_warnings(problem.web)],
    )
