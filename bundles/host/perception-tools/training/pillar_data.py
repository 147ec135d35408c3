"""Reads a data set in the KITTI layout into pillars and boxes."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from pillar_network import COLUMNS, HIGH_M, LOW_M, MARGIN, PILLAR_M, POINTS_PER_PILLAR, ROWS

# The side of a training crop, in outputs and in pillars.
CROP_OUTPUTS = 5
CROP = 2 * (CROP_OUTPUTS + MARGIN)
# A car with fewer points, unless it is in plain view, is neither asked for nor forbidden.
FEWEST_POINTS = 4


@dataclass(frozen=True)
class Sweep:
    """One cloud. `grid` holds each cell's pillar or -1, and has a crop's width of empty cells on every side."""

    points: np.ndarray
    counts: np.ndarray
    cells: np.ndarray
    grid: np.ndarray
    # x, y, z, length, width, height, yaw, and 1 if the car has to be found
    cars: np.ndarray


def read(folder: Path) -> list[Sweep]:
    """All clouds of the data set."""
    files = sorted((folder / "kitti/training/velodyne").glob("*.bin"))
    if not files:
        raise SystemExit(f"{folder}: holds no clouds. Write some with: hotlap dataset --layout kitti")
    return [sweep(file, file.parents[1] / "label_2" / f"{file.stem}.txt") for file in files]


def sweep(cloud_file: Path, label_file: Path) -> Sweep:
    """Sorts a cloud into pillars. A crowded one keeps points at even steps, as perception-pointpillars does."""
    cloud = np.fromfile(cloud_file, "<f4").reshape(-1, 4)
    cloud = cloud[np.logical_and.reduce([(cloud[:, i] >= LOW_M[i]) & (cloud[:, i] < HIGH_M[i]) for i in range(3)])]
    column = np.minimum((cloud[:, 0] - LOW_M[0]) / PILLAR_M, COLUMNS - 1).astype(np.uint16)
    row = np.minimum((cloud[:, 1] - LOW_M[1]) / PILLAR_M, ROWS - 1).astype(np.uint16)
    key = row * COLUMNS + column
    order = np.argsort(key, kind="stable")
    first = np.flatnonzero(np.diff(key[order].astype(int), prepend=-1))
    total = np.diff(first, append=len(order))
    counts = np.minimum(total, POINTS_PER_PILLAR)
    pillar, slot = np.nonzero(np.arange(POINTS_PER_PILLAR) < counts[:, None])
    points = np.zeros((len(first), POINTS_PER_PILLAR, 4), np.float32)
    kept = cloud[order[first[pillar] + slot * total[pillar] // counts[pillar]]]
    points[pillar, slot] = kept
    cells = np.column_stack([column[order[first]], row[order[first]]]).astype(np.int32)
    grid = np.full((ROWS + 2 * CROP, COLUMNS + 2 * CROP), -1, np.int16)
    grid[cells[:, 1] + CROP, cells[:, 0] + CROP] = np.arange(len(cells))
    lines = [line.split() for line in label_file.read_text().splitlines()]
    cars = [car(words, kept) for words in lines if words[0] == "Car"]
    return Sweep(points, counts, cells, grid, np.array(cars, np.float32).reshape(-1, 8))


def car(words: list[str], cloud: np.ndarray) -> list[float]:
    """A label, whose axes are a camera's, as a box in the cloud's frame."""
    height, width, length, right, down, forward, rotation = map(float, words[8:15])
    x, y, bottom, yaw = forward, -right, -down, -rotation - np.pi / 2
    near = cloud[np.abs(cloud[:, 0] - x) < length]
    local = (near[:, 0] - x + 1j * (near[:, 1] - y)) * np.exp(-1j * yaw)
    inside = (abs(local.real) < length / 2 + 0.1) & (abs(local.imag) < width / 2 + 0.1) & (near[:, 2] > bottom + 0.1)
    in_plain_view = int(words[2]) <= 1
    wanted = inside.sum() >= (1 if in_plain_view else FEWEST_POINTS)
    return [x, y, bottom + height / 2, length, width, height, yaw, wanted]
