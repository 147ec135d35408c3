"""The controller template, which fails once the car has passed a place."""

import ctypes
import os
import signal
import subprocess

import hotlap
from hotlap.messages import Command, Tick
from python_controller import PythonController


class FaultyController(PythonController):
    def __init__(self, setup: hotlap.Setup, settings: hotlap.Settings) -> None:
        super().__init__(setup, settings)
        self.track = setup.track
        self.fault = settings.text("fault")
        self.at = settings.number("at_s_m")

    def control(self, tick: Tick) -> Command:
        if 0 <= self.track.ahead(self.at, self.track.locate(tick.car.pose).s) < 10:
            self.fail()
        return super().control(tick)

    def fail(self) -> None:
        if self.fault == "segfault":
            ctypes.string_at(0)
        elif self.fault == "exception":
            raise ValueError("no such gear")
        elif self.fault == "kill":
            os.kill(os.getpid(), signal.SIGKILL)
        elif self.fault == "child":
            subprocess.Popen(["sleep", "600"])
            print("looping")
        while self.fault in ("loop", "child"):
            pass


if __name__ == "__main__":
    hotlap.run(FaultyController)
