"""Strategies in Python for Hotlap. The API's values are in `hotlap.messages`, and the slots in `hotlap.stages`."""

from .drivetrain import Drivetrain
from .geometry import Transform, angle_between, wrap_angle
from .projection import PlanProjection
from .road import Line, PitLane, Track
from .runner import run
from .stage import PERIOD, BadInput, Display, Settings, Setup

__all__ = [
    "PERIOD",
    "BadInput",
    "Display",
    "Drivetrain",
    "Line",
    "PitLane",
    "PlanProjection",
    "Settings",
    "Setup",
    "Track",
    "Transform",
    "angle_between",
    "run",
    "wrap_angle",
]
