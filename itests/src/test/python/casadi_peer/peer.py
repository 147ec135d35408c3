"""Solves the situations that NmpcBenchmark recorded with CasADi, and prints its rows of the table."""

import contextlib
import json
import operator
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import casadi as ca
import numpy as np

OPERATIONS: dict[str, Callable[..., ca.SX]] = {
    "ADD": operator.add,
    "SUBTRACT": operator.sub,
    "MULTIPLY": operator.mul,
    "DIVIDE": operator.truediv,
    "SQRT": ca.sqrt,
    "SIN": ca.sin,
    "COS": ca.cos,
}

# The functions are long runs of arithmetic, on which higher levels take the compiler many minutes.
COMPILED = {"jit": True, "jit_cleanup": False, "compiler": "shell", "jit_options": {"flags": ["-O1", "-march=native"]}}


def stage_function(listing: list[str], arguments: int) -> ca.Function:
    """From (input, state, next state, parameters) to (cost, defects, inequalities)."""
    row = ca.SX.sym("row", arguments)
    terms: dict[str, ca.SX] = {}
    for line in listing[:-1]:
        name, operation, *operands = line.split()
        if operation == "CONSTANT":
            terms[name] = ca.SX(float(operands[0]))
        elif operation == "ARGUMENT":
            terms[name] = row[int(operands[0])]
        else:
            terms[name] = OPERATIONS[operation](*(terms[o] for o in operands))
    results = ca.vertcat(*(terms[name] for name in listing[-1].split()[1:]))
    return ca.Function("stage", [row], [results])


class Peer:
    """The problem as a program for one of CasADi's solvers.

    Fatrop wants explicit dynamics, so there each next state is also an input of its stage.
    """

    def __init__(self, recording: dict[str, Any], solver: str, evaluation: dict[str, Any]) -> None:
        sample = recording["situations"][0]
        self.lifted = solver == "fatrop"
        self.states = len(sample["states"][0])
        self.inputs = len(sample["inputs"][0])
        self.prices = np.array(recording["prices"])
        parameters = len(sample["parameters"][0])
        width = self.inputs + 2 * self.states + parameters
        self.stage = stage_function(recording["listing"], width)
        self.variables: list[ca.SX] = []
        self.lower: list[float] = []
        self.constraints: list[ca.SX] = []
        self.equality: list[bool] = []
        program = self.transcribe(len(sample["inputs"]), parameters)
        options = {"print_level": 0} | recording["options"]
        extra = {"structure_detection": "auto", "equality": self.equality} if self.lifted else {"ipopt.sb": "yes"}
        self.solver = ca.nlpsol("peer", solver, program, {"print_time": False, solver: options} | extra | evaluation)

    def variable(self, size: int, lower: float = -np.inf) -> ca.SX:
        self.variables.append(ca.SX.sym("v", size))
        self.lower += [lower] * size
        return self.variables[-1]

    def constrain(self, terms: ca.SX, equality: bool) -> None:
        self.constraints.append(terms)
        self.equality += [equality] * terms.numel()

    def transcribe(self, stages: int, parameters: int) -> dict[str, ca.SX]:
        first = ca.SX.sym("first", self.states)
        data = ca.SX.sym("data", parameters, stages)
        state = self.variable(self.states) if self.lifted else first
        cost = ca.SX(0)
        for k in range(stages):
            rates = self.variable(self.inputs)
            reached = self.variable(self.states)
            overruns = self.variable(len(self.prices), 0)
            following = self.variable(self.states) if self.lifted else reached
            if self.lifted:
                self.constrain(following - reached, True)
                if k == 0:
                    self.constrain(state - first, True)
            values = self.stage(ca.vertcat(rates, state, reached, data[:, k]))
            self.constrain(values[1 : 1 + self.states], True)
            self.constrain(values[1 + self.states :] - overruns, False)
            cost += values[0] + ca.dot(ca.DM(self.prices), overruns)
            state = following
        return {
            "x": ca.vertcat(*self.variables),
            "p": ca.vertcat(first, ca.vec(data)),
            "f": cost,
            "g": ca.vertcat(*self.constraints),
        }

    def arguments(self, situation: dict[str, Any]) -> dict[str, ca.DM]:
        """The same warm start as Hotlap's solvers get."""
        states, data = situation["states"], situation["parameters"]
        guess = list(states[0]) if self.lifted else []
        for k, rates in enumerate(situation["inputs"]):
            values = self.stage(rates + states[k] + states[k + 1] + data[k]).full()
            overruns = np.maximum(values[1 + self.states :, 0], 0)
            guess += rates + states[k + 1] + list(overruns)
            guess += states[k + 1] if self.lifted else []
        return {
            "x0": ca.DM(guess),
            "p": ca.DM(np.concatenate([states[0], *data])),
            "lbx": ca.DM(self.lower),
            "lbg": ca.DM(np.where(self.equality, 0, -np.inf)),
            "ubg": ca.DM(0),
        }


def report(name: str, peer: Peer, situations: list[dict[str, Any]]) -> None:
    millis, own, costs = [], [], []
    for situation in situations:
        arguments = peer.arguments(situation)
        start = time.thread_time()
        result = peer.solver(**arguments)
        millis.append(1e3 * (time.thread_time() - start))
        stats = peer.solver.stats()
        evaluating = sum(t for key, t in stats.items() if key.startswith("t_proc_nlp"))
        own.append(millis[-1] - 1e3 * evaluating)
        if stats["success"]:
            costs.append(float(result["f"]))
    outcome = f"{len(costs)} of {len(situations)} | {np.mean(costs):.3f}"
    for label, times in ((name, millis), (f"{name}, less its function calls", own)):
        median, slow = np.median(times), sorted(times)[int(0.99 * len(times))]
        print(f"| {label} | {median:.2f} | {slow:.2f} | {outcome} |", flush=True)


def main() -> None:
    recording = json.loads(Path(sys.argv[1]).read_text())
    situations = recording["situations"]
    for name, solver in (("IPOPT", "ipopt"), ("Fatrop", "fatrop")):
        report(f"CasADi with {name}", Peer(recording, solver, {}), situations)
    # CasADi writes its C code to the working directory.
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        report("CasADi with Fatrop, compiled", Peer(recording, "fatrop", COMPILED), situations)


if __name__ == "__main__":
    main()
