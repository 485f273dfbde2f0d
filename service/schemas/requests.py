"""The bases of all request schemas."""

from functools import cached_property
from heapq import nsmallest
from typing import Any, ClassVar

from marshmallow import Schema, ValidationError, fields

from service.hints import suggestion
from service.schemas.fields import MOST_ERRORS, Choice, Count, Flag, Text, faults_in
from service.stopping import checkpoint
from service.units import UNIT_SYSTEMS

_MOST_SUGGESTIONS = 20


class RequestSchema(Schema):
    """Refuses an unknown field with a hint at what to write instead."""

    error_messages: ClassVar[dict[str, str]] = {"type": "Must be an object.", "unknown": "Is not a known field."}  # type: ignore[misc]

    @cached_property
    def _by_key(self) -> dict[str, tuple[str, fields.Field[Any]]]:
        return {field.data_key or name: (name, field) for name, field in self.load_fields.items()}

    @cached_property
    def _required(self) -> set[str]:
        return {key for key, (_, field) in self._by_key.items() if field.required}

    def _deserialize(self, data: Any, **kwargs: Any) -> Any:
        """With the right keys, only the fields that are given need reading. Other objects go marshmallow's way."""
        checkpoint()
        if not isinstance(data, dict):
            return super()._deserialize(data, **kwargs)
        if not self._required <= data.keys() <= self._by_key.keys():
            return super()._deserialize(self._with_few_unknown(data), **kwargs)
        loaded = {}
        for key, (name, field) in self._by_key.items():
            if key in data:
                try:
                    loaded[name] = field.deserialize(data[key], key, data)
                except ValidationError as error:
                    kwargs["error_store"].store_error(error.messages, key)
                    if faults_in(error.messages) >= MOST_ERRORS:
                        break  # the refusal is full, and the rest of a large request takes long to read
        return loaded

    def _with_few_unknown(self, data: dict[str, Any]) -> dict[str, Any]:
        """Keeps only as many unknown fields as a refusal lists."""
        listed = set(nsmallest(MOST_ERRORS, data.keys() - self._by_key.keys()))
        return {key: value for key, value in data.items() if key in self._by_key or key in listed}

    def handle_error(self, error: ValidationError, data: Any, *, many: bool, **kwargs: Any) -> None:
        if not isinstance(error.messages, dict):
            return
        known = list(self._by_key)
        unknown = [key for key, messages in error.messages.items() if messages == [self.error_messages["unknown"]]]
        for key in sorted(unknown)[:_MOST_SUGGESTIONS]:
            hint = suggestion(key, known) or f"Known fields: {', '.join(known) or 'none'}."
            error.messages[key] = [f"Is not a known field. {hint}"]


class CalculationRequest(RequestSchema):
    units = Choice(UNIT_SYSTEMS, "The units of bare numbers, in and out. Defaults to SI.")
    steps = Flag("Add the working, step by step.")
    title = Text("Heads the calculation sheet.")
    project = Text("For the sheet's title block.")
    author = Text("For the sheet's title block.")


class UnitsQuery(RequestSchema):
    units = Choice(UNIT_SYSTEMS, "The units of the response. Defaults to SI.")


class QueryCount(Count):
    """A whole number that comes as text."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> int:
        is_digits = value.isascii() and value.isdigit() and len(value) < 10
        return super()._deserialize(int(value) if is_digits else None, attr, data)
