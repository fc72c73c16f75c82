"""Reading a message's parameters, which may be anything."""

from typing import Any, NamedTuple, TypeVar

Json = dict[str, Any]
Value = TypeVar("Value")

PARSE_ERROR = -32700
INVALID_REQUEST = -32600
METHOD_NOT_FOUND = -32601
INVALID_PARAMS = -32602
INTERNAL_ERROR = -32603
NOT_INITIALIZED = -32002
CANCELLED = -32800


class ProtocolError(Exception):
    def __init__(self, message: str, code: int = INVALID_PARAMS) -> None:
        super().__init__(message)
        self.code = code


class Position(NamedTuple):
    line: int
    character: int


class Range(NamedTuple):
    start: Position
    end: Position


def dig(value: object, path: str) -> Any:
    """Return what is at a dotted path, or None."""
    for key in path.split("."):
        value = value.get(key) if isinstance(value, dict) else None
    return value


def optional(value: object, path: str, kind: type[Value]) -> Value | None:
    found = dig(value, path)
    return found if type(found) is kind else None


def required(value: object, path: str, kind: type[Value]) -> Value:
    if (found := optional(value, path, kind)) is None:
        raise ProtocolError(f"{path} is missing, or of the wrong type")
    return found


def uri_in(params: object) -> str:
    return required(params, "textDocument.uri", str)


def position_in(value: object, path: str) -> Position:
    position = Position(*(required(value, f"{path}.{key}", int) for key in Position._fields))
    if min(position) < 0:
        raise ProtocolError(f"{path} is negative")
    return position


def range_in(value: object) -> Range:
    return Range(position_in(value, "range.start"), position_in(value, "range.end"))
