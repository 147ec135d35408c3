"""The environment's contract, on one process of each form."""

import unittest
import warnings

import gymnasium
import hotlap.gym  # noqa: F401 - registers the environment
import numpy as np
from gymnasium.utils.env_checker import check_env
from hotlap.agent import Agent

OPTIONS = {"track": "lvms", "family": True, "episode_s": 1}
ACTIONS = np.random.default_rng(0).uniform(-0.05, 0.3, (100, 2)) * (0.02, 1)


class EnvironmentTest(unittest.TestCase):
    env = gymnasium.make("hotlap/Race-v0", gate=False, **OPTIONS).unwrapped

    @classmethod
    def tearDownClass(cls) -> None:
        cls.env.close()

    def episode(self, seed: int) -> np.ndarray:
        return np.array([self.env.reset(seed=seed)[0], *(self.env.step(action)[0] for action in ACTIONS[:50])])

    def test_gymnasiums_own_checker_has_no_complaint(self) -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            check_env(self.env, skip_close_check=True)

    def test_one_seed_gives_one_episode_whatever_went_before(self) -> None:
        first, other, again = self.episode(5), self.episode(6), self.episode(5)

        np.testing.assert_array_equal(first, again)
        self.assertGreater(abs(first - other).max(), 1)

    def test_a_vector_of_another_process_drives_the_same_episodes_and_resets_them(self) -> None:
        vector = gymnasium.make_vec("hotlap/Race-v0", 3, gate=False, **OPTIONS)
        self.addCleanup(vector.close)
        rows = [vector.reset(seed=4)[0]]
        for action in ACTIONS:
            observations, _, _, truncated, _ = vector.step(np.tile(action, (3, 1)))
            rows.append(observations)

        np.testing.assert_array_equal(np.array(rows)[:51, 1], self.episode(5))
        self.assertTrue(truncated[1])
        observations, rewards, *_ = vector.step(np.zeros((3, 2)))
        np.testing.assert_array_equal(observations[1], self.env.reset()[0])
        self.assertEqual(rewards[1], 0)

    def test_the_reward_is_the_distance_from_a_start_in_mid_lap(self) -> None:
        _, start = self.env.reset(seed=1, options={"start_s_m": 1200})
        steps = [self.env.step(action) for action in ACTIONS[:40]]

        self.assertAlmostEqual(start["s_m"], 1188, delta=2)
        self.assertAlmostEqual(sum(step[1] for step in steps), steps[-1][4]["s_m"] - start["s_m"], delta=0.2)

    def test_a_racing_controller_has_the_same_observation_and_command(self) -> None:
        observation, _ = self.env.reset(seed=2)
        setup, tick = self.env.inspect()
        agent = Agent(setup)
        for action in np.concatenate([ACTIONS[:10], [(0, -0.1)] * 10]):
            np.testing.assert_allclose(agent.observe(tick), observation, atol=1e-3, rtol=1e-5)
            command = agent.command(action, tick)
            observation = self.env.step(action)[0]
            tick = self.env.inspect()[1]
            self.assertEqual(tick.applied, command)

    def test_bad_actions_and_options_are_refused(self) -> None:
        self.env.reset(seed=1)
        self.assertRaisesRegex(ValueError, "two finite numbers", self.env.step, [np.nan, 0])
        self.assertRaisesRegex(ValueError, "start_s_m", self.env.reset, options={"start": 3})
