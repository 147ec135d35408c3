"""Each kind of action and of race."""

import unittest
from typing import Any

import gymnasium
import numpy as np
from gymnasium.utils.env_checker import check_env
from hotlap.gym import RaceVectorEnv


class VariantsTest(unittest.TestCase):
    def vector(self, count: int, **options: Any) -> RaceVectorEnv:
        env = RaceVectorEnv(count, **options)
        self.addCleanup(env.close)
        return env

    def drive(self, env: RaceVectorEnv, actions: Any, steps: int) -> dict[str, np.ndarray]:
        """The last observation by name, of episodes that must not end."""
        for _ in range(steps):
            observations, _, terminated, _, info = env.step(np.array(actions))
            self.assertFalse(terminated.any(), info["ending"])
        return dict(zip(env.observation_names, observations.T, strict=True))

    def test_every_action_passes_gymnasiums_checker_among_opponents(self) -> None:
        for action in ("pedals", "correction", "lane"):
            with self.subTest(action), gymnasium.make("hotlap/Race-v0", action=action, opponents=2) as env:
                check_env(env.unwrapped)
                self.assertEqual(env.observation_space.shape, (35,))

    def test_without_a_correction_the_java_controller_laps_and_with_one_it_keeps_to_that_side(self) -> None:
        env = self.vector(2, track="road", action="correction", ticks_per_step=10, episode_s=100)
        env.reset(seed=[3, 3], options={"start_s_m": 50})
        offsets = self.drive(env, [(0.1, 0), (-0.1, 0)], 10)["room_left_m"]
        self.assertLess(offsets[0], offsets[1])
        env.reset(seed=1)
        self.drive(env, [(0, 0)] * 2, 750)

    def test_a_lane_and_a_speed_are_followed(self) -> None:
        env = self.vector(2, track="lvms", action="lane", ticks_per_step=10)
        env.reset(seed=1)
        seen = self.drive(env, [(1, 0), (-1, -0.4)], 200)

        self.assertLess(max(seen["room_left_m"][0], seen["room_right_m"][1]), 2.5)
        self.assertAlmostEqual(seen["vx_mps"][1] / seen["vx_mps"][0], 0.6, delta=0.02)

    def test_the_gate_limits_full_lock_and_the_bare_car_leaves_the_track(self) -> None:
        for gate in (True, False):
            env = self.vector(1, track="lvms", gate=gate, ticks_per_step=10)
            env.reset(seed=1)
            steer = self.drive(env, [(1, 0)], 3)["commanded_steer_rad"][0]
            self.assertEqual(steer < 0.17, gate, steer)
        while not (step := env.step(np.array([(1, 0)])))[2][0]:
            pass
        self.assertLess(step[1][0], -90)

    def test_opponents_race_the_same_in_one_process_and_in_two(self) -> None:
        seen = []
        for processes in (1, 2):
            env = self.vector(2, opponents=2, action="correction", ticks_per_step=10, processes=processes)
            env.reset(seed=7)
            seen.append(self.drive(env, [(0, 0)] * 2, 100))

        np.testing.assert_equal(seen[0], seen[1])
        self.assertTrue((abs(seen[0]["car1_ahead_m"]) < 100).all() and (abs(seen[0]["car1_faster_mps"]) < 10).all())

    def test_the_family_draws_a_car_for_each_episode(self) -> None:
        for family in (False, {"brake_force_scale": [0.5, 1.3]}):
            env = self.vector(8, track="ims", family=family, gate=False, ticks_per_step=10)
            env.reset(seed=1, options={"start_s_m": 0})
            braking = self.drive(env, [(0, -0.15)] * 8, 4)["ax_mps2"]
            self.assertEqual(np.ptp(braking) > 1.5, bool(family), braking)

    def test_bad_input_comes_back_with_hotlaps_message(self) -> None:
        self.assertRaisesRegex(ValueError, "no such file or built-in track", RaceVectorEnv, track="nowhere")
        self.assertRaisesRegex(ValueError, 'Did you mean "pedals"', RaceVectorEnv, action="pedal")
