"""Makes training data with `hotlap dataset --vary`, on built-in tracks and on tracks drawn from the seed."""

import subprocess
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

import numpy as np

CHECKOUT = Path(__file__).resolve().parents[4]
# Las Vegas is left out, so that there is an oval to evaluate on.
BUILT_IN = ("ims", "texas", "road")
DRAWN_TRACKS = 4
DUST_CLOUDS_PER_KM = 8
# Each part is written, read and deleted by itself, so that several run at once and little is on the disk.
SCENES_PER_PART = 500

Scan = TypeVar("Scan")


def scans(layout: str, read: Callable[[Path], list[Scan]], scenes: int, seed: int, processes: int) -> list[Scan]:
    """Simulates the scenes and reads their scans. They follow from the seed, however many processes there are."""

    def part(first: int) -> list[Scan]:
        own_seed = seed * 10**9 + first
        with tempfile.TemporaryDirectory() as scratch:
            tracks = [*BUILT_IN, *draw_tracks(DRAWN_TRACKS, own_seed, Path(scratch))]
            out = Path(scratch) / "data"
            command = [CHECKOUT / "hotlap", "dataset", "--vary", "--layout", layout, "--out", out, "--seed", own_seed]
            command += ["--banking-raises", "right"]
            command += ["--scenes", min(SCENES_PER_PART, scenes - first), "--dust", DUST_CLOUDS_PER_KM]
            subprocess.run([*map(str, command), *(f"--track={track}" for track in tracks)], check=True)
            return read(out)

    with ThreadPoolExecutor(processes) as pool:
        return [scan for found in pool.map(part, range(0, scenes, SCENES_PER_PART)) for scan in found]


def draw_tracks(count: int, seed: int, folder: Path) -> list[Path]:
    """Closed loops, in turn a banked oval and a winding, hilly road course."""
    random = np.random.default_rng(seed)
    files = [folder / f"drawn-{i}.csv" for i in range(count)]
    for i, file in enumerate(files):
        rows = draw_track(random, oval=i % 2 == 0)
        header = "x_m,y_m,z_m,w_tr_right_m,w_tr_left_m,banking_rad"
        np.savetxt(file, rows, fmt="%.4f", delimiter=",", header=header, comments="")
    return files


def draw_track(random: np.random.Generator, oval: bool) -> np.ndarray:
    """A circle whose radius and height wave with a few harmonics, banked in step with its curvature."""
    angle = np.linspace(0, 2 * np.pi, 600, endpoint=False)

    def waves(harmonics: range, size: float) -> np.ndarray:
        phases = random.uniform(0, 2 * np.pi, len(harmonics))
        return np.sum([size / k * np.cos(k * angle + phase) for k, phase in zip(harmonics, phases, strict=True)], 0)

    radius = random.uniform(270, 420) * (1 + (waves(range(2, 3), 0.34) if oval else waves(range(2, 9), 0.24)))
    place = radius * np.exp(1j * angle)
    step = np.roll(place, -1) - place
    curvature = np.angle(step / np.roll(step, 1)) / np.abs(step)
    steepest = np.radians(random.uniform(14, 26) if oval else 4)
    banking = steepest * np.tanh(2 * curvature / np.abs(curvature).max())
    half_width = random.uniform(5.5, 9) + waves(range(3, 6), 1.5)
    height = waves(range(1, 6), 0.5 if oval else 5)
    return np.column_stack([place.real, place.imag, height, half_width, half_width, banking])
