"""Prints the rows of GymBenchmark. The first round of each is not counted, since the JIT compiler runs in it."""

import os
import statistics
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from hotlap.gym import RaceVectorEnv

ROUNDS = 5


def cpu_seconds() -> float:
    """Of this process and the simulator."""
    children = Path(f"/proc/self/task/{os.getpid()}/children").read_text().split()
    fields = [Path(f"/proc/{child}/stat").read_text().split() for child in children]
    return time.process_time() + sum(int(one[13]) + int(one[14]) for one in fields) / os.sysconf("SC_CLK_TCK")


def seconds_each(work: Callable[[], object], calls: int, cars: int) -> list[float]:
    """By the wall clock and in CPU time, as medians over the rounds."""
    rounds = []
    for _ in range(1 + ROUNDS):
        wall, cpu = time.perf_counter(), cpu_seconds()
        for _ in range(calls):
            work()
        rounds.append((time.perf_counter() - wall, cpu_seconds() - cpu))
    return [statistics.median(times) / (calls * cars) for times in zip(*rounds[1:], strict=True)]


def row(name: str, cars: int, steps: int, resets: int, env: RaceVectorEnv) -> None:
    env.reset(seed=1)
    step = seconds_each(partial(env.step, np.zeros((cars, 2))), steps // cars, cars)
    reset = seconds_each(env.reset, resets // cars, cars)
    env.close()
    print(
        f"| {name} | {1 / step[0]:,.0f} | {1 / step[1]:,.0f} | {1e3 * reset[0]:.2f} | {1e3 * reset[1]:.2f} |",
        flush=True,
    )


if __name__ == "__main__":
    row("32 cars, `pedals`", 32, 100_000, 2000, RaceVectorEnv(32, track="road"))
    row("32 cars, `correction`", 32, 100_000, 2000, RaceVectorEnv(32, track="road", action="correction"))
    row(
        "The same from the family", 32, 100_000, 2000, RaceVectorEnv(32, track="road", action="correction", family=True)
    )
    row("32 cars, 2 opponents each", 32, 30_000, 200, RaceVectorEnv(32, track="road", action="correction", opponents=2))
    row("1 car, `correction`", 1, 15_000, 2000, RaceVectorEnv(1, track="road", action="correction"))
