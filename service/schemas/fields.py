"""Request fields. Each converts to N, mm and MPa, refuses with the cause, and describes itself for OpenAPI."""

from collections.abc import Callable, Iterable, Mapping
from contextvars import ContextVar
from typing import Any, ClassVar, NamedTuple, TypeVar

from marshmallow import ValidationError, fields, missing

from service.bounds import Bounds
from service.errors import nearest, quoted
from service.limits import Limits
from service.quantities import QuantityError
from service.units import RATIO, SI, UNIT_SYSTEMS, Dimension, UnitSystem

Resolver = Callable[[Any], dict[str, Any]]  # turns a schema into its OpenAPI reference
Key = TypeVar("Key")

MOST_ERRORS = 100  # in one refusal


class Context(NamedTuple):
    """What fields need to know of the request in hand. Schemas are built once, so it cannot live on them."""

    units: UnitSystem = SI
    limits: Limits = Limits()


CONTEXT: ContextVar[Context] = ContextVar("request_context", default=Context())  # noqa: B039

_UNITS_BY_LOWER_CASE = {name.lower(): system for name, system in UNIT_SYSTEMS.items()}


class Input(fields.Field[Any]):
    default_error_messages: ClassVar[dict[str, Any]] = {  # type: ignore[misc]
        "required": "Is required.",
        "null": "Must not be null. Leave it out instead.",
    }

    def __init__(self, description: str, **kwargs: Any) -> None:
        super().__init__(metadata={"description": description}, **kwargs)

    def deserialize(self, value: Any, attr: str | None = None, data: Any = None, **kwargs: Any) -> Any:
        """marshmallow builds a chain of validators for every value, even where there are none."""
        if value is None or value is missing or self.validators:
            return super().deserialize(value, attr, data, **kwargs)
        return self._deserialize(value, attr, data)

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        raise NotImplementedError


def unit_names(dimension: Dimension) -> str:
    return ", ".join(dict.fromkeys(system.unit(dimension).label for system in UNIT_SYSTEMS.values()))


class Quantity(Input):
    """A bare number in the request's units, or text with its own unit."""

    def __init__(self, bounds: Bounds, description: str, **kwargs: Any) -> None:
        in_units = "" if bounds.dimension is RATIO else f" In {unit_names(bounds.dimension)}, by `units`."
        super().__init__(f"{description}{in_units} Range: {bounds.describe()}.".strip(), **kwargs)
        self.bounds = bounds

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> float:
        try:
            return self.bounds.read(value, CONTEXT.get().units)
        except QuantityError as error:
            raise ValidationError(str(error)) from None

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        if self.bounds.dimension is not RATIO:
            return {"type": ["number", "string"]}
        return {"type": "number", "minimum": 0 if self.bounds.zero else self.bounds.low, "maximum": self.bounds.high}


class Count(Input):
    def __init__(self, low: int, high: int, description: str, **kwargs: Any) -> None:
        super().__init__(description, **kwargs)
        self.low = low
        self.high = high

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> int:
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        if not (is_number and self.low <= value <= self.high and value == int(value)):
            raise ValidationError(f"Must be a whole number from {self.low} to {self.high:,}.")
        return int(value)

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "integer", "minimum": self.low, "maximum": self.high}


class Flag(Input):
    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> bool:
        if not isinstance(value, bool):
            raise ValidationError("Must be true or false.")
        return value

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "boolean"}


def checked_text(value: object) -> str:
    """The value, if it is valid Unicode text within the service's limit of length."""
    if not isinstance(value, str):
        raise ValidationError("Must be text.")
    if len(value) > (most := CONTEXT.get().limits.string_length):
        raise ValidationError(f"Is over this service's limit of {most} characters (PLATEWISE_MAX_STRING_LENGTH).")
    if not value.isascii() and value != value.encode(errors="replace").decode():
        raise ValidationError("Is not valid Unicode.")
    return value


class Text(Input):
    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        return checked_text(value)

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "string"}


class Name(Input):
    """What the user calls a joint, a member or a load case. A whole number serves too, and becomes text."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        name = checked_text(str(value) if type(value) is int else value)
        if not name.strip():
            raise ValidationError("Must not be empty.")
        return name

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": ["string", "integer"]}


class Choice(Input):
    """One of some words, in any letter case. Given a mapping, it loads as that word's value."""

    def __init__(self, choices: Iterable[str], description: str, **kwargs: Any) -> None:
        self.choices: Mapping[str, Any] = choices if isinstance(choices, Mapping) else {word: word for word in choices}
        self._by_lower_case = {word.lower(): value for word, value in self.choices.items()}
        self._listed = f"Choose from: {', '.join(self.choices)}."
        super().__init__(description, error_messages={"required": f"Is required. {self._listed}"}, **kwargs)

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Any:
        if isinstance(value, str) and value.lower() in self._by_lower_case:
            return self._by_lower_case[value.lower()]
        close = nearest(value, self.choices) if isinstance(value, str) else None
        hint = f" Did you mean {close}?" if close else ""
        raise ValidationError(f"{quoted(value)} is not a choice here.{hint} {self._listed}")

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.choices)}


class Group(fields.Nested):
    """An object with a schema of its own."""

    default_error_messages: ClassVar[dict[str, Any]] = Input.default_error_messages  # type: ignore[misc]

    def __init__(self, schema: Any, description: str, **kwargs: Any) -> None:
        super().__init__(schema, metadata={"description": description}, **kwargs)


def faults_in(messages: Any) -> int:
    """The number of fields at fault in marshmallow's nested messages."""
    return sum(map(faults_in, messages.values())) if isinstance(messages, dict) else 1


def read_each(items: Iterable[tuple[Key, Any]], read: Callable[[Key, Any], Any]) -> dict[Key, Any]:
    """Each item as `read` gives it. Stops once there are as many faults as a refusal lists."""
    loaded = {}
    errors: dict[Any, Any] = {}
    faults = 0
    for key, item in items:
        try:
            loaded[key] = read(key, item)
        except ValidationError as error:
            errors[key] = error.messages
            faults += faults_in(error.messages)
            if faults >= MOST_ERRORS:
                break
    if errors:
        raise ValidationError(errors)
    return loaded


class Items(fields.List[Any]):
    """A list whose length is checked before any item is read. `most` is a number, or the name of a limit."""

    default_error_messages: ClassVar[dict[str, Any]] = {  # type: ignore[misc]
        **Input.default_error_messages,
        "invalid": "Must be a list.",
    }

    def __init__(
        self, item: fields.Field[Any], description: str, most: int | str, least: int = 1, **kwargs: Any
    ) -> None:
        metadata = {
            "description": description,
            "minItems": least,
            **({"maxItems": most} if isinstance(most, int) else {}),
        }
        super().__init__(item, metadata=metadata, **kwargs)
        self.least = least
        self.most = most

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> list[Any]:
        if not isinstance(value, list):
            raise self.make_error("invalid")
        if isinstance(self.most, str):
            CONTEXT.get().limits.enforce(self.most, len(value), attr or "")
        elif len(value) > self.most:
            raise ValidationError(f"Must have at most {self.most:,} items.")
        if len(value) < self.least:
            raise ValidationError(f"Must have at least {self.least} item{'s' if self.least > 1 else ''}.")
        return list(read_each(enumerate(value), lambda _, item: self.inner.deserialize(item)).values())


def units_named(name: object) -> UnitSystem:
    """The schema refuses an unknown name. Until it does, SI stands in."""
    return _UNITS_BY_LOWER_CASE.get(name.lower(), SI) if isinstance(name, str) else SI


class reading_in:
    """Loads and dumps inside this block use these units. Every request enters one, and a generator would cost more."""

    def __init__(self, units: UnitSystem, limits: Limits) -> None:
        self._context = Context(units, limits)

    def __enter__(self) -> None:
        self._token = CONTEXT.set(self._context)

    def __exit__(self, *_: object) -> None:
        CONTEXT.reset(self._token)
