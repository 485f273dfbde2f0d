"""The moment and shear routes under AISC 360-22."""

from math import pi

from service.codes.aisc_360_22.chapters import FLEXURE, SHEAR
from service.codes.aisc_360_22.flexure import Bending
from service.codes.aisc_360_22.shear import Shearing
from service.codes.aisc_360_22.shear_web import end_post_notices, is_anchored, tension_field_notices
from service.codes.aisc_360_22.transverse_stiffeners import require_i_shape, stiffener_checks, stiffener_warnings
from service.codes.base.web import FLANGE_BUCKLING, LATERAL_BUCKLING, WebMoment, WebProblem, WebShear
from service.errors import NotChecked, Notice
from service.trace import Trace, formula
from service.units import Stress

STIFFENERS = NotChecked("stiffeners", "The stiffeners themselves (G2.4) are not checked.")


@formula("tau_cr", "Elastic plate theory")
def shear_buckling_stress(kv: float, E: Stress, nu: float, lambda_: float) -> Stress:
    """Elastic shear buckling stress."""
    return kv * pi**2 * E / (12 * (1 - nu**2) * lambda_**2)


def web_moment(problem: WebProblem, trace: Trace) -> WebMoment:
    """Chapter F for a braced member, without the flange's local buckling."""
    problem.require_shape("AISC 360-22's web rule", "i", "channel", "rhs", "box")
    problem.require_one_steel()
    section = problem.section
    bending = Bending(
        major=True,
        hogging=problem.loads.hogging,
        unbraced=0,
        stiffener_spacing=problem.web.stiffener_spacing,
        method=problem.method,
    )
    rule = FLEXURE["moment_major"].of(section.rule_kind)
    flexure = rule(section, problem.material, bending, trace)
    flange, web = flexure.elements
    web_states = [state for state in flexure.states if state.id != "flange_local_buckling_major"]
    weakest = min(web_states, key=lambda state: state.nominal)
    warnings = []
    if flange.classification != "compact":
        message = f"The flange is {flange.classification}, and may buckle at a lower moment."
        warnings.append(Notice("flange_not_compact", message))
    lambda_p, lambda_r = web.limits
    return WebMoment(
        classification=web.classification,
        slenderness=web.slenderness,
        compact_limit=lambda_p,
        noncompact_limit=lambda_r,
        plastic_moment=problem.material.fy * section.properties.plastic_modulus_major,
        yield_moment=problem.material.fy * section.properties.section_modulus_major,
        nominal_moment=weakest.nominal,
        design_moment=weakest.resistance,
        clause=weakest.clause,
        not_checked=(FLANGE_BUCKLING, LATERAL_BUCKLING),
        warnings=warnings,
    )


def web_shear(problem: WebProblem, trace: Trace) -> WebShear:
    """Chapter G about the major axis, with the elastic buckling stress for reference."""
    problem.require_shape("AISC 360-22's web shear rule", "i", "channel", "tee", "angle", "rhs", "box")
    material = problem.material
    section = problem.section
    web = problem.web
    loads = problem.loads
    require_i_shape(section, web)
    anchored = is_anchored(section, material, web, loads, problem.method, trace)
    rule = SHEAR["shear_major"].of(problem.section.rule_kind)
    shearing = Shearing(major=True, web=web, method=problem.method, is_anchored=anchored)
    shear = rule(problem.section, material, shearing, trace)
    checks = stiffener_checks(section, material, web, shear, loads.shear_major, trace)
    critical_stress = shear_buckling_stress(
        trace.about("For reference"), shear.kv, material.elastic_modulus, material.poisson_ratio, shear.slenderness
    )
    return WebShear(
        slenderness=shear.slenderness,
        k=shear.kv,
        critical_stress=critical_stress,
        nominal_shear=shear.state.nominal,
        design_shear=shear.state.resistance,
        clause=shear.state.clause,
        checks=checks,
        not_checked=[STIFFENERS] if web.stiffener_spacing else [],
        warnings=[
            *tension_field_notices(section, material, web, loads, problem.method),
            *end_post_notices(web),
            *stiffener_warnings(web, anchored),
        ],
    )
