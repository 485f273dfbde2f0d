"""EN 1993 gives a column of load cases the verdicts of single ones, and borrows no other shape's rule."""

import random
from dataclasses import replace

import numpy as np
import pytest

from service.codes.base.member import Lengths, Web
from service.codes.base.options import Options
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005.member import EurocodeRules
from service.columns import RowsDiffer
from service.design import bulk
from service.design.verdict import verdict
from service.errors import OutOfScope, Refusal
from service.loads import ACTIONS, NO_LOADS
from service.sections.bars import Bar, Rod
from service.sections.double_angles import DoubleAngle
from service.sections.properties import properties_of
from service.sections.section import Section
from service.sections.shapes import Angle, Box, Channel, Chs, IShape, Rhs, Tee
from service.trace import NO_TRACE, Trace
from tests.support.api import post
from tests.support.random_members import random_section, shape_of, spec_of

EN = "en-1993-2005"
# The largest load of each action, over the member's resistance to it alone.
REACH = {"compression": 0.7, "moment_major": 1, "moment_minor": 0.4, "shear_major": 1.1, "shear_minor": 0.8}
STOCKY = IShape(300, 11, 300, 19, 300, 19, root_radius=27)


def section_of(shape):
    return Section(shape, properties_of(shape))


def random_forces(rules, seed, actions):
    """200 load cases with both signs of each of these actions. A negative compression is a tension."""
    generator = np.random.default_rng(seed)
    loads = {action: np.zeros(200) for action in ACTIONS}
    for action in actions:
        loads[action] = generator.uniform(-1, 1, 200) * REACH.get(action, 0.6) * rules.resistance(action, NO_LOADS)
    loads["tension"] = np.maximum(-loads["compression"], 0)
    loads["compression"] = np.maximum(loads["compression"], 0)
    return np.column_stack(list(loads.values()))


@pytest.fixture
def interruptions(monkeypatch):
    """The type of each exception that stops a run by column."""
    found = []
    together = bulk._Run.together

    def watched(*arguments):
        try:
            return together(*arguments)
        except Exception as error:
            found.append(type(error))
            raise

    monkeypatch.setattr(bulk._Run, "together", watched)
    return found


def test_random_members_get_the_same_verdicts_by_column(interruptions):
    rng = random.Random(1993)
    governing = set()
    for seed in range(50):
        section = section_of(shape_of(random_section(rng, EN)))
        depth = section.properties.depth
        spec = spec_of(EN, rng.choice([235, 355, 460]), Lengths.all(depth * rng.uniform(1, 20)))
        rules = replace(spec, web=Web(stiffener_spacing=rng.choice([None, 1.5 * depth]))).rules_for(section)
        try:
            forces = random_forces(rules, seed, [action for action in REACH if rng.random() < 0.7])
        except Refusal:  # a class 4 round tube
            continue
        found = bulk.verdicts(rules, forces)
        alone = [verdict(rules, bulk.loads_in(row)) for row in forces]
        assert found.utilizations.tolist() == pytest.approx([each.utilization for each in alone], rel=1e-11)
        assert found.governing.tolist() == [each.governing for each in alone]
        governing |= set(found.governing)
    assert set(interruptions) == {RowsDiffer}
    assert governing >= {"section_interaction", "interaction_minor", "shear_buckling_interaction_major"}


def test_high_shear_and_the_minor_moments_sign_do_not_part_the_rows(interruptions):
    rules = spec_of(EN, 235, Lengths.all(9000)).rules_for(section_of(STOCKY))
    bulk.verdicts(rules, random_forces(rules, 0, ["compression", "moment_major", "moment_minor", "shear_major"]))
    assert interruptions == []


@pytest.mark.parametrize("steps", [False, True])
def test_a_code_with_another_default_partial_factor_uses_it(steps):
    section = section_of(STOCKY)
    plain = spec_of(EN, 355, Lengths.all(6000))
    declared = tuple(replace(each, default=1.1) if each.name == "gamma_m1" else each for each in plain.code.options)
    annex = replace(plain, code=replace(plain.code, options=declared), options=Options.of(declared, {}))
    recommended = plain.rules_for(section).resistance("compression", NO_LOADS)
    rules = annex.rules_for(section, Trace() if steps else NO_TRACE)
    assert rules.resistance("compression", NO_LOADS) == pytest.approx(recommended / 1.1)  # by (6.47)


def test_a_shape_added_to_the_table_of_actions_alone_is_refused():
    table = {
        action: ByShape(rules.subject, {("rhs", "open_box"): rules.of("rhs")})
        for action, rules in EurocodeRules.table.items()
    }
    extended = type("ExtendedRules", (EurocodeRules,), {"table": table})
    spec = spec_of(EN, 355, Lengths.all(3000))
    spec = replace(spec, code=replace(spec.code, member=extended))
    open_box = section_of(Box(300, 200, 8, 12, 0, 200, 200))
    with pytest.raises(OutOfScope, match=r"Table 5\.2 is applied to .* not to open_box"):
        spec.rules_for(open_box).resistance("compression", NO_LOADS)


@pytest.mark.parametrize(
    "shape",
    [
        Channel(300, 9, 100, 16, 100, 16, root_radius=15),
        Channel(600, 6, 120, 8, 120, 8),
        Tee(200, 16, 150, 16, 0, 0),
        Tee(250, 8, 200, 12, 0, 0, root_radius=12),
        Angle(150, 90, 10, root_radius=12),
        DoubleAngle(100, 100, 8, gap=10),
        Bar(150, 15),
        Rod(40),
        Rhs.standard(400, 200, 5),
        Chs(168, 8),
    ],
    ids=lambda shape: shape.kind,
)
def test_other_shapes_and_torques_get_the_same_verdicts_by_column(shape, interruptions):
    spec = spec_of(EN, 355, Lengths.all(2500))
    options = Options.of(spec.code.options, {"annex": "uk", "connector_spacing": 600, "connected_leg": "long"})
    rules = replace(spec, options=options).rules_for(section_of(shape))
    for actions in (["compression", "moment_major"], [*REACH, "torsion"] if shape.is_closed else REACH):
        forces = random_forces(rules, 0, actions)
        found = bulk.verdicts(rules, forces)
        alone = [verdict(rules, bulk.loads_in(row)) for row in forces]
        assert found.utilizations.tolist() == pytest.approx([each.utilization for each in alone], rel=1e-11)
    assert set(interruptions) <= {RowsDiffer}


@pytest.mark.parametrize("section", ["PFC 430x100x64", "WT8X13", "L 150x90x10", "2L 100x100x8x10"])
def test_members_that_differ_only_in_length_get_their_single_results(section):
    """The first two are class 4, whose N·eN needs a solver."""
    shared = {"code": EN, "material": "S460", "section": section, "options": {"connector_spacing": 480}}
    members = [{"length": 1500 + 200 * step, "loads": {"compression": 20, "moment_major": 1}} for step in range(8)]
    rows = post("/member/batch", **shared, members=members)["members"]
    alone = [post("/member/check", **shared, **member)["utilization"] for member in members]
    assert [row["utilization"] for row in rows] == pytest.approx(alone)
