"""Results that are worked out once, and kept by the object that they belong to."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Protocol, TypeVar, TypeVarTuple

# A batch may bring a new moment diagram with each row.
_MOST_KEPT = 1000
_UNKNOWN = object()


class HasMemory(Protocol):
    @property
    def memory(self) -> dict[object, Any]: ...


Owner = TypeVar("Owner", bound=HasMemory)
Arguments = TypeVarTuple("Arguments")
Result = TypeVar("Result")


def kept(method: Callable[[Owner, *Arguments], Result]) -> Callable[[Owner, *Arguments], Result]:
    """Work a function out once for its first argument, such as a member or a section. No argument may be a load."""

    @wraps(method)
    def recall(owner: Owner, /, *arguments: *Arguments) -> Result:
        key = (method, arguments)
        memory = owner.memory
        result: Result = memory.get(key, _UNKNOWN)
        if result is _UNKNOWN:
            if len(memory) > _MOST_KEPT:
                memory.clear()
            result = memory[key] = method(owner, *arguments)
        return result

    return recall
