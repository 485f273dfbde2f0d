"""The inputs that many requests share: code, method, options, material, loads and web."""

from functools import cache
from typing import Any

from marshmallow import ValidationError, post_load

from service import bounds
from service.codes.base.code import Code
from service.codes.base.member import Web
from service.codes.base.options import Option, Options
from service.codes.registry import CODES, codes_with
from service.codes.shared.american import METHODS
from service.design.moment_cases import with_diagram
from service.errors import InvalidInput
from service.loads import ACTIONS, Loads
from service.materials import MaterialSpec, find_grade
from service.schemas.fields import Choice, Flag, Group, Input, Items, Quantity, Resolver, Text, checked_text
from service.schemas.requests import RequestSchema

MOST_DIAGRAM_POINTS = 1001
_SIZES_NOT_CHECKED = (
    "This route does not check stiffeners by size. Use /web/shear-capacity, /web/bearing-capacity or /member/check."
)


def code_field(calculation: str) -> Choice:
    """A choice among the codes that offer a calculation, named as the field of `Code`."""
    return Choice(codes_with(calculation), "The design code. There is no default.", required=True)


def method_field() -> Choice:
    return Choice(METHODS, "For the American codes. Defaults to lrfd.")


def option_field(option: Option, description: str) -> Input:
    if option.default is not None:
        description += f" Defaults to {str(option.default).lower()}."
    if option.bounds:
        return Quantity(option.bounds, description)
    return Choice(option.choices, description) if option.choices else Flag(description)


@cache
def _options_schema(code_id: str) -> RequestSchema:
    declared = {option.name: option_field(option, option.description) for option in CODES[code_id].options}
    schema: RequestSchema = RequestSchema.from_dict(dict(declared))()  # type: ignore[assignment]
    return schema


@cache
def all_options_schema() -> RequestSchema:
    """Every code's options together, each described with the codes that take it."""
    users: dict[str, list[str]] = {}
    declared = {}
    for code in CODES.values():
        for option in code.options:
            users.setdefault(option.name, []).append(code.id)
            declared[option.name] = option_field(option, f"{', '.join(users[option.name])}: {option.description}")
    schema: RequestSchema = RequestSchema.from_dict(dict(declared), name="OptionsSchema")()  # type: ignore[assignment]
    return schema


def load_options(code: Code, given: object) -> Options:
    """The given options, validated, over the code's defaults."""
    return Options.of(code.options, _options_schema(code.id).load(given))  # type: ignore[arg-type]


class OptionsField(Input):
    """Takes only the options of the `code` beside it."""

    def __init__(self) -> None:
        super().__init__("Factors that a national annex or an office may change. GET /codes lists each code's own.")

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Options | None:
        name = data.get("code")
        code = CODES.get(name.lower()) if isinstance(name, str) else None
        return load_options(code, value) if code else None  # the `code` field reports its own error

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        return resolve(all_options_schema())


@cache
def _default_options(code_id: str) -> Options:
    return Options.of(CODES[code_id].options, {})


def options_of(data: dict[str, Any]) -> Options:
    """A request's options, or its code's defaults if it has none."""
    return data.get("options") or _default_options(data["code"].id)


class MaterialSchema(RequestSchema):
    """Each value is needed only where the calculation uses it."""

    grade = Text("A grade from GET /materials. The values beside it override its own.")
    yield_strength = Quantity(bounds.STRENGTH, "fy.")
    ultimate_strength = Quantity(bounds.STRENGTH, "fu.")
    elastic_modulus = Quantity(bounds.ELASTIC_MODULUS, "E. Defaults to the code's own.")
    poisson_ratio = Quantity(bounds.POISSON_RATIO, "Defaults to 0.3.")

    @post_load
    def _build(self, data: dict[str, Any], **_: Any) -> Any:
        if "grade" in data:
            try:
                data["grade"] = find_grade(data["grade"])
            except InvalidInput as refusal:
                raise ValidationError(refusal.message) from None
        return self.build(data)

    def build(self, data: dict[str, Any]) -> Any:
        return MaterialSpec(**data)


class MaterialField(Input):
    def __init__(self, description: str = "", schema: type[MaterialSchema] = MaterialSchema, **kwargs: Any) -> None:
        super().__init__(description or 'A grade such as "S355" or "A992", or the material\'s properties.', **kwargs)
        self.schema = schema()

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Any:
        if isinstance(value, str):
            try:
                return self.schema.build({"grade": find_grade(checked_text(value))})
            except InvalidInput as refusal:
                raise ValidationError(refusal.message) from None
        if not isinstance(value, dict):
            raise ValidationError('Must be a grade\'s name, or an object such as {"yield_strength": 355}.')
        return self.schema.load(value)

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        return {"oneOf": [{"type": "string"}, resolve(self.schema)]}


def diagram_field() -> Items:
    description = "Major-axis moments at equal spacing along the unbraced length. Two values are end moments."
    return Items(Quantity(bounds.MOMENT, ""), description, MOST_DIAGRAM_POINTS, least=2)


_ACTION_DESCRIPTIONS = {
    "compression": "Never negative.",
    "tension": "Never negative.",
    "moment_major": "About the horizontal axis. Positive compresses the top.",
    "moment_minor": "About the vertical axis. Positive compresses the right-hand side.",
    "shear_major": "The shear that goes with `moment_major`.",
    "shear_minor": "The shear that goes with `moment_minor`.",
    "torsion": "AISC 360 checks tubes, and EN 1993 tubes and boxes. Otherwise only a negligible torque passes.",
}
_Actions: Any = RequestSchema.from_dict(
    {name: Quantity(action.bounds, _ACTION_DESCRIPTIONS[name]) for name, action in ACTIONS.items()}
)


class ForcesSchema(_Actions, RequestSchema):  # type: ignore[misc]
    """The forces at one section."""

    @post_load
    def _build(self, data: dict[str, Any], **_: Any) -> Loads:
        try:
            return with_diagram(Loads(**{**data, "moment_diagram": tuple(data.get("moment_diagram", ()))}))
        except InvalidInput as refusal:
            raise ValidationError(
                refusal.message, refusal.field.removeprefix("loads.").replace("loads", "_schema")
            ) from None


class LoadsSchema(ForcesSchema):
    """The forces on a member, factored as the code's method requires."""

    moment_diagram = diagram_field()


def loads_field(schema: type[ForcesSchema] = LoadsSchema, **kwargs: Any) -> Any:
    """Typed as Any because a field named `loads` hides the method of that name, which no view uses."""
    return Group(schema, "The forces, factored as the code's method requires.", **kwargs)


def given_loads(call_data: dict[str, Any], raw: dict[str, Any]) -> Loads | None:
    """None where no load is given, as an empty `loads` says nothing to pass."""
    return call_data.get("loads") if raw.get("loads") else None


class WebSchema(RequestSchema):
    stiffener_spacing = Quantity(bounds.LENGTH, "Between transverse stiffeners. Without it the web is unstiffened.")
    tension_field = Flag("AISC: count tension field action (G2.2). Defaults to false.")
    end_panel = Flag("AISC: this is an end panel, whose tension field needs a stiffener (G2.3). Defaults to false.")
    end_post = Choice(("rigid", "non_rigid"), "EN: the end post. Defaults to non_rigid.")

    @post_load
    def _build(self, data: dict[str, Any], **_: Any) -> Web:
        return Web(**data, given=frozenset(data))

    def handle_error(self, error: ValidationError, data: Any, *, many: bool, **kwargs: Any) -> None:
        super().handle_error(error, data, many=many, **kwargs)
        if isinstance(error.messages, dict):
            for name in error.messages.keys() & set(Web._fields) - {"given", *self.fields}:
                error.messages[name] = [_SIZES_NOT_CHECKED]


def web_field() -> Group:
    return Group(WebSchema, "How the web is stiffened.")
