"""Makes training data with `hotlap dataset`, on built-in tracks and on tracks drawn from the seed."""

import argparse
import subprocess
from pathlib import Path

import numpy as np

CHECKOUT = Path(__file__).resolve().parents[4]
# Las Vegas is left out, so that there is an oval to evaluate on.
BUILT_IN = ("ims", "texas", "road")
DUST_CLOUDS_PER_KM = 12


def options(description: str | None, module: str, scenes: int, steps: int) -> argparse.Namespace:
    """The command line that both trainers share."""
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--seed", type=int, default=1, help="of the data, the first weights and the batches")
    parser.add_argument("--scenes", type=int, default=scenes, help="how many to simulate")
    parser.add_argument("--steps", type=int, default=steps, help="of the optimiser")
    parser.add_argument("--threads", type=int, default=1, help="for PyTorch")
    parser.add_argument("--data", type=Path, help="a folder that `hotlap dataset` has written, instead of a new one")
    parser.add_argument(
        "--out", type=Path, default=CHECKOUT / module / "src/main/resources/model.onnx", help="the model to write"
    )
    return parser.parse_args()


def dataset(layout: str, scenes: int, seed: int, folder: Path, drawn_tracks: int = 0) -> Path:
    """Writes a data set below the folder, and returns its own."""
    tracks = [*BUILT_IN, *map(str, draw_tracks(drawn_tracks, seed, folder))]
    out = folder / "data"
    command = [CHECKOUT / "hotlap", "dataset", "--layout", layout, "--out", out, "--scenes", scenes, "--seed", seed]
    command += ["--dust", DUST_CLOUDS_PER_KM, *(f"--track={track}" for track in tracks)]
    subprocess.run([str(word) for word in command], check=True)
    return out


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
