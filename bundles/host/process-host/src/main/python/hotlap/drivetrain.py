"""Engine, gearbox and brakes as a force along the road, in newtons. Gears count from 1."""

from bisect import bisect_left

from .messages import Car, Command

_GRAVITY = 9.81
# A gear is kept while it would pull hardest at a speed that is this near.
_SHIFT_MARGIN = 0.03


class Drivetrain:
    def __init__(self, car: Car) -> None:
        self._car = car
        drive = car.powertrain
        self._radians_per_metre = [gear * drive.final_drive / car.rear_tyre.radius for gear in drive.gears]
        self._engine_speeds = [row.engine_speed for row in drive.torque]

    def resistance(self, speed: float) -> float:
        """Of the air and the tyres, on a level straight."""
        car = self._car
        drag = 0.5 * car.aero.air_density * car.aero.drag_area * speed * speed
        return drag + car.body.mass * _GRAVITY * car.rear_tyre.rolling_resistance

    def engine_forces(self, speed: float, gear: int) -> tuple[float, float, float]:
        """With the throttle closed, half open and fully open."""
        drive, ratio = self._car.powertrain, self._radians_per_metre[gear - 1]
        turning = speed * ratio
        i = bisect_left(self._engine_speeds, turning, 1, len(self._engine_speeds) - 1)
        low, high = drive.torque[i - 1], drive.torque[i]
        part = max(0, min(1, (turning - low.engine_speed) / (high.engine_speed - low.engine_speed)))
        # Below the map the clutch slips: it passes drive, and ever less drag.
        clutch = min(1, turning / self._engine_speeds[0])
        torques = (a + part * (b - a) for a, b in zip(low[1:4], high[1:4], strict=True))
        closed, half, full = (torque * ratio * (drive.efficiency if torque > 0 else clutch) for torque in torques)
        return (closed, closed, closed) if turning > self._engine_speeds[-1] else (closed, half, full)

    def strongest_gear(self, speed: float) -> int:
        top = len(self._radians_per_metre)
        lower = (g for g in range(top - 1, 0, -1) if speed * self._radians_per_metre[g - 1] < self._engine_speeds[-1])
        return max((top, *lower), key=lambda gear: self.engine_forces(speed, gear)[2])

    def gear(self, speed: float, engaged: int) -> int:
        """The gear to ask for."""
        lowest = self.strongest_gear(speed * (1 - _SHIFT_MARGIN))
        return lowest if engaged <= lowest else min(engaged, self.strongest_gear(speed * (1 + _SHIFT_MARGIN)))

    def command(self, steer: float, force: float, speed: float, engaged: int) -> Command:
        """The command whose pedals come nearest to a force."""
        closed, half, full = self.engine_forces(speed, max(1, min(engaged, len(self._radians_per_metre))))
        gear = self.gear(speed, engaged)
        if force <= closed:
            return Command(steer, 0, min(1, (closed - force) / self._car.brakes.max_force), gear)
        span = half - closed if force < half else full - half
        return Command(steer, min(1, 0.5 + 0.5 * (force - half) / span) if span > 0 else 1, 0, gear)
