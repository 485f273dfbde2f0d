"""A full beam-column check beside steelsnakes': `python -m benchmarks.member_check`.

Needs `pip install --no-deps steelsnakes` and pydantic. Each side starts from a section that it has already looked
up, and checks compression, both moments and a shear. Ours also works out the unloaded resistances, the
classification, the parameters and the warnings, as /member/check does without `steps`.
"""

from benchmarks.timing import Target, best_times, report  # isort: skip

import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from steelsnakes import US as american
from steelsnakes.EU import HE, IPE
from steelsnakes.EU.checks import uls
from steelsnakes.US.sections.beams import W_beam

from service.codes.base.member import Lengths
from service.codes.base.options import Options
from service.codes.base.rules import MemberRules
from service.codes.en_1993_2005.section import forget_sections
from service.codes.registry import CODES
from service.design.member import MemberSpec, check_member
from service.design.verdict import verdict
from service.loads import Loads
from service.materials import MaterialSpec
from service.sections.lookup import Designation, find_section
from service.units import INCH, KIP, KSI

LENGTH = 168 * INCH
LOADS = Loads(compression=150e3, moment_major=40e6, moment_minor=4e6, shear_major=100e3)
AMERICAN = ("W8X31", "W10X49", "W12X65", "W14X99", "W16X31", "W18X50", "W21X48", "W24X62")
# steelsnakes takes no class 4 section unless it is handed the effective properties.
EUROPEAN = ("IPE-220", "IPE-240", "HE-200-A", "HE-300-A", "HE-240-B", "HE-300-B", "HE-400-B", "HE-300-M")
REPEATS = 25
ROUNDS = 15
LOAD_CASES = 2000


def peer_american(section: Any) -> float:
    L = LENGTH / INCH
    Fy = 50.0
    kip_inch = KIP * INCH
    Pc = american.compression(section, Fy, L).phi_c_Pn
    Mcx = american.flexure(section, Fy, L).phi_b_Mn
    Mcy = american.flexure(section, Fy, axis="minor").phi_b_Mn
    american.shear(section, Fy)
    P = LOADS.compression / KIP
    Mx = LOADS.moment_major / kip_inch
    My = LOADS.moment_minor / kip_inch
    return float(american.check_axial_flexure_interaction(P, Pc, Mx, Mcx, My, Mcy).utilisation)


def peer_european(section: Any) -> float:
    forces = 355.0, LOADS.compression, LOADS.moment_major, LOADS.moment_minor
    uls.check_cross_section(section, *forces, V_z_Ed=LOADS.shear_major, eta=1.2)
    member = uls.check_bending_and_axial_compression(section, *forces, *[LENGTH] * 4, ltb_method="general")
    return float(max(member.utilisation_y, member.utilisation_z))


def spec_of(code_id: str, fy: float) -> MemberSpec:
    code = CODES[code_id]
    options = Options.of(code.options, {})
    return MemberSpec(code, MaterialSpec(yield_strength=fy), Lengths.all(LENGTH), options, code.method(None))


def each(check: Callable[[Any], object], sections: list[Any]) -> None:
    for _ in range(REPEATS):
        for section in sections:
            check(section)


def without_cache(check: Callable[[Any], object], section: Any) -> None:
    """As for a section that this worker has not met in this steel."""
    forget_sections()
    check(section)


def load_cases(rules: MemberRules, cases: list[Loads]) -> None:
    for loads in cases:
        verdict(rules, loads)


def compare(spec: MemberSpec, names: tuple[str, ...], peer: Callable[[Any], float], theirs: list[Any]) -> list[Target]:
    sections = [find_section(Designation(name.replace("-", " "))) for name in names]
    ours = partial(check_member, spec, loads=LOADS)
    cases = [Loads(*(load * (i + 1) / LOAD_CASES for load in LOADS[:6])) for i in range(LOAD_CASES)]
    peer_job = partial(each, peer, theirs)
    jobs = [partial(each, ours, sections), peer_job, partial(load_cases, spec.rules_for(sections[3]), cases)]
    our_time, peer_time, case_time = best_times(jobs, ROUNDS)
    cold_time, peer_again = best_times([partial(each, partial(without_cache, ours), sections), peer_job], ROUNDS)
    count = REPEATS * len(names)
    print(
        f"{spec.code.id}: {our_time / count * 1e6:.0f} µs a check, steelsnakes {peer_time / count * 1e6:.0f} µs; "
        f"{case_time / LOAD_CASES * 1e6:.1f} µs for each further load case; "
        f"{cold_time / peer_again:.2f} of steelsnakes' time with nothing kept from an earlier request"
    )
    interactions = [
        max(check.utilization for check in ours(section).checks if check.id.startswith("interaction"))
        for section in sections
    ]
    difference = max(abs(value / peer(section) - 1) for value, section in zip(interactions, theirs, strict=True))
    return [
        Target(f"{spec.code.id}: our time over steelsnakes'", our_time / peer_time, at_most=0.5),
        Target(f"{spec.code.id}: largest difference in the interaction", difference, at_most=0.01),
    ]


def main() -> int:
    european = [(IPE if name.startswith("IPE") else HE)(name) for name in EUROPEAN]
    return report(
        compare(spec_of("aisc-360-22", 50 * KSI), AMERICAN, peer_american, [W_beam(name) for name in AMERICAN])
        + compare(spec_of("en-1993-2005", 355.0), EUROPEAN, peer_european, european)
    )


if __name__ == "__main__":
    sys.exit(main())
