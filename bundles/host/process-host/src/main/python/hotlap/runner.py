"""The main loop of a plugin's process."""

import contextlib
import faulthandler
import os
import signal
import socket
import sys
import traceback
from pathlib import Path

from . import stages
from .channel import Channel
from .messages import Outcome, Ready, Start
from .stage import BadInput, Settings, Setup, Stage


def run(strategy: type[Stage]) -> None:
    """Makes the strategy, and answers Hotlap's calls until it is dismissed."""
    if "HOTLAP_SOCKET" not in os.environ:
        sys.exit("Hotlap starts this program itself. Name its folder with: hotlap race --plugins FOLDER")
    # Hotlap ends a call that hangs with this signal.
    faulthandler.register(signal.SIGTERM, chain=True)
    connection = socket.socket(socket.AF_UNIX)
    connection.connect(os.environ["HOTLAP_SOCKET"])
    channel = Channel(connection, strategy.SLOT, os.open(os.environ["HOTLAP_SHARED_MEMORY"], os.O_RDONLY))
    try:
        _serve(strategy, channel)
    except Exception as error:
        _report(error, channel)
        sys.exit(1)


def _serve(strategy: type[Stage], channel: Channel) -> None:
    first = channel.receive()
    if first is None:
        return
    start: Start = first.read(Start)
    setup = Setup.of(start)
    input_type, output_type = getattr(getattr(stages, strategy.SLOT.title()), strategy.METHOD).__annotations__.values()
    with contextlib.closing(strategy(setup, Settings(**start.settings))) as stage:
        method = getattr(stage, strategy.METHOD)
        output = (Ready, Ready([stage.reads(sensor) for sensor in setup.sensors], stage.range()))
        while True:
            try:
                channel.send((Outcome, setup.display.take()), output)
            except BrokenPipeError:
                return
            call = channel.receive()
            if call is None:
                return
            output = (output_type, method(call.read(input_type)))


def _report(error: Exception, channel: Channel) -> None:
    if isinstance(error, BadInput):
        failure = f"said: {error}"
    else:
        own = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(os.getcwd())]
        place = f" at {Path(own[-1].filename).name}:{own[-1].lineno}" if own else ""
        failure = f"threw {type(error).__name__}{place}: {error}"
    # The fallback takes over while the traceback is being printed.
    with contextlib.suppress(OSError):
        channel.send((Outcome, Outcome(failure, {}, {})))
    if not isinstance(error, BadInput):
        traceback.print_exception(error)
    if isinstance(error, FileNotFoundError):
        print('The plugin runs in a copy of its folder, which holds only what "files" in plugin.yaml names.')
