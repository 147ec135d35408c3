"""The options that both trainers share."""

import argparse
import os
from dataclasses import dataclass
from pathlib import Path

import torch

from learning import DEVICE
from simulated import CHECKOUT


@dataclass(frozen=True)
class Size:
    """How many scenes to simulate, steps to take, and scans to put in each step."""

    scenes: int
    steps: int
    batch: int


def parse(description: str | None, module: str, on_gpu: Size, on_cpu: Size, fine_tuning: Size) -> argparse.Namespace:
    """Reads the command line, and seeds PyTorch. What it leaves open follows from the device."""
    shipped = CHECKOUT / module / "src/main/resources/model.onnx"
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--seed", type=int, default=1, help="of the data, the first weights and the batches")
    for name, text in (("scenes", "how many to simulate"), ("steps", "of the optimiser"), ("batch", "scans a step")):
        usual = f"{getattr(on_gpu, name)} with a GPU, {getattr(on_cpu, name)} without"
        parser.add_argument(f"--{name}", type=positive, help=f"{text} (default: {usual})")
    parser.add_argument("--threads", type=positive, default=os.cpu_count(), help="for simulating and for PyTorch")
    parser.add_argument("--data", type=Path, help="a folder that `hotlap dataset` has written, instead of a new one")
    parser.add_argument(
        "--fine-tune",
        type=Path,
        nargs="?",
        const=shipped,
        metavar="MODEL",
        help=f"start from the shipped weights, or from this model's, and take {fine_tuning.steps} small steps",
    )
    parser.add_argument("--out", type=Path, default=shipped, help="the model to write (default: the shipped one)")
    known = parser.parse_args()
    if known.fine_tune and known.fine_tune.resolve() == known.out.resolve():
        parser.error("--fine-tune would write over the model that it starts from. Name another file with --out.")
    parser.set_defaults(**vars(fine_tuning if known.fine_tune else on_gpu if DEVICE.type == "cuda" else on_cpu))
    torch.set_num_threads(known.threads)
    torch.manual_seed(known.seed)
    return parser.parse_args()


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)
