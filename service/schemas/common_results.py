"""The parts that many responses share."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from service.codes.base.checks import Check
from service.design.evidence.subjects import of_checks
from service.errors import Notice
from service.schemas.evidence import Evidence
from service.schemas.results import Computed, Many, Number, Part, ResultSchema, Truth, UnitLabel, Words, Write
from service.trace import Step, Term
from service.units import LENGTH, RATIO, REPORTED_DIMENSIONS, STRESS, UnitSystem, rounded

_TEXT_BY_NAME = {"type": "object", "additionalProperties": {"type": "string"}}


class WarningSchema(ResultSchema):
    code = Words("A stable identifier.")
    message = Words("What to know, in words.")


class NotCheckedSchema(ResultSchema):
    id = Words("The limit state or action.")
    reason = Words("Why it was not checked.")


class CheckSchema(ResultSchema):
    id = Words("The limit state.")
    clause = Words("Where the code gives it.")
    demand = Number(None, "The load's size, the sum of an interaction, or a ratio. 0 if the action is not loaded.")
    resistance = Number(None, "The design resistance, 1 for an interaction, or the ratio's limit.")
    unit = UnitLabel("The unit of `demand` and `resistance`.")
    utilization = Number(RATIO, "Demand over resistance.")
    passed = Truth("Whether the utilization is at most 1.")
    evidence = Evidence(of_checks)

    def planned_writer(self, units: UnitSystem) -> Write:
        """Checks are most of an answer, and are quicker to write when spelt out. A test holds it to the fields."""

        def write(check: Check) -> dict[str, Any]:
            label, size = units.unit(check.dimension)
            return {
                "id": check.id,
                "clause": check.clause,
                "demand": rounded(check.demand / size),
                "resistance": rounded(check.resistance / size),
                "unit": label,
                "utilization": rounded(check.utilization),
                "passed": bool(check.passed),
            }

        return write


def _parameter_value(value: Any, parameter: Any, units: UnitSystem) -> Any:
    return value if isinstance(value, (str, bool)) else units.unit(parameter.dimension).express(value)


class ParameterSchema(ResultSchema):
    recurs = True

    name = Words("The input or factor.")
    value = Computed(_parameter_value, {"type": ["number", "string", "boolean"]}, "The value used.")
    unit = UnitLabel("The value's unit.")
    origin = Words("given, default, derived or annex.")


class ListingSchema(ResultSchema):
    recurs = True

    designation = Words("The name as its table spells it.")
    catalogue = Words("The table that was used.")
    twin = Words("The same section's metric or imperial name.", optional=True)
    nominal_thickness = Number(LENGTH, "A tube's nominal wall.", optional=True)
    design_thickness = Number(LENGTH, "The wall that the properties are worked with.", optional=True)
    finish = Words("hot or cold, for a tube.", optional=True)


class MaterialUsedSchema(ResultSchema):
    recurs = True

    grade = Words("The grade, if one was named.", optional=True)
    yield_strength = Number(STRESS, "At the section's greatest thickness.", optional=True)
    ultimate_strength = Number(STRESS, "At the section's greatest thickness.", optional=True)
    elastic_modulus = Number(STRESS, "E.")
    shear_modulus = Number(STRESS, "G.")
    poisson_ratio = Number(RATIO, "Poisson's ratio.")


class PointSchema(ResultSchema):
    x = Number(LENGTH, "Across from the left.")
    y = Number(LENGTH, "Up from the underside.")


def listing_field(source: str | None = None) -> Part:
    return Part(ListingSchema, "The table and wall that a named section came from.", optional=True, source=source)


def not_checked_field(source: str | None = None) -> Many:
    return Many(NotCheckedSchema, "The limit states that this result says nothing about.", source=source)


def _step_inputs(terms: tuple[Term, ...], _: Step, units: UnitSystem) -> dict[str, float]:
    return {name: units.coherent(dimension).express(value) for name, value, dimension in terms}


def _step_input_units(terms: tuple[Term, ...], _: Step, units: UnitSystem) -> dict[str, str]:
    return {name: units.coherent(dimension).label for name, _, dimension in terms}


class StepSchema(ResultSchema):
    """One line of working, in units that need no conversion factors: N and mm, kip and in, or t and cm."""

    group = Words("The heading that the step stands under.")
    symbol = Words("What the step finds.")
    description = Words("The same, in words.")
    formula = Words("An expression of the inputs, with + - * / **, sqrt, min, max, abs and pi.")
    inputs = Computed(
        _step_inputs, {"type": "object", "additionalProperties": {"type": "number"}}, "Each input's value."
    )
    input_units = Computed(_step_input_units, _TEXT_BY_NAME, "Each input's unit.", source="inputs")
    value = Computed(
        lambda value, step, units: units.coherent(step.dimension).express(value), {"type": "number"}, "The result."
    )
    unit = Computed(
        lambda dimension, _, units: units.coherent(dimension).label, {"type": "string"}, "Its unit.", source="dimension"
    )
    clause = Words("Where the formula comes from.")
    governs = Words("The branch of a min or max that gave the value.", optional=True)


@cache
def unit_labels(units: UnitSystem) -> dict[str, str]:
    return {"system": units.name, **{dimension.name: units.unit(dimension).label for dimension in REPORTED_DIMENSIONS}}


class EnvelopeSchema(ResultSchema):
    """What every calculation's response ends with."""

    units = Computed(lambda units, *_: unit_labels(units), _TEXT_BY_NAME, "The unit of each kind of number here.")
    warnings = Many(WarningSchema, "What the engineer should know before relying on the result.")
    steps = Many(StepSchema, "The working, if `steps` was set.", optional=True)


class Envelope(NamedTuple):
    units: UnitSystem
    warnings: Sequence[Notice] = ()
    steps: Sequence[Step] | None = None


ENVELOPE = EnvelopeSchema()
