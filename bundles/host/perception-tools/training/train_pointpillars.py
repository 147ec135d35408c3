"""Trains the model of perception-pointpillars on crops round cars, round other things and round its own mistakes."""

import tempfile
from collections import deque
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

import learning
import pillar_data
import simulated
from pillar_data import CROP, CROP_OUTPUTS, Sweep
from pillar_network import CAR_M, COLUMNS, LOW_M, MARGIN, METADATA, PILLAR_M, ROWS, PointPillars

DRAWN_TRACKS = 6
CARS_PER_BATCH = 44
OTHERS_PER_BATCH = 8
MISTAKES_PER_BATCH = 12
SEARCH_EVERY = 6
# An output this near a car's centre has to fire. Out to the second distance it may, and has to know the box.
CENTRE_M = 1.2
BODY_M = 2.3
FAR_AWAY_M = 1e4

# A sweep, and a column and row in it.
Spot = tuple[Sweep, int, int]


def spot(sweep: Sweep, place: np.ndarray) -> Spot:
    column, row = (place[:2] - LOW_M[:2]) // PILLAR_M
    return sweep, int(column), int(row)


def whole(sweep: Sweep) -> dict[str, Tensor]:
    """A sweep as the exported model's inputs."""
    coors = np.pad(sweep.cells[:, ::-1], ((0, 0), (2, 0)))
    arrays = {"voxels": sweep.points, "num_points": sweep.counts.astype(np.int32), "coors": coors}
    return {name: torch.from_numpy(np.ascontiguousarray(array)) for name, array in arrays.items()}


class Trainer:
    """Makes batches and scores the network on them."""

    def __init__(self, sweeps: list[Sweep], seed: int) -> None:
        self.random = np.random.default_rng(seed)
        self.network = PointPillars()
        self.sweeps = [sweep for sweep in sweeps if len(sweep.cells)]
        cars = (spot(sweep, car) for sweep in self.sweeps for car in sweep.cars if car[7])
        self.cars = [(sweep, x, y) for sweep, x, y in cars if 0 <= x < COLUMNS and 0 <= y < ROWS]
        self.most_cars = max(len(sweep.cars) for sweep in sweeps)
        self.mistakes: deque[Spot] = deque(maxlen=1500)

    def losses(self, step: int) -> dict[str, Tensor]:
        if step % SEARCH_EVERY == 0:
            self.search(self.sweeps[step // SEARCH_EVERY % len(self.sweeps)])
        spots = [self.cars[i] for i in self.random.integers(len(self.cars), size=CARS_PER_BATCH)]
        spots += [self.anywhere() for _ in range(OTHERS_PER_BATCH)]
        spots += [self.mistake() for _ in range(MISTAKES_PER_BATCH)]
        points, counts, centres, slots, cars = (
            torch.from_numpy(np.concatenate(part))
            for part in zip(*(self.crop(i, *place) for i, place in enumerate(spots)), strict=True)
        )
        score, box = self.network.on_grids(points, counts, centres, slots, (len(spots), CROP, CROP))
        return compare(score[:, 0], box.permute(0, 2, 3, 1), cars)

    def anywhere(self) -> Spot:
        sweep = self.sweeps[self.random.integers(len(self.sweeps))]
        column, row = sweep.cells[self.random.integers(len(sweep.cells))]
        return sweep, column, row

    def mistake(self) -> Spot:
        return self.mistakes[self.random.integers(len(self.mistakes))] if self.mistakes else self.anywhere()

    def search(self, sweep: Sweep) -> None:
        """Keeps the place of a whole sweep that is most like a car without being one."""
        with torch.no_grad():
            score = self.network.eval()(**whole(sweep))[0][0, 0].sigmoid().numpy()
        self.network.train()
        places = (np.argwhere(score > 0.15)[:, ::-1] + 0.5) * 2 * PILLAR_M + LOW_M[:2]
        false = np.all(np.linalg.norm(places[:, None] - sweep.cars[:, :2], axis=2) > BODY_M, axis=1)
        if false.any():
            self.mistakes.append(spot(sweep, places[np.argmax(score[score > 0.15] * false)]))

    def crop(self, index: int, sweep: Sweep, column: int, row: int) -> tuple[np.ndarray, ...]:
        """The pillars near a spot, mirrored half the time, and the cars as seen from the middle of the crop."""
        left, bottom = (column, row) + self.random.integers(-3, 4, 2) - CROP // 2
        side = 1 if index % 2 else -1
        window = sweep.grid[bottom + CROP : bottom + 2 * CROP, left + CROP : left + 2 * CROP][::side].ravel()
        slots = np.flatnonzero(window >= 0)
        pillars = window[slots]
        mirror = np.array([1, side, 1, 1, 1, 1, side, 1], np.float32)
        centres = ((sweep.cells[pillars] + 0.5) * PILLAR_M + LOW_M[:2]).astype(np.float32)
        cars = np.full((1, self.most_cars, 8), FAR_AWAY_M, np.float32)
        cars[0, : len(sweep.cars)] = sweep.cars
        cars[..., :2] -= np.array([left + CROP // 2, bottom + CROP // 2]) * PILLAR_M + LOW_M[:2]
        points = sweep.points[pillars] * mirror[:4]
        return points, sweep.counts[pillars], centres * mirror[:2], slots + index * CROP * CROP, cars * mirror


def compare(score: Tensor, box: Tensor, cars: Tensor) -> dict[str, Tensor]:
    """The losses of each output against the car nearest to it."""
    steps = (torch.arange(CROP_OUTPUTS) * 2 + 1 + MARGIN - CROP // 2) * PILLAR_M
    anchors = torch.stack(torch.meshgrid(steps, steps, indexing="xy"), -1)
    distance, nearest = (cars[:, None, None, :, :2] - anchors[:, :, None]).norm(dim=-1).min(-1)
    car = cars[torch.arange(len(cars))[:, None, None], nearest]
    on_car = (distance < BODY_M) & (car[..., 7] > 0)
    fires = on_car & (distance < CENTRE_M)
    judged = fires | (distance >= BODY_M)
    offset, car, box = (car[..., :2] - anchors)[on_car], car[on_car], box[on_car]
    backwards = (car[:, 6].cos() < 0).float()
    return {
        "score": 4 * learning.focal_loss(score, fires.float())[judged].sum() / fires.sum(),
        "place": (box[:, :2] - offset).norm(dim=1).mean(),
        "height": 0.4 * (box[:, 2] - car[:, 2]).abs().mean(),
        "size": (box[:, 3:6] - (car[:, 3:6] / torch.tensor(CAR_M)).log()).square().mean(),
        "yaw": (box[:, 6] - car[:, 6]).sin().abs().mean(),
        "direction": 0.1 * nn.functional.binary_cross_entropy_with_logits(box[:, 7], backwards),
    }


def main() -> None:
    options = simulated.options(__doc__, "perception-pointpillars", scenes=4000, steps=9000)
    torch.set_num_threads(options.threads)
    torch.manual_seed(options.seed)
    with tempfile.TemporaryDirectory() as scratch:
        data = options.data or simulated.dataset("kitti", options.scenes, options.seed, Path(scratch), DRAWN_TRACKS)
        trainer = Trainer(pillar_data.read(data), options.seed)
    learning.fit(trainer.network, trainer.losses, options.steps)
    outputs = ["cls_score0", "bbox_pred0", "dir_cls_pred0"]
    learning.export(trainer.network, whole(trainer.sweeps[0]), outputs, METADATA, options.out, open_ended=True)


if __name__ == "__main__":
    main()
