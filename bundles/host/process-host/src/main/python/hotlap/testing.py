"""Inputs for a strategy's unit tests, which run without Hotlap."""

from collections.abc import Mapping, Sequence
from enum import IntEnum
from pathlib import Path
from types import NoneType
from typing import Any, TypeVar, cast, get_args, get_origin

from .channel import HEADER
from .messages import Start
from .stage import Setup
from .wire import Reader

Record = TypeVar("Record")


def sample_setup() -> Setup:
    """The car av21 with its sensors, at Las Vegas."""
    return Setup.of(Reader(Path(__file__).with_name("sample_setup.bin").read_bytes()[HEADER.size :]).read(Start))


def blank(record: type[Record], /, **fields: object) -> Record:
    """A record of `hotlap.messages` in which all but the given fields are zero or empty."""
    return cast(Record, _zero(record)._replace(**fields))


def _zero(kind: Any) -> Any:
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Sequence, Mapping):
        return () if origin is Sequence else {}
    if arguments:
        return None if NoneType in arguments else _zero(arguments[0])
    if hasattr(kind, "_fields"):
        return kind(*map(_zero, kind.__annotations__.values()))
    return kind(0) if issubclass(kind, IntEnum) else kind()
