"""Angles and frames. The world has x east, y north and z up; the car has x forward and y left."""

import math

from .messages import Pose, Vector


def wrap_angle(angle: float) -> float:
    """The same direction, from -π to π."""
    return math.remainder(angle, math.tau)


def angle_between(start: float, end: float) -> float:
    """The shorter turn from one direction to another, positive to the left."""
    return wrap_angle(end - start)


class Transform:
    """Carries points between a pose's own frame and the frame around it."""

    def __init__(self, pose: Pose) -> None:
        self._pose = pose
        cr, sr = math.cos(pose.roll), math.sin(pose.roll)
        cp, sp = math.cos(pose.pitch), math.sin(pose.pitch)
        cy, sy = math.cos(pose.yaw), math.sin(pose.yaw)
        # Rz(yaw) Ry(pitch) Rx(roll)
        self._rows = (
            (cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr),
            (sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr),
            (-sp, cp * sr, cp * cr),
        )

    def to_outer(self, point: Vector) -> Vector:
        turned = self.direction_to_outer(point)
        return Vector(self._pose.x + turned.x, self._pose.y + turned.y, self._pose.z + turned.z)

    def to_inner(self, point: Vector) -> Vector:
        return self.direction_to_inner(Vector(point.x - self._pose.x, point.y - self._pose.y, point.z - self._pose.z))

    def direction_to_outer(self, v: Vector) -> Vector:
        return Vector(*(a * v.x + b * v.y + c * v.z for a, b, c in self._rows))

    def direction_to_inner(self, v: Vector) -> Vector:
        return Vector(*(a * v.x + b * v.y + c * v.z for a, b, c in zip(*self._rows, strict=True)))
