"""Trains the model of perception-pointpillars."""

import numpy as np
import torch
from torch import Tensor, nn

import command_line
import learning
import lidar_effects
import pillar_data
import simulated
from command_line import Size
from learning import DEVICE, mean_where
from pillar_data import Sweep
from pillar_network import CAR_M, COLUMNS, LOW_M, METADATA, PILLAR_M, POINTS_PER_PILLAR, ROWS, PointPillars

# An output this near a car's centre has to fire. Out to the second distance it may, and has to know the box.
CENTRE_M = 1.0
BODY_M = 2.0
# No output is judged this near a car that need not be found.
UNJUDGED_M = 3.0
FAR_AWAY_M = 1e4
USUAL_SIZE = torch.tensor(CAR_M, device=DEVICE)


class Trainer:
    """Makes batches and scores the network on them."""

    def __init__(self, sweeps: list[Sweep], batch: int, seed: int) -> None:
        self.sweeps, self.batch = sweeps, batch
        self.random = np.random.default_rng(seed)
        self.network = PointPillars()
        self.most_cars = max(1, *(len(sweep.cars) for sweep in sweeps))
        xs, ys = ((torch.arange(n // 2) * 2 + 1) * PILLAR_M + LOW_M[i] for i, n in enumerate((COLUMNS, ROWS)))
        self.anchors = torch.stack(torch.meshgrid(xs, ys, indexing="xy"), 2).flatten(0, 1).to(DEVICE)

    def losses(self) -> dict[str, Tensor]:
        chosen = [self.sweeps[i] for i in self.random.integers(len(self.sweeps), size=self.batch)]
        padded = np.tile(np.array([FAR_AWAY_M, 0, 0, *CAR_M, 0, 0], np.float32), (self.batch, self.most_cars, 1))
        for row, sweep in zip(padded, chosen, strict=True):
            row[: len(sweep.cars)] = sweep.cars
        points = torch.cat([sweep.points for sweep in chosen]) * pillar_data.QUANTUM
        sizes = torch.tensor([len(sweep.points) for sweep in chosen], device=DEVICE)
        clouds = torch.repeat_interleave(sizes, output_size=len(points))
        points, kept, cars = lidar_effects.vary(points, clouds, torch.from_numpy(padded).to(DEVICE))
        out = self.network.raw(*pillar_data.pillars(points, clouds, kept), self.batch)
        return self.compare(out.flatten(2).mT, cars)

    def compare(self, out: Tensor, cars: Tensor) -> dict[str, Tensor]:
        """The losses of each output against the car nearest to it."""
        distance, nearest = (cars[:, :, None, :2] - self.anchors).norm(dim=3).min(1)
        car = cars.gather(1, nearest[..., None].expand(-1, -1, 8))
        wanted = car[..., 7] > 0
        on_car, fires = wanted & (distance < BODY_M), wanted & (distance < CENTRE_M)
        judged = fires | (distance >= torch.where(wanted, BODY_M, UNJUDGED_M))
        yaw = car[..., 6]
        errors = {
            "place": (out[..., 1:3] - (car[..., :2] - self.anchors)).norm(dim=2),
            "height": 0.4 * (out[..., 3] - car[..., 2]).abs(),
            "size": (out[..., 4:7] - (car[..., 3:6] / USUAL_SIZE).log()).square().sum(2),
            "yaw": 0.5 * ((out[..., 7] - (2 * yaw).cos()).abs() + (out[..., 8] - (2 * yaw).sin()).abs()),
            "direction": 0.1 * nn.functional.softplus(out[..., 9] * yaw.cos().sign()),
        }
        score = (learning.focal_loss(out[..., 0], fires.float()) * judged).sum() / fires.sum().clamp(min=1)
        return {"score": 4 * score, **{name: mean_where(on_car, error) for name, error in errors.items()}}


def main() -> None:
    options = command_line.parse(
        __doc__, "perception-pointpillars", Size(24000, 11000, 48), Size(2000, 5000, 2), Size(200, 400, 2)
    )
    if options.data:
        sweeps = pillar_data.read(options.data)
    else:
        sweeps = simulated.scans("kitti", pillar_data.read, options.scenes, options.seed, options.threads)
    trainer = Trainer(sweeps, options.batch, options.seed)
    learning.fit(trainer.network, trainer.losses, options.steps, options.fine_tune)
    inputs = {
        "voxels": torch.zeros(2, POINTS_PER_PILLAR, 4),
        "num_points": torch.ones(2, dtype=torch.int32),
        "coors": torch.tensor([[0, 0, 0, 0], [0, 0, 0, 1]], dtype=torch.int32),
    }
    outputs = ["cls_score0", "bbox_pred0", "dir_cls_pred0"]
    learning.export(trainer.network, inputs, outputs, METADATA, options.out, open_ended=True)


if __name__ == "__main__":
    main()
