"""Finds a car's place on a plan, as `org.hotlap.api.driving.PlanProjection` does."""

import math

from .geometry import angle_between
from .messages import Plan, Pose, Waypoint


class PlanProjection:
    """Beyond its ends, a plan goes on along the arc that it ends with."""

    def __init__(self, plan: Plan, car: Pose) -> None:
        self._path = plan.path
        i = 0
        while i < len(self._path) - 2 and (self._length(i) == 0 or self._projection(i, car) > self._length(i)):
            i += 1
        self._segment = i
        self._along = self._projection(i, car)
        self.here = here = self.ahead(0)
        """The plan's point beside the car."""
        self.offset = (car.y - here.y) * math.cos(here.heading) - (car.x - here.x) * math.sin(here.heading)
        """How far the car is to the left of the plan, in metres."""

    def ahead(self, distance: float) -> Waypoint:
        """The plan's point so many metres further on."""
        first, rest = self._segment, self._along + distance
        while rest < 0 < first:
            first -= 1
            rest += self._length(first)
        if rest < 0:
            return _on_arc(self._path[0], rest)
        for i in range(first, len(self._path) - 1):
            length = self._length(i)
            if rest < length:
                return _between(self._path[i], self._path[i + 1], rest / length, length)
            rest -= length
        return _on_arc(self._path[-1], rest)

    def _length(self, i: int) -> float:
        a, b = self._path[i], self._path[i + 1]
        return math.hypot(b.x - a.x, b.y - a.y)

    def _projection(self, i: int, car: Pose) -> float:
        a, b, length = self._path[i], self._path[i + 1], self._length(i)
        return ((car.x - a.x) * (b.x - a.x) + (car.y - a.y) * (b.y - a.y)) / length if length else 0


def _between(a: Waypoint, b: Waypoint, part: float, length: float) -> Waypoint:
    dx, dy, turn = b.x - a.x, b.y - a.y, angle_between(a.heading, b.heading)
    # An arc bulges from its chord by ½ κ l² t (1 - t), with κ l the angle that it turns through.
    bulge = part * (1 - part) / 2
    return Waypoint(
        a.time + part * (b.time - a.time),
        a.x + part * dx + turn * bulge * dy,
        a.y + part * dy - turn * bulge * dx,
        a.heading + part * turn - (b.curvature - a.curvature) * length * bulge,
        a.curvature + part * (b.curvature - a.curvature),
        math.sqrt(a.speed**2 + part * (b.speed**2 - a.speed**2)),
        a.acceleration,
    )


def _on_arc(start: Waypoint, distance: float) -> Waypoint:
    half = start.curvature * distance / 2
    chord = distance * math.sin(half) / half if half else distance
    return start._replace(
        time=start.time + distance / max(start.speed, 1),
        x=start.x + chord * math.cos(start.heading + half),
        y=start.y + chord * math.sin(start.heading + half),
        heading=start.heading + 2 * half,
        acceleration=start.acceleration if distance < 0 else min(0, start.acceleration),
    )
