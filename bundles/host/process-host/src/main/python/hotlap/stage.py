"""What every strategy is given, and what it has in common with the others."""

from abc import ABC
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar

from .messages import Car, Outcome, Sensor, Start, Vector
from .road import Line, Track

PERIOD = 0.01
"""The time between ticks, in seconds."""


class BadInput(Exception):
    """A setting or file that the user has to change. The message is shown without a traceback."""


class Settings:
    """The value of each setting that the manifest declares. A test makes one from keyword arguments."""

    def __init__(self, /, **values: object) -> None:
        self._values = {name: str(value) for name, value in values.items()}

    def text(self, name: str) -> str:
        """For the types text and choice."""
        if name not in self._values:
            raise KeyError(f"{name} is not among the settings of plugin.yaml")
        return self._values[name]

    def number(self, name: str) -> float:
        return float(self.text(name))

    def count(self, name: str) -> int:
        return int(self.text(name))

    def flag(self, name: str) -> bool:
        return self.text(name).lower() == "true"

    def file(self, name: str) -> Path | None:
        """None if the profile names no file."""
        return Path(self.text(name)) if self.text(name) else None


class Display:
    """Takes what a strategy wants shown or recorded. Nothing comes back, so it cannot change a run."""

    def __init__(self) -> None:
        self._values: Mapping[str, float] = {}
        self._paths: Mapping[str, Sequence[Sequence[Vector]]] = {}

    def value(self, name: str, value: float) -> None:
        """Sets a signal, whose name ends in its unit."""
        self._values = {**self._values, name: float(value)}

    def paths(self, layer: str, paths: Sequence[Sequence[Vector]]) -> None:
        """Replaces a layer of the map with paths in the world frame."""
        self._paths = {**self._paths, layer: paths}

    def take(self) -> Outcome:
        """What has been shown since the last call."""
        shown = Outcome("", self._values, self._paths)
        self._values, self._paths = {}, {}
        return shown


@dataclass(frozen=True)
class Setup:
    """What a strategy knows before it drives. The seed is the only source of randomness that it may use."""

    track: Track
    line: Line
    car: Car
    sensors: Sequence[Sensor]
    seed: int
    display: Display = field(default_factory=Display)

    @staticmethod
    def of(start: Start) -> "Setup":
        return Setup(Track(start.track), Line(start.line, start.track.length), start.car, start.sensors, start.seed)


class Stage(ABC):  # noqa: B024 - each slot adds its own abstract method
    """One car's instance of a strategy."""

    SLOT: ClassVar[str]
    METHOD: ClassVar[str]

    def __init__(self, setup: Setup, settings: Settings) -> None:  # noqa: B027 - optional
        """Slow work belongs here."""

    def reads(self, sensor: Sensor) -> bool:
        """Whether a localizer, estimator or detector needs this sensor."""
        return False

    def range(self) -> float | None:
        """How far ahead a detector reliably finds a car, in metres. None leaves it to Hotlap."""
        return None

    def close(self) -> None:  # noqa: B027 - optional
        """Releases what it holds. Nothing is called afterwards."""
