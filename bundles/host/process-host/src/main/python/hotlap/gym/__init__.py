"""Hotlap's simulator as a Gymnasium environment. Importing this registers `hotlap/Race-v0`."""

import gymnasium

from .env import RaceEnv
from .vector import RaceVectorEnv

__all__ = ["RaceEnv", "RaceVectorEnv"]

gymnasium.register("hotlap/Race-v0", "hotlap.gym:RaceEnv", vector_entry_point="hotlap.gym:RaceVectorEnv")
