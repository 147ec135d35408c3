"""A ROS 2 peer that shares no code with Hotlap: Fast DDS is on the wire, and rosbags reads and writes the CDR.

Usage: peer.py LIBRARY DIALECT DOMAIN. Each line of input is a JSON object whose `do` names a method of Peer and whose
other keys are its arguments. Each is answered by one line of JSON. Run it only in a network namespace of its own.
"""

import ctypes
import dataclasses
import json
import os
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from rosbags.interfaces import Nodetype

from definitions import typestore

PATIENCE_S = 60
LONGEST_LISTED_ARRAY = 64


class Peer:
    def __init__(self, library: str, dialect: str, domain: int) -> None:
        self.wire = ctypes.CDLL(library)
        for function in (self.wire.wire_publisher, self.wire.wire_subscription, self.wire.wire_take):
            function.restype = ctypes.c_void_p
        self.wire.wire_join.restype = self.wire.wire_send.restype = ctypes.c_bool
        self.store = typestore(dialect)
        self.types: dict[str, str] = {}
        self.writers: dict[str, ctypes.c_void_p] = {}
        self.readers: dict[str, ctypes.c_void_p] = {}
        if not self.wire.wire_join(domain):
            raise RuntimeError("Fast DDS did not start")

    def publish(self, topic: str, kind: str, reliable: bool) -> None:
        self.writers[topic] = ctypes.c_void_p(self.wire.wire_publisher(*self.names(topic, kind), reliable))

    def subscribe(self, topic: str, kind: str, reliable: bool) -> None:
        self.readers[topic] = ctypes.c_void_p(self.wire.wire_subscription(*self.names(topic, kind), reliable))

    def meet(self) -> None:
        """Waits until each publisher and subscription has found a partner."""
        for topic, writer in self.writers.items():
            until(topic, partial(self.wire.wire_listeners, writer))
        for topic, reader in self.readers.items():
            until(topic, partial(self.wire.wire_speakers, reader))

    def send(self, topic: str, fields: dict[str, Any], cut: int = 0) -> None:
        """Sends a message that is zero but for the fields, given by their paths, and lacks its last `cut` bytes."""
        self.write(topic, self.build(self.types[topic], "", fields), cut)

    def peek(self, topic: str) -> dict[str, Any] | None:
        """The next message's values by their paths, if one has come."""
        message = self.take(topic)
        return None if message is None else dict(values("", message))

    def echo(self, topic: str, reply: str) -> dict[str, Any]:
        """Waits for a message, writes it anew to another topic, and gives its values."""
        message = until(topic, partial(self.take, topic))
        self.write(reply, message, 0)
        return dict(values("", message))

    def take(self, topic: str) -> object:
        size = ctypes.c_size_t()
        address = self.wire.wire_take(self.readers[topic], ctypes.byref(size))
        if not address:
            return None
        return self.store.deserialize_cdr(ctypes.string_at(address, size.value), self.types[topic])

    def names(self, topic: str, kind: str) -> tuple[bytes, bytes]:
        self.types[topic] = kind
        package, _, name = kind.split("/")
        return f"rt{topic}".encode(), f"{package}::msg::dds_::{name}_".encode()

    def write(self, topic: str, message: object, cut: int) -> None:
        whole = bytes(self.store.serialize_cdr(message, self.types[topic]))
        if not self.wire.wire_send(self.writers[topic], whole, ctypes.c_size_t(len(whole) - cut)):
            raise RuntimeError(f"Fast DDS did not take a message on {topic}")

    def build(self, kind: str, prefix: str, fields: dict[str, Any]) -> object:
        members = self.store.fielddefs[kind][1]
        return self.store.types[kind](*(self.member(shape, prefix + name, fields) for name, shape in members))

    def member(self, shape: Any, path: str, fields: dict[str, Any]) -> object:
        node, detail = shape
        if node == Nodetype.NAME:
            return self.build(detail, path + ".", fields)
        if node == Nodetype.BASE:
            value = fields.get(path, "" if detail[0] == "string" else 0)
            return float(value) if detail[0].startswith("float") else value
        item, length = detail
        if item[0] == Nodetype.BASE:
            return np.array(fields.get(path, [0] * length), dtype=item[1][0])
        return [self.build(item[1], "", each) for each in fields.get(path, [])]


def values(path: str, value: Any) -> Iterator[tuple[str, Any]]:
    if dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            if field.name.islower() and not field.name.startswith("_"):
                yield from values(f"{path}.{field.name}".lstrip("."), getattr(value, field.name))
    elif isinstance(value, np.ndarray) and value.size > LONGEST_LISTED_ARRAY:
        yield path + ".crc32", zlib.crc32(value.tobytes())
    elif isinstance(value, np.ndarray | list):
        for index, item in enumerate(value.tolist() if isinstance(value, np.ndarray) else value):
            yield from values(f"{path}[{index}]", item)
    else:
        yield path, value


def until(topic: str, probe: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + PATIENCE_S
    while not (found := probe()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"nothing happened on {topic}")
        time.sleep(0.002)
    return found


def main() -> None:
    # Fast DDS logs to standard output, so the answers keep that to themselves.
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    peer = Peer(sys.argv[1], sys.argv[2], int(sys.argv[3]))
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps(getattr(peer, request.pop("do"))(**request)), file=answers, flush=True)
    os._exit(0)


if __name__ == "__main__":
    main()
