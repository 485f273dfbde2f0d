"""The working behind a result.

A formula is a function of one expression. The step that shows it takes its text from that same expression, so
what is printed cannot differ from what was computed.
"""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple, TypeVarTuple, cast, get_args, get_type_hints

from service.units import RATIO, Dimension

Arguments = TypeVarTuple("Arguments")


class Term(NamedTuple):
    """One input of a step."""

    name: str
    value: float
    dimension: Dimension = RATIO


@dataclass(frozen=True, slots=True)
class Step:
    group: str
    symbol: str
    description: str
    formula: str
    inputs: tuple[Term, ...]
    value: float
    dimension: Dimension
    clause: str
    governs: str | None = None  # the branch of a min() or max() that gave the value

    @property
    def is_given(self) -> bool:
        """Whether its value comes from a table, the request or a solver, and not from a formula."""
        return self.formula == self.symbol


class Trace:
    """Collects steps in order. Pass `NO_TRACE` to compute without recording."""

    __slots__ = ("_group", "_steps", "recording")

    def __init__(self, recording: bool = True, group: str = "", steps: dict[Step, None] | None = None) -> None:
        self.recording = recording
        self._group = group
        self._steps = {} if steps is None else steps

    @property
    def steps(self) -> tuple[Step, ...]:
        """Every step once, in the order in which it was first needed."""
        return tuple(self._steps)

    def about(self, group: str) -> "Trace":
        """The same trace, with the steps that follow under a heading."""
        return Trace(True, group, self._steps) if self.recording else self

    def within(self, group: str) -> "Trace":
        """As `about`, keeping the present heading in front of the new one."""
        return self.about(f"{self._group}: {group}" if self._group else group) if self.recording else self

    def include(self, other: "Trace", heading: str) -> None:
        """Add another trace's steps, with `heading` in front of their own."""
        for step in other.steps:
            self._steps[replace(step, group=f"{heading}: {step.group}" if step.group else heading)] = None

    def record(
        self,
        symbol: str,
        description: str,
        expression: str,
        inputs: Sequence[Term],
        value: float,
        dimension: Dimension,
        clause: str,
        governs: str | None = None,
    ) -> float:
        """Add a step whose expression is built at run time, such as a sum over plates. Prefer `@formula`."""
        if self.recording:
            step = Step(self._group, symbol, description, expression, tuple(inputs), value, dimension, clause, governs)
            self._steps[step] = None
        return value

    def given(self, symbol: str, description: str, value: float, dimension: Dimension, source: str) -> float:
        """Add a value that no expression here gives: one from a table, the request or a numerical solver."""
        if self.recording:
            self.record(symbol, description, symbol, [Term(symbol, value, dimension)], value, dimension, source)
        return value


NO_TRACE = Trace(recording=False)


class _Source(NamedTuple):
    expression: str
    dimensions: Mapping[str, Dimension]
    branches: tuple[tuple[str, Any], ...]


@cache
def _source_of(function: Callable[..., float]) -> _Source:
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    returned = definition.body[-1]
    if len(definition.body) != 2 or not isinstance(returned, ast.Return) or returned.value is None:
        raise TypeError(f"{function.__name__} must be a docstring and one return statement")
    expression = returned.value
    is_choice = isinstance(expression, ast.Call) and ast.unparse(expression.func) in ("min", "max")
    branches = [ast.unparse(branch) for branch in expression.args] if is_choice else []  # type: ignore[attr-defined]
    hints = get_type_hints(function, include_extras=True)
    return _Source(
        ast.unparse(expression).replace(" ** ", "**"),
        {name: get_args(hint)[1] if get_args(hint) else RATIO for name, hint in hints.items()},
        tuple((branch.replace(" ** ", "**"), compile(branch, function.__name__, "eval")) for branch in branches),
    )


def _reworded(expression: str, names: Mapping[str, str]) -> str:
    return re.sub(r"[A-Za-z_]\w*", lambda name: names.get(name[0], name[0]), expression) if names else expression


def _either(recorded: Callable[..., float], plain: Callable[..., float], count: int) -> Any:
    """What calls `recorded` with a recording trace, and otherwise `plain` with the `count` other arguments.

    A check calls some fifty formulas, and Python passes named arguments on much faster than `*args`.
    """
    by_count = {
        1: lambda trace, a: recorded(trace, a) if trace.recording else plain(a),
        2: lambda trace, a, b: recorded(trace, a, b) if trace.recording else plain(a, b),
        3: lambda trace, a, b, c: recorded(trace, a, b, c) if trace.recording else plain(a, b, c),
        4: lambda trace, a, b, c, d: recorded(trace, a, b, c, d) if trace.recording else plain(a, b, c, d),
    }
    return by_count.get(count, lambda trace, *args: recorded(trace, *args) if trace.recording else plain(*args))


def formula(
    symbol: str, clause: str, description: str | None = None, /, **shown_as: str | None
) -> Callable[[Callable[[*Arguments], float]], Callable[[Trace, *Arguments], float]]:
    """Make a one-expression function record itself. Call it with a trace in front of its own arguments.

    The docstring's first line describes the step, unless `description` does. The expression may use its arguments,
    `pi`, `sqrt`, `min`, `max` and `abs`. A constant that has a dimension must come in as an argument.
    `shown_as` gives an argument another symbol in the step, or with None writes its value into the expression.
    """

    def decorate(function: Callable[[*Arguments], float]) -> Callable[[Trace, *Arguments], float]:
        names = tuple(inspect.signature(function).parameters)
        summary = description or (inspect.getdoc(function) or "").splitlines()[0].rstrip(".")

        def recorded(trace: Trace, /, *args: *Arguments) -> float:
            value = function(*args)
            values = dict(zip(names, cast(tuple[float, ...], args), strict=True))
            expression, dimensions, branches = _source_of(function)
            shown = {name: other or repr(values[name]) for name, other in shown_as.items()}
            inputs = [
                Term(shown.get(name, name), values[name], dimensions[name])
                for name in names
                if shown_as.get(name, name)
            ]
            # Only this module's own callers' source is evaluated, never text from a request.
            winners = (text for text, code in branches if eval(code, function.__globals__, values) == value)
            governs = _reworded(next(winners, ""), shown) or None
            expression = _reworded(expression, shown)
            return trace.record(symbol, summary, expression, inputs, value, dimensions["return"], clause, governs)

        evaluate: Callable[[Trace, *Arguments], float] = _either(recorded, function, len(names))
        evaluate.__wrapped__ = function  # type: ignore[attr-defined]
        evaluate.__doc__ = function.__doc__
        return evaluate

    return decorate


def cited_as(
    known: Callable[[Trace, *Arguments], float],
    symbol: str,
    clause: str,
    description: str | None = None,
    /,
    **shown_as: str | None,
) -> Callable[[Trace, *Arguments], float]:
    """A formula that already exists, under another clause's symbol and words."""
    function: Callable[[*Arguments], float] = inspect.unwrap(known)
    return formula(symbol, clause, description, **shown_as)(function)
