"""Many races that step together."""

import json
import math
import os
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from gymnasium import spaces
from gymnasium.error import ResetNeeded
from gymnasium.utils import seeding
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import NDArray

from ..agent import OBSERVATION, TRAFFIC
from ..messages import GymRequestInspect, GymRequestReset, GymRequestStep, GymResult, Start, Tick
from ..stage import PERIOD, Setup
from .simulator import Simulator

Array = NDArray[Any]
ENDINGS = np.array(["", "off-track", "collision", "stopped"], dtype=object)
_SEED_LIMIT = 2**63


class RaceVectorEnv(VectorEnv[Array, Array, Array]):
    """docs/gym.md describes the arguments. An environment that has ended is reset by the next step."""

    metadata = {"autoreset_mode": AutoresetMode.NEXT_STEP, "render_modes": []}

    def __init__(
        self,
        num_envs: int = 1,
        *,
        profile: str | os.PathLike[str] | None = None,
        track: str | os.PathLike[str] | None = None,
        opponents: int | None = None,
        family: bool | Mapping[str, Any] | None = None,
        action: str = "pedals",
        gate: bool = True,
        ticks_per_step: int = 1,
        episode_s: float = 60,
        penalty: float = 100,
        processes: int = 1,
        arguments: Sequence[str] = (),
    ) -> None:
        self._simulators: list[Simulator] = []
        if not 1 <= processes <= num_envs:
            raise ValueError(f"num_envs is {num_envs} and processes is {processes}. Use 1 <= processes <= num_envs.")
        if not episode_s > 0:
            raise ValueError(f"episode_s cannot be {episode_s}. Use a positive number of seconds.")
        words = [*_race_options(profile, track, opponents, family), f"--action={action}", *arguments]
        words += [f"--ticks-per-step={ticks_per_step}", *([] if gate else ["--no-gate"])]
        self.num_envs = num_envs
        self._shares = [range(i * num_envs // processes, (i + 1) * num_envs // processes) for i in range(processes)]
        try:
            for share in self._shares:
                self._simulators.append(Simulator([f"--environments={len(share)}", *words]))
            for simulator in self._simulators:
                simulator.connect()
            size = self._receive()[0].shape[1]
        except BaseException:
            self.close_extras()
            raise
        values = dict(list({**OBSERVATION, **TRAFFIC}.items())[:size])
        self.observation_names = list(values)
        self._limits = np.array(list(values.values()), dtype=np.float32)
        self.single_observation_space = spaces.Box(-self._limits, self._limits)
        self.single_action_space = spaces.Box(-1, 1, (2,))
        self.observation_space = batch_space(self.single_observation_space, num_envs)
        self.action_space = batch_space(self.single_action_space, num_envs)
        self._most_steps = episode_s / (ticks_per_step * PERIOD) - 1e-9
        self._penalty = penalty
        self._generators = [seeding.np_random()[0] for _ in range(num_envs)]
        self._start_s: float | None = None
        self._steps = np.zeros(num_envs, dtype=np.int64)
        self._ended: Array | None = None

    def reset(
        self, *, seed: int | Sequence[int] | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Array, dict[str, Any]]:
        """One seed gives environment i the seed plus i. The option `start_s_m` holds until the next call."""
        if isinstance(seed, int | np.integer):
            super().reset(seed=int(seed))
            seed = range(int(seed), int(seed) + self.num_envs)
        if seed is not None:
            if len(seed) != self.num_envs:
                raise ValueError(f"There are {len(seed)} seeds for {self.num_envs} environments.")
            self._generators = [seeding.np_random(int(one))[0] for one in seed]
        return self.reset_from(self._generators, options)

    def reset_from(
        self, generators: list[np.random.Generator], options: dict[str, Any] | None
    ) -> tuple[Array, dict[str, Any]]:
        """Has each environment draw its episodes' seeds from a generator."""
        others = dict(options or {})
        start = others.pop("start_s_m", None)
        if others or not (start is None or math.isfinite(start)):
            raise ValueError(f"The options cannot be {options}. The only one is start_s_m, a number of metres.")
        self._generators, self._start_s = generators, start
        observations, _, _, _, info = self._exchange(np.ones(self.num_envs, dtype=bool), None)
        return observations, info

    def step(self, actions: Array) -> tuple[Array, Array, Array, Array, dict[str, Any]]:
        if self._ended is None:
            raise ResetNeeded("Call reset before step.")
        actions = np.asarray(actions, dtype=np.float64)
        if actions.shape != (self.num_envs, 2) or not np.isfinite(actions).all():
            raise ValueError(f"Each of the {self.num_envs} actions must be two finite numbers, not {actions!r:.200}.")
        return self._exchange(self._ended, actions.clip(-1, 1))

    def inspect(self, index: int) -> tuple[Setup, Tick]:
        """All that a controller would be given in one environment now. It takes milliseconds."""
        if self._ended is None:
            raise ResetNeeded("Call reset before inspect.")
        for share, simulator in zip(self._shares, self._simulators, strict=True):
            if index in share:
                simulator.send(GymRequestInspect(index - share.start))
                answer = simulator.receive()
                return Setup.of(answer.read(Start)), answer.read(Tick)
        raise IndexError(f"There is no environment {index} among {self.num_envs}.")

    def close_extras(self, **kwargs: Any) -> None:
        for simulator in self._simulators:
            simulator.close()

    def _exchange(self, resets: Array, actions: Array | None) -> tuple[Array, Array, Array, Array, dict[str, Any]]:
        starting = np.flatnonzero(resets).tolist()
        for share, simulator in zip(self._shares, self._simulators, strict=True):
            starts = [
                GymRequestReset(i - share.start, int(self._generators[i].integers(_SEED_LIMIT)), self._start_s)
                for i in starting
                if i in share
            ]
            own = [] if actions is None else actions[share.start : share.stop].ravel().tolist()
            simulator.send(GymRequestStep(starts, own))
        observations, progress, places, endings = self._receive()
        self._steps = np.where(resets, 0, self._steps + 1)
        terminated = endings > 0
        truncated = (self._steps >= self._most_steps) & ~terminated
        self._ended = terminated | truncated
        info = {"progress_m": progress, "s_m": places, "ending": ENDINGS[endings.astype(int)]}
        info |= {f"_{key}": np.ones(self.num_envs, dtype=bool) for key in info}
        clipped = observations.astype(np.float32).clip(-self._limits, self._limits)
        return clipped, progress - self._penalty * terminated, terminated, truncated, info

    def _receive(self) -> tuple[Array, Array, Array, Array]:
        results: list[GymResult] = [simulator.receive().read(GymResult) for simulator in self._simulators]
        observations, progress, places, endings = (np.concatenate(parts) for parts in zip(*results, strict=True))
        return observations.reshape(self.num_envs, -1), progress, places, endings


def _race_options(
    profile: str | os.PathLike[str] | None,
    track: str | os.PathLike[str] | None,
    opponents: int | None,
    family: bool | Mapping[str, Any] | None,
) -> list[str]:
    """Without a profile, the agent is alone and has a flying start, and with a family the plan allows for it."""
    words = ["--set=start=flying"] if profile is None else [os.path.abspath(profile)]
    if family and profile is None:
        words.append("--set=pace=learn")
    if track is not None:
        words.append(f"--track={os.fspath(track)}")
    if opponents is not None or profile is None:
        words.append(f"--cars={1 + (opponents or 0)}")
    if isinstance(family, Mapping):
        words.append(f"--set=family={json.dumps(dict(family))}")
    elif family is not None:
        words.append(f"--set=family={'standard' if family else 'none'}")
    return words
