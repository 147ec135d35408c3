"""Trains the model of perception-yolo."""

import numpy as np
import torch
from torch import Tensor

import camera_effects
import command_line
import learning
import simulated
import yolo_data
from command_line import Size
from learning import DEVICE, mean_where
from yolo_data import Picture
from yolo_network import HEIGHT, METADATA, STRIDES, WIDTH, Yolo, cells

# The least and greatest size in pixels of the cars that each head has to find. Just outside, it may.
SIZES_PX = ((0, 56), (44, 150), (120, 10 * WIDTH))
SIZE_TOLERANCE = 1.3
# How far from a car's centre, in cells, an output has to fire, and how far it may.
CENTRE_CELLS = 0.75
BODY_CELLS = 1.3
# Range comes from a box's height, which therefore counts most.
BOX_WEIGHTS = {"x": 2.0, "y": 1.5, "width": 1.0, "height": 2.5}


class Trainer:
    """Makes batches and scores the network on them."""

    def __init__(self, pictures: list[Picture], batch: int, seed: int) -> None:
        self.pictures, self.batch = pictures, batch
        self.random = np.random.default_rng(seed)
        self.network = Yolo()
        self.most_boxes = max(1, *(len(picture.boxes) for picture in pictures))
        self.cells = cells().to(DEVICE)
        levels = (self.cells[2] / STRIDES[0]).log2().round().long()
        self.least, self.greatest = torch.tensor(SIZES_PX, device=DEVICE)[levels].T

    def losses(self) -> dict[str, Tensor]:
        chosen = [self.pictures[i] for i in self.random.integers(len(self.pictures), size=self.batch)]
        padded = np.zeros((self.batch, self.most_boxes, 4), np.float32)
        for row, picture in zip(padded, chosen, strict=True):
            row[: len(picture.boxes)] = self.random.permutation(picture.boxes)
        images = torch.stack([picture.pixels for picture in chosen]).permute(0, 3, 1, 2).contiguous() / 255
        images, boxes, wanted = camera_effects.vary(images, torch.from_numpy(padded).to(DEVICE, non_blocking=True))
        return self.compare(self.network.raw(images.contiguous(memory_format=torch.channels_last)), boxes, wanted)

    def compare(self, out: Tensor, boxes: Tensor, wanted: Tensor) -> dict[str, Tensor]:
        """The losses of each cell against the nearest car that is of its head's size."""
        stride, wanted = self.cells[2], wanted[..., None]
        # By picture, box, axis and cell.
        offsets = ((boxes[..., :2] + boxes[..., 2:])[..., None] / 2 - self.cells[:2]) / stride
        sizes = (boxes[..., 2:] - boxes[..., :2])[..., None]
        size = torch.maximum(sizes[:, :, 0], 1.5 * sizes[:, :, 1])
        fits = wanted & (size >= self.least / SIZE_TOLERANCE) & (size < self.greatest * SIZE_TOLERANCE)
        distance, nearest = offsets.abs().amax(2).masked_fill(~fits, torch.inf).min(1, keepdim=True)
        own = ((size >= self.least) & (size < self.greatest)).gather(1, nearest)
        knows, fires = (distance < BODY_CELLS)[:, 0], (own & (distance < CENTRE_CELLS))[:, 0]
        covered = (offsets.abs() < sizes / stride / 2 + 0.5).all(2) & (sizes.amin(2) > 0)
        silent = ~knows & ~(covered & ~wanted).any(1)
        index = nearest[:, :, None].expand(-1, 1, 2, -1)
        offset = offsets.gather(1, index)[:, 0]
        extent = (sizes / stride).gather(1, index)[:, 0].clamp(min=0.1)
        errors = torch.cat([(out[:, :2] - offset) / extent, out[:, 2:4] - extent.log()], 1).abs()
        score = (learning.focal_loss(out[:, 4], fires.float()) * (fires | silent)).sum() / fires.sum().clamp(min=1)
        box = {name: weight * mean_where(knows, errors[:, i]) for i, (name, weight) in enumerate(BOX_WEIGHTS.items())}
        return {"score": 2 * score, **box}


def main() -> None:
    options = command_line.parse(
        __doc__, "perception-yolo", Size(16000, 8500, 112), Size(1000, 5000, 4), Size(200, 400, 4)
    )
    if options.data:
        pictures = yolo_data.read(options.data)
    else:
        pictures = simulated.scans("yolo", yolo_data.read, options.scenes, options.seed, options.threads)
    trainer = Trainer(pictures, options.batch, options.seed)
    learning.fit(trainer.network, trainer.losses, options.steps, options.fine_tune)
    learning.export(trainer.network, {"images": torch.zeros(1, 3, HEIGHT, WIDTH)}, ["output0"], METADATA, options.out)


if __name__ == "__main__":
    main()
