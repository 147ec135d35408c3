"""Reads a data set in the KITTI layout, and sorts clouds into pillars."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from learning import DEVICE
from pillar_network import COLUMNS, HIGH_M, LOW_M, PILLAR_M, POINTS_PER_PILLAR, ROWS

# Points are kept as 16-bit multiples of this, which halves the memory.
QUANTUM = 0.008
# A car with fewer points is neither asked for nor forbidden. In plain view, half as many are enough.
FEWEST_POINTS = 6
LOW, HIGH = (torch.tensor(corner, device=DEVICE) for corner in (LOW_M, HIGH_M))


@dataclass(frozen=True)
class Sweep:
    """One cloud: x, y, z and intensity in quanta, on the device."""

    points: Tensor
    # x, y, z, length, width, height, yaw, and 1 if the car has to be found
    cars: np.ndarray


def read(folder: Path) -> list[Sweep]:
    """All clouds of the data set."""
    files = sorted((folder / "kitti/training/velodyne").glob("*.bin"))
    if not files:
        raise SystemExit(f"{folder}: holds no clouds. Write some with: hotlap dataset --layout kitti")
    return [sweep(file, file.parents[1] / "label_2" / f"{file.stem}.txt") for file in files]


def sweep(cloud_file: Path, label_file: Path) -> Sweep:
    cloud = np.nan_to_num(np.fromfile(cloud_file, "<f4").reshape(-1, 4), copy=False, nan=1e9)
    lines = [line.split() for line in label_file.read_text().splitlines()]
    cars = [car(words, cloud) for words in lines if words[:1] == ["Car"]]
    # A point too far away for 16 bits ends up at their limit, which is outside the grid.
    quanta = np.clip(np.rint(cloud / QUANTUM), -32767, 32767).astype(np.int16)
    return Sweep(torch.from_numpy(quanta).to(DEVICE), np.array(cars, np.float32).reshape(-1, 8))


def car(words: list[str], cloud: np.ndarray) -> list[float]:
    """A label, whose axes are a camera's, as a box in the cloud's frame."""
    height, width, length, right, down, forward, rotation = map(float, words[8:15])
    x, y, bottom, yaw = forward, -right, -down, -rotation - np.pi / 2
    near = cloud[np.abs(cloud[:, 0] - x) < length]
    local = (near[:, 0] - x + 1j * (near[:, 1] - y)) * np.exp(-1j * yaw)
    inside = (abs(local.real) < length / 2 + 0.1) & (abs(local.imag) < width / 2 + 0.1) & (near[:, 2] > bottom + 0.1)
    in_plain_view = int(words[2]) <= 1
    wanted = inside.sum() >= (FEWEST_POINTS / 2 if in_plain_view else FEWEST_POINTS)
    return [x, y, bottom + height / 2, length, width, height, yaw, wanted]


def pillars(points: Tensor, clouds: Tensor, kept: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """The network's inputs, from the points of a batch, the number of each one's cloud, and whether it is kept.

    A crowded pillar keeps points at even steps, as perception-pointpillars does.
    """
    chosen = (kept & ((points[:, :3] >= LOW) & (points[:, :3] < HIGH - 1e-3)).all(1)).nonzero()[:, 0]
    cell = ((points[chosen, :2] - LOW[:2]) / PILLAR_M).int()
    keys, order = ((clouds[chosen].int() * ROWS + cell[:, 1]) * COLUMNS + cell[:, 0]).sort(stable=True)
    keys, totals = keys.unique_consecutive(return_counts=True)
    counts = totals.clamp(max=POINTS_PER_PILLAR)
    slots = torch.arange(POINTS_PER_PILLAR, device=DEVICE)
    used = slots < counts[:, None]
    index = (totals.cumsum(0) - totals)[:, None] + used * slots * totals[:, None] // counts[:, None]
    coors = torch.stack([keys // (ROWS * COLUMNS), 0 * keys, keys // COLUMNS % ROWS, keys % COLUMNS], 1)
    return points[chosen[order[index]]] * used[..., None], counts, coors.long()
