"""One race."""

from typing import Any

import gymnasium
import numpy as np

from ..messages import Tick
from ..stage import Setup
from .vector import Array, RaceVectorEnv


class RaceEnv(gymnasium.Env[Array, Array]):
    """Takes the keyword arguments of `RaceVectorEnv`."""

    def __init__(self, render_mode: None = None, **options: Any) -> None:
        if render_mode is not None:
            raise ValueError("The environment has no render mode. Race the policy with --watch to see it drive.")
        self._vector = RaceVectorEnv(1, **options)
        self._running = False
        self.observation_space = self._vector.single_observation_space
        self.action_space = self._vector.single_action_space
        self.observation_names = self._vector.observation_names

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Array, dict[str, Any]]:
        super().reset(seed=seed)
        observations, info = self._vector.reset_from([self.np_random], options)
        self._running = True
        return observations[0], _first(info)

    def step(self, action: Array) -> tuple[Array, float, bool, bool, dict[str, Any]]:
        if not self._running:
            raise gymnasium.error.ResetNeeded("Call reset before the first step, and after an episode has ended.")
        observations, rewards, terminated, truncated, info = self._vector.step(np.asarray(action)[None])
        self._running = not (terminated[0] or truncated[0])
        return observations[0], float(rewards[0]), bool(terminated[0]), bool(truncated[0]), _first(info)

    def inspect(self) -> tuple[Setup, Tick]:
        """All that a controller would be given now. It takes milliseconds."""
        return self._vector.inspect(0)

    def close(self) -> None:
        self._vector.close()


def _first(info: dict[str, Array]) -> dict[str, Any]:
    return {key: values.item(0) for key, values in info.items() if not key.startswith("_")}
