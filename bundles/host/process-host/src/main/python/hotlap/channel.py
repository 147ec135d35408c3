"""Messages to and from Hotlap. Each begins with its own length and that of the shared memory that it uses."""

import mmap
import socket
import struct
from typing import Any

from .messages import SCHEMA, Hello
from .wire import Reader, encoder

HEADER = struct.Struct("<II")


class Channel:
    def __init__(self, connection: socket.socket, role: str, shared_memory: int | None = None) -> None:
        """Greets Hotlap. `shared_memory` is a file descriptor."""
        self._connection = connection
        self._incoming = connection.makefile("rb")
        self._descriptor = shared_memory
        self._shared = memoryview(b"")
        self.send((Hello, Hello(SCHEMA, role)))

    def send(self, *typed_values: tuple[Any, Any]) -> None:
        message = bytearray(HEADER.size)
        for kind, value in typed_values:
            encoder(kind)(value, message)
        HEADER.pack_into(message, 0, len(message) - HEADER.size, 0)
        self._connection.sendall(message)

    def receive(self) -> Reader | None:
        """None once Hotlap has closed its end."""
        try:
            header = self._incoming.read(HEADER.size)
            if len(header) < HEADER.size:
                return None
            size, shared_size = HEADER.unpack(header)
            body = self._incoming.read(size)
        except ConnectionResetError:
            return None
        if shared_size > len(self._shared) and self._descriptor is not None:
            self._shared = memoryview(mmap.mmap(self._descriptor, 0, access=mmap.ACCESS_READ))
        return Reader(body, self._shared) if len(body) == size else None

    def close(self) -> None:
        self._incoming.close()
        self._connection.close()
