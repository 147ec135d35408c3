"""One `hotlap gym` process. It ends when its socket closes, so it cannot outlive this one."""

import json
import os
import select
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from ..channel import Channel
from ..messages import GymRequest
from ..wire import Reader

_BAD_INPUT = 2
_POLL_S = 0.05
_TIME_TO_END_S = 10


def launcher() -> Path:
    """That of the variable HOTLAP_HOME, of the distribution that this package came from, or on the PATH."""
    package = Path(__file__).resolve().parent.parent
    if "HOTLAP_HOME" in os.environ:
        home = Path(os.environ["HOTLAP_HOME"])
    elif (package / "home.txt").exists():
        home = Path(os.fsdecode((package / "home.txt").read_bytes()))
    else:
        home = package.parent.parent.parent
    found = home / "bin/hotlap" if (home / "bin/hotlap").exists() else shutil.which("hotlap")
    if found is None:
        raise FileNotFoundError(f"{home} has no bin/hotlap. Set HOTLAP_HOME to the folder of a Hotlap distribution.")
    return Path(found)


class Simulator:
    def __init__(self, arguments: Sequence[str]) -> None:
        """Starts the process. `connect` waits for it, so that several can start at once."""
        command = ["sh", str(launcher()), "gym", "--json"]
        self._folder = tempfile.TemporaryDirectory(prefix="hotlap")
        path = os.path.join(self._folder.name, "socket")
        self._listener = socket.socket(socket.AF_UNIX)
        self._listener.bind(path)
        self._listener.listen()
        self._channel: Channel | None = None
        self._process = subprocess.Popen(
            [*command, "--socket", path, *arguments], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE
        )

    def connect(self) -> None:
        with self._folder, self._listener:
            while not select.select([self._listener], [], [], _POLL_S)[0]:
                if self._process.poll() is not None:
                    self._fail()
            self._channel = Channel(self._listener.accept()[0], "gym")

    def send(self, request: GymRequest) -> None:
        try:
            self._open_channel().send((GymRequest, request))
        except (BrokenPipeError, ConnectionResetError):
            self._fail()

    def receive(self) -> Reader:
        return self._open_channel().receive() or self._fail()

    def close(self) -> bytes:
        """Returns what the process has printed."""
        self._listener.close()
        self._folder.cleanup()
        if self._channel:
            self._channel.close()
            self._channel = None
        try:
            self._process.wait(_TIME_TO_END_S)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        output = self._process.stdout
        if output is None or output.closed:
            return b""
        with output:
            return output.read()

    def _open_channel(self) -> Channel:
        if self._channel is None:
            raise RuntimeError("The environment is closed.")
        return self._channel

    def _fail(self) -> NoReturn:
        printed = self.close()
        if self._process.returncode == _BAD_INPUT and printed.startswith(b"{"):
            raise ValueError(json.loads(printed)["error"])
        raise RuntimeError(f"Hotlap ended with status {self._process.returncode}. Standard error has the cause.")
