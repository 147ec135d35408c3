"""Trains the policy from zero weights by the cross-entropy method, and writes them to weights.json."""

import argparse
import json
from pathlib import Path

import numpy as np
from hotlap.gym import RaceVectorEnv

from policy import STEERING_LOCK_RAD, WEIGHTS, Array, act, named

PROFILE = Path(__file__).with_name("race.yaml")
POPULATION = 32
ELITE = 6
STARTS = 6  # All candidates of a generation drive the same episodes.
EPISODE_S = 4
TICKS_PER_STEP = 2
EXPLORATION = 0.3  # Added to the spread at first, so that it does not collapse early.
LAST_STEP = 0.3  # The part of the way to the elite that the last generation moves the mean.


def scores(env: RaceVectorEnv, candidates: Array, seeds: list[int]) -> Array:
    """The metres that each candidate drives in an episode, of which those off the plan count less."""
    weights = np.repeat(candidates, STARTS, axis=0)
    observations, _ = env.reset(seed=seeds * POPULATION)
    running = np.ones(env.num_envs, dtype=bool)
    total = np.zeros(env.num_envs)
    while running.any():
        actions = act(weights, observations)
        observations, rewards, terminated, truncated, _ = env.step(actions)
        o = named(observations)
        error = 3 * abs(o["offset_m"]) + 20 * abs(o["course_error_rad"])
        # The gate tames a wild command, but in a race that command costs the controller its place.
        error += 100 * abs(STEERING_LOCK_RAD * actions[:, 0] - o["steer_rad"]) + abs(o["speed_error_mps"])
        total += running * np.where(terminated, rewards, rewards / (1 + error))
        running &= ~(terminated | truncated)
    return np.asarray(total.reshape(POPULATION, STARTS).mean(axis=1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generations", type=int, default=40)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    random = np.random.default_rng(options.seed)
    mean, spread = np.zeros(WEIGHTS), np.ones(WEIGHTS)
    env = RaceVectorEnv(
        POPULATION * STARTS, profile=PROFILE, episode_s=EPISODE_S, ticks_per_step=TICKS_PER_STEP, processes=2
    )
    for generation in range(options.generations):
        candidates = random.normal(mean, spread, (POPULATION, WEIGHTS))
        score = scores(env, candidates, random.integers(2**31, size=STARTS).tolist())
        elite = candidates[np.argsort(score)[-ELITE:]]
        left = 1 - generation / options.generations
        # Late steps are short, so that the luck of a few episodes does not decide the result.
        mean += (LAST_STEP + (1 - LAST_STEP) * left) * (elite.mean(axis=0) - mean)
        spread = elite.std(axis=0) + EXPLORATION * left
        print(f"generation {generation + 1}: mean score {score.mean():.0f}, best {score.max():.0f}", flush=True)
    env.close()

    unfinished = Path(__file__).with_name(".weights.json")
    unfinished.write_text(json.dumps({"format": 1, "weights": mean.tolist()}))
    unfinished.replace(unfinished.with_name("weights.json"))


if __name__ == "__main__":
    main()
