"""Races the trained policy, with the observation and the action that it was trained with."""

import json
from pathlib import Path

import hotlap
import numpy as np
from hotlap.agent import Agent
from hotlap.messages import Command, Tick
from hotlap.stages import Controller

from policy import act


class PolicyController(Controller):
    def __init__(self, setup: hotlap.Setup, settings: hotlap.Settings) -> None:
        file = Path("weights.json")
        if not file.exists():
            raise hotlap.BadInput("there is no weights.json. Run train.py first.")
        self.weights = np.array([json.loads(file.read_text())["weights"]])
        self.agent = Agent(setup)

    def control(self, tick: Tick) -> Command:
        observation = np.array([self.agent.observe(tick)], dtype=np.float32)
        return self.agent.command(act(self.weights, observation)[0], tick)


if __name__ == "__main__":
    hotlap.run(PolicyController)
