"""Trains the model of perception-yolo on mosaics of cars, of other things and of its own mistakes."""

import tempfile
from itertools import product
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

import learning
import simulated
import yolo_data
from yolo_data import Mosaics, Picture
from yolo_network import HEIGHT, METADATA, STRIDES, WIDTH, Yolo, cell_centres

# Tiles to a side, for each mosaic of a batch.
BATCH = (5, 5, 2, 1)
# The least and greatest width in pixels of the cars that each head has to find. Just outside, it may.
WIDTHS_PX = ((0, 56), (44, 150), (120, WIDTH + 1))
WIDTH_TOLERANCE = 1.3
# How far from a car's centre, in cells, an output has to fire, and how far it may.
CENTRE_CELLS = 0.75
BODY_CELLS = 1.3
# Range comes from a box's height, which therefore counts most.
BOX_WEIGHTS = torch.tensor([2.0, 1.5, 1.0, 2.5])
MISTAKE_LOGIT = -1.0


def around(centre: float, reach: float = BODY_CELLS) -> slice:
    """The cells whose middles are within reach of a place, all in cells."""
    return slice(max(0, int(centre - reach + 0.5)), int(centre + reach + 0.5))


def targets(boxes: list[np.ndarray], level: int) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    """For one head: the cells that have to fire, those that must not, those that know a box, and that box."""
    stride, (least, greatest) = STRIDES[level], WIDTHS_PX[level]
    shape = (len(boxes), HEIGHT // stride, WIDTH // stride)
    fires, silent, knows = np.zeros(shape, bool), np.ones(shape, bool), np.zeros(shape, bool)
    wanted_box = np.zeros((*shape, 4), np.float32)
    nearest = np.full(shape, np.inf)
    for i, cars in enumerate(boxes):
        for left, top, right, bottom, wanted in (cars / [stride, stride, stride, stride, 1]).tolist():
            x, y, width, height = (left + right) / 2, (top + bottom) / 2, right - left, bottom - top
            if not wanted:
                silent[i, around(y, height / 2 + 1), around(x, width / 2 + 1)] = False
            elif least / WIDTH_TOLERANCE <= width * stride < greatest * WIDTH_TOLERANCE:
                for row, column in product(range(shape[1])[around(y)], range(shape[2])[around(x)]):
                    cell, distance = (i, row, column), max(abs(column + 0.5 - x), abs(row + 0.5 - y))
                    if distance < nearest[cell]:
                        nearest[cell], silent[cell], knows[cell] = distance, False, True
                        fires[cell] = distance < CENTRE_CELLS and least <= width * stride < greatest
                        wanted_box[cell] = x, y, width, height
    return torch.from_numpy(fires), torch.from_numpy(silent), torch.from_numpy(knows), torch.from_numpy(wanted_box)


class Trainer:
    """Makes batches and scores the network on them."""

    def __init__(self, pictures: list[Picture], seed: int) -> None:
        self.mosaics = Mosaics(pictures, seed)
        self.network = Yolo().to(memory_format=torch.channels_last)
        self.canvases = np.zeros((len(BATCH), HEIGHT, WIDTH, 3), np.uint8)

    def losses(self, _step: int) -> dict[str, Tensor]:
        drawn = [self.mosaics.draw(tiles, canvas) for tiles, canvas in zip(BATCH, self.canvases, strict=True)]
        boxes = [cars for cars, _ in drawn]
        images = torch.from_numpy(self.canvases).permute(0, 3, 1, 2).float().div_(255)
        score_loss, errors, firing = torch.zeros(()), [], 1
        for level, out in enumerate(self.network.cells(images)):
            fires, silent, knows, box = targets(boxes, level)
            score_loss = score_loss + (learning.focal_loss(out[:, 4], fires.float()) * (fires | silent)).sum()
            firing += int(fires.sum())
            centres = (cell_centres(STRIDES[level]) / STRIDES[level]).permute(1, 2, 0)
            offset, size = (box[..., :2] - centres)[knows], box[..., 2:][knows]
            said = out.permute(0, 2, 3, 1)[knows]
            errors.append(torch.cat([(said[:, :2] - offset) / size, said[:, 2:4] - size.log()], 1).abs())
            self.note_mistakes(out[:, 4].detach().masked_fill(~silent, -99), STRIDES[level], [s for _, s in drawn])
        x, y, width, height = torch.cat(errors).mean(0) * BOX_WEIGHTS
        return {"score": 2 * score_loss / firing, "x": x, "y": y, "width": width, "height": height}

    def note_mistakes(self, logits: Tensor, stride: int, sources: list[list[tuple[Picture, np.ndarray]]]) -> None:
        """Keeps the place that is most like a car without being one."""
        i, row, column = map(int, np.unravel_index(int(logits.argmax()), logits.shape))
        if logits[i, row, column] > MISTAKE_LOGIT:
            x, y = (column + 0.5) * stride, (row + 0.5) * stride
            picture, shift = sources[i][int(y * BATCH[i] / HEIGHT) * BATCH[i] + int(x * BATCH[i] / WIDTH)]
            self.mosaics.mistakes.append((picture, np.tile(shift + np.array([x, y]), 2)))


def main() -> None:
    options = simulated.options(__doc__, "perception-yolo", scenes=1200, steps=10000)
    torch.set_num_threads(options.threads)
    torch.manual_seed(options.seed)
    with tempfile.TemporaryDirectory() as scratch:
        data = options.data or simulated.dataset("yolo", options.scenes, options.seed, Path(scratch))
        trainer = Trainer(yolo_data.read(data), options.seed)
    learning.fit(trainer.network, trainer.losses, options.steps)
    learning.export(trainer.network, {"images": torch.zeros(1, 3, HEIGHT, WIDTH)}, ["output0"], METADATA, options.out)


if __name__ == "__main__":
    main()
