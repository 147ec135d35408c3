"""Encodes and decodes the schema's types, as their annotations describe them."""

import struct
from array import array
from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, get_args, get_origin

_INT = struct.Struct("<q")
_NUMBERS = {bool: struct.Struct("<?"), int: _INT, float: struct.Struct("<d")}


class Reader:
    """The values of one message, in order."""

    def __init__(self, data: bytes | bytearray, shared: memoryview | None = None) -> None:
        self.data = memoryview(data)
        self.shared = memoryview(b"") if shared is None else shared
        self.position = 0

    def read(self, kind: Any) -> Any:
        return decoder(kind)(self)

    def unpack(self, layout: struct.Struct) -> tuple[Any, ...]:
        values = layout.unpack_from(self.data, self.position)
        self.position += layout.size
        return values

    def count(self) -> int:
        count: int = self.unpack(_INT)[0]
        return count

    def block(self, element_size: int) -> memoryview:
        """The bytes of the elements that follow a count."""
        size = self.count() * element_size
        self.position += size
        return self.data[self.position - size : self.position]


Decoder = Callable[[Reader], Any]
Encoder = Callable[[Any, bytearray], None]


@cache
def decoder(kind: Any) -> Decoder:
    origin, arguments = get_origin(kind), get_args(kind)
    if kind in _NUMBERS:
        number = _NUMBERS[kind]
        return lambda reader: reader.unpack(number)[0]
    if kind is str:
        return lambda reader: str(reader.block(1), "utf-8")
    if origin is Annotated:
        return lambda reader: reader.shared[reader.count() :][: reader.count()].cast(arguments[1])
    if origin is Sequence:
        return _sequence_decoder(arguments[0])
    if origin is Mapping:
        key, value = map(decoder, arguments)
        return lambda reader: {key(reader): value(reader) for _ in range(reader.count())}
    if NoneType in arguments:
        present, content = decoder(bool), decoder(_without_none(kind))
        return lambda reader: content(reader) if present(reader) else None
    if origin is UnionType:
        alternatives = [decoder(alternative) for alternative in arguments]
        return lambda reader: alternatives[reader.count()](reader)
    if issubclass(kind, IntEnum):
        return lambda reader: kind(reader.count())
    if layout := _flat_layout(kind):
        return lambda reader: tuple.__new__(kind, reader.unpack(layout))
    fields = [decoder(field) for field in kind.__annotations__.values()]
    return lambda reader: tuple.__new__(kind, [field(reader) for field in fields])


def _sequence_decoder(element: Any) -> Decoder:
    if element is float:
        return lambda reader: array("d", reader.block(8).tobytes())
    if layout := _flat_layout(element):
        return lambda reader: [tuple.__new__(element, row) for row in layout.iter_unpack(reader.block(layout.size))]
    item = decoder(element)
    return lambda reader: [item(reader) for _ in range(reader.count())]


@cache
def encoder(kind: Any) -> Encoder:
    """The encoder raises TypeError for a value of another type."""
    origin, arguments = get_origin(kind), get_args(kind)
    if kind in _NUMBERS:
        number = _NUMBERS[kind]
        return lambda value, out: out.extend(number.pack(value))
    if kind is str:
        return lambda value, out: _write_block(str.encode(value, errors="replace"), 1, out)
    if origin is Sequence and arguments[0] is float:
        return lambda values, out: _write_block(array("d", values).tobytes(), 8, out)
    if origin in (Sequence, Mapping):
        return _collection_encoder([encoder(argument) for argument in arguments])
    if NoneType in arguments:
        return _optional_encoder(encoder(_without_none(kind)))
    if origin is UnionType:
        return _union_encoder(arguments)
    if issubclass(kind, IntEnum):
        return encoder(int)
    return _record_encoder(kind)


def _collection_encoder(parts: list[Encoder]) -> Encoder:
    def write(values: Any, out: bytearray) -> None:
        if values is None:
            raise TypeError("expected a list, not None")
        out += _INT.pack(len(values))
        for value in values:
            parts[0](value, out)
            if len(parts) > 1:
                parts[1](values[value], out)

    return write


def _optional_encoder(content: Encoder) -> Encoder:
    def write(value: Any, out: bytearray) -> None:
        out.append(value is not None)
        if value is not None:
            content(value, out)

    return write


def _union_encoder(alternatives: tuple[Any, ...]) -> Encoder:
    def write(value: Any, out: bytearray) -> None:
        index = alternatives.index(type(value))
        out += _INT.pack(index)
        encoder(alternatives[index])(value, out)

    return write


def _record_encoder(kind: Any) -> Encoder:
    fields = [(name, encoder(field)) for name, field in kind.__annotations__.items()]

    def write(record: Any, out: bytearray) -> None:
        if not isinstance(record, kind):
            raise TypeError(f"expected a {kind.__name__}, not {record!r:.60}")
        for (name, field), value in zip(fields, record, strict=True):
            try:
                field(value, out)
            except struct.error:
                raise TypeError(f"{kind.__name__}.{name} cannot be {value!r:.60}") from None

    return write


def _write_block(block: bytes, element_size: int, out: bytearray) -> None:
    out += _INT.pack(len(block) // element_size) + block


def _flat_layout(kind: Any) -> struct.Struct | None:
    """A record that holds only numbers is read in one step."""
    fields = kind.__annotations__.values() if hasattr(kind, "_fields") else ()
    if not fields or not all(field in _NUMBERS for field in fields):
        return None
    return struct.Struct("<" + "".join(_NUMBERS[field].format[1:] for field in fields))


def _without_none(kind: Any) -> Any:
    first, *others = (argument for argument in get_args(kind) if argument is not NoneType)
    for other in others:
        first |= other
    return first
