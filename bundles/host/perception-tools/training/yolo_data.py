"""Reads a data set in the YOLO layout, and tiles its pictures into mosaics that are full of cars."""

from collections import deque
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from yolo_network import HEIGHT, WIDTH

# Tiles to a side of a mosaic, and the least and greatest width in pixels of the cars that are put on them.
TILINGS = {5: (0, 64), 2: (48, 200), 1: (150, WIDTH + 1)}
EMPTY_TILE_SHARE = 0.15
# A box that is lower than this, or that a tile cuts, is neither asked for nor forbidden.
LOWEST_PX = 4.5
LEAST_UNCUT_SHARE = 0.9


@dataclass(frozen=True)
class Picture:
    """Pixels, and the left, top, right and bottom of each car in them."""

    pixels: np.ndarray
    boxes: np.ndarray


def read(folder: Path) -> list[Picture]:
    """All pictures of the data set."""
    files = sorted(folder.glob("yolo/images/*/*.png"))
    if not files:
        raise SystemExit(f"{folder}: holds no pictures. Write some with: hotlap dataset --layout yolo")
    return [picture(file, file.parents[2] / "labels" / file.parent.name / f"{file.stem}.txt") for file in files]


def picture(image_file: Path, label_file: Path) -> Picture:
    labels = np.array(label_file.read_text().split(), np.float32).reshape(-1, 5)
    centre, size = labels[:, 1:3] * (WIDTH, HEIGHT), labels[:, 3:] * (WIDTH, HEIGHT)
    image: Image.Image = Image.open(image_file)
    if (image.mode, image.size) != ("RGB", (WIDTH, HEIGHT)):
        image = image.convert("RGB").resize((WIDTH, HEIGHT))
    return Picture(np.asarray(image), np.hstack([centre - size / 2, centre + size / 2]))


class Mosaics:
    """Draws mosaics. Each comes with boxes whose fifth number is 1 if the car has to be found."""

    def __init__(self, pictures: list[Picture], seed: int) -> None:
        self.random = np.random.default_rng(seed)
        self.pictures = pictures
        cars = [(p, box) for p in pictures for box in p.boxes if box[3] - box[1] >= LOWEST_PX]
        self.cars = {
            tiles: [(p, box) for p, box in cars if least <= box[2] - box[0] < greatest] or cars
            for tiles, (least, greatest) in TILINGS.items()
        }
        # Places where the network has seen a car that is not there.
        self.mistakes: deque[tuple[Picture, np.ndarray]] = deque(maxlen=1000)

    def draw(self, tiles: int, canvas: np.ndarray) -> tuple[np.ndarray, list[tuple[Picture, np.ndarray]]]:
        """Fills the canvas. Returns its boxes and, for each tile, the picture and the corner that it came from."""
        size = np.array([WIDTH, HEIGHT]) // tiles
        boxes, sources = [], []
        for row, column in np.ndindex(tiles, tiles):
            source, box = self.subject(tiles)
            slack = np.maximum(size - (box[2:] - box[:2]), 0)
            corner = np.clip(box[:2] - self.random.uniform(0.1, 0.9, 2) * slack, 0, (WIDTH, HEIGHT) - size).astype(int)
            (left, top), (x, y) = corner, size * (column, row)
            canvas[y : y + size[1], x : x + size[0]] = source.pixels[top : top + size[1], left : left + size[0]]
            boxes.append(cut(source.boxes - np.tile(corner, 2), size) + np.array([x, y, x, y, 0]))
            sources.append((source, corner - (x, y)))
        return np.concatenate(boxes), sources

    def subject(self, tiles: int) -> tuple[Picture, np.ndarray]:
        choice = self.random.random()
        if choice < EMPTY_TILE_SHARE and self.mistakes:
            return self.mistakes[self.random.integers(len(self.mistakes))]
        if choice < 2 * EMPTY_TILE_SHARE:
            place = self.random.uniform((0, 0.2 * HEIGHT), (WIDTH, 0.7 * HEIGHT))
            return self.pictures[self.random.integers(len(self.pictures))], np.tile(place, 2)
        return self.cars[tiles][self.random.integers(len(self.cars[tiles]))]


def cut(boxes: np.ndarray, size: np.ndarray) -> np.ndarray:
    """What is left of the boxes on a tile."""
    clipped = np.clip(boxes, 0, np.tile(size, 2))
    left_over = (clipped[:, 2:] - clipped[:, :2]).prod(1)
    whole = boxes[:, 2:] - boxes[:, :2]
    wanted = (left_over >= LEAST_UNCUT_SHARE * whole.prod(1)) & (whole[:, 1] >= LOWEST_PX)
    return np.column_stack([clipped, wanted])[left_over > 0]
