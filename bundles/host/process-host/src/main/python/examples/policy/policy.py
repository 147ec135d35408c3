"""A linear policy on a few features of the observation. Training and racing both use it."""

from typing import Any

import numpy as np
from hotlap.agent import OBSERVATION
from numpy.typing import NDArray

Array = NDArray[Any]
STEERING_LOCK_RAD = 0.279  # Of av21, as is the distance to the front axle.
TO_FRONT_AXLE_M = 1.68
MOST_SLIP_RAD = 0.1
STEERING_FEATURES = 6
WEIGHTS = STEERING_FEATURES + 5


def named(observations: Array) -> dict[str, Array]:
    return dict(zip(OBSERVATION, observations.T, strict=False))


def act(weights: Array, observations: Array) -> Array:
    """An action for each row of weights and of observations. Each feature is scaled to suit weights of about 1."""
    o = named(observations)
    speed = np.maximum(o["vx_mps"], 10)
    fast = np.maximum(speed, 30)  # The feedback stops growing below this speed.
    curvature = o["curvature_150ms_radpm"]
    acceleration = o["acceleration_150ms_mps2"]
    steering = [
        10 * curvature,
        (curvature * speed**2 - 9.81 * o["banking_rad"]) / 1000,
        30 * o["offset_m"] / fast**2,
        30 * o["course_error_rad"] / fast,
        10 * (o["yaw_rate_radps"] / speed - curvature),
        o["vy_mps"] / speed,
    ]
    pedal = [
        np.maximum(acceleration, 0) / 10,
        np.minimum(acceleration, 0) / 20,
        o["speed_error_mps"] / 4,
        (speed / 100) ** 2,
        np.full_like(speed, 0.2),
    ]
    terms = weights * np.stack(steering + pedal, axis=-1)
    force = terms[:, STEERING_FEATURES:].sum(axis=1)
    # Past their peak slip angle, the front tyres turn the car no more.
    rolling = (o["vy_mps"] + TO_FRONT_AXLE_M * o["yaw_rate_radps"]) / speed
    wanted = STEERING_LOCK_RAD * terms[:, :STEERING_FEATURES].sum(axis=1)
    steer = np.clip(wanted, rolling - MOST_SLIP_RAD, rolling + MOST_SLIP_RAD) / STEERING_LOCK_RAD
    # The brakes are several times as strong as the engine.
    return np.stack([steer, np.where(force > 0, force, force / 4)], axis=-1)
