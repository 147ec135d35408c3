"""The observation and the action of the Gymnasium environment, for a controller that races a trained policy."""

from collections.abc import Sequence

from .drivetrain import Drivetrain
from .geometry import angle_between
from .messages import Command, RoadPoint, Tick
from .projection import PlanProjection
from .stage import Setup

_PREVIEW_S = (0, 0.15, 0.3, 0.6, 1.2)
_LEAST_PREVIEW_MPS = 10
_NEAREST = 3
# After so long without a call, the car is looked for on the whole track.
_FORGOTTEN_S = 0.5

OBSERVATION: dict[str, float] = {
    "vx_mps": 150,
    "vy_mps": 150,
    "yaw_rate_radps": 10,
    "ax_mps2": 100,
    "ay_mps2": 100,
    "steer_rad": 1,
    "throttle": 1,
    "brake": 1,
    "commanded_steer_rad": 1,
    "offset_m": 50,
    "course_error_rad": 4,
    "speed_error_mps": 150,
    "room_left_m": 50,
    "room_right_m": 50,
    "banking_rad": 1,
    "grip": 5,
    **{
        name.format(round(1000 * time)): limit
        for time in _PREVIEW_S
        for name, limit in (("curvature_{}ms_radpm", 1), ("acceleration_{}ms_mps2", 100))
    },
}
"""The name of each value in order, with the magnitude that it is clipped to."""

TRAFFIC: dict[str, float] = {
    f"car{i + 1}_{name}": limit
    for i in range(_NEAREST)
    for name, limit in (("ahead_m", 200), ("left_m", 50), ("faster_mps", 150))
}
"""What follows in an environment with other cars. A controller is not told of them."""


class Agent:
    def __init__(self, setup: Setup) -> None:
        self._track = setup.track
        self._lock = setup.car.steering.max_angle
        self._drivetrain = Drivetrain(setup.car)
        self._last: tuple[float, RoadPoint] | None = None

    def observe(self, tick: Tick) -> list[float]:
        """The values of `OBSERVATION`."""
        car, chassis, track = tick.car, tick.chassis, self._track
        s, d = self._place(tick)
        plan = PlanProjection(tick.plan, car.pose)
        values = [car.vx, car.vy, car.yaw_rate, car.ax, car.ay, chassis.steer, chassis.throttle, chassis.brake]
        values += [tick.applied.steer, plan.offset, angle_between(plan.here.heading, car.course)]
        values += [car.speed - plan.here.speed, track.left_width(s) - d, track.right_width(s) + d]
        values += [track.banking(s), tick.grip]
        for time in _PREVIEW_S:
            point = plan.ahead(time * max(car.speed, _LEAST_PREVIEW_MPS))
            values += [point.curvature, point.acceleration]
        return [max(-limit, min(limit, value)) for value, limit in zip(values, OBSERVATION.values(), strict=True)]

    def command(self, action: Sequence[float], tick: Tick) -> Command:
        """What the environment sends for an action of the kind `pedals`."""
        steer, pedal = (max(-1.0, min(1.0, float(part))) for part in action)
        gear = self._drivetrain.gear(tick.car.speed, tick.chassis.gear)
        return Command(steer * self._lock, max(pedal, 0), max(-pedal, 0), gear)

    def _place(self, tick: Tick) -> RoadPoint:
        pose = tick.car.pose
        if self._last and 0 <= tick.car.time - self._last[0] < _FORGOTTEN_S:
            place = self._track.to_road(pose.x, pose.y, self._last[1].s)
        else:
            place = self._track.locate(pose)
        self._last = (tick.car.time, place)
        return place
