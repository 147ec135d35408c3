"""Reads a data set in the YOLO layout, at the size of the network's input."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from PIL import Image, ImageOps
from torch import Tensor

from learning import DEVICE
from yolo_network import HEIGHT, WIDTH

GREY = 114
SUFFIXES = (".png", ".jpg", ".jpeg")


@dataclass(frozen=True)
class Picture:
    """Bytes by row, column and colour on the device, and the left, top, right and bottom of each car in pixels."""

    pixels: Tensor
    boxes: np.ndarray


def read(folder: Path) -> list[Picture]:
    """All pictures of the data set."""
    files = sorted(file for file in folder.glob("yolo/images/*/*") if file.suffix.lower() in SUFFIXES)
    if not files:
        raise SystemExit(f"{folder}: holds no pictures. Write some with: hotlap dataset --layout yolo")
    return [picture(file, file.parents[2] / "labels" / file.parent.name / f"{file.stem}.txt") for file in files]


def picture(image_file: Path, label_file: Path) -> Picture:
    """Scales a picture to fit and puts it on grey, as perception-yolo does. Class 0 is the car."""
    labels = np.array(label_file.read_text().split() if label_file.exists() else [], np.float32).reshape(-1, 5)
    labels = labels[labels[:, 0] == 0]
    image = Image.open(image_file).convert("RGB")
    shown = np.array(image.size) * min(WIDTH / image.width, HEIGHT / image.height)
    centre, size = (labels[:, 1:3] - 0.5) * shown + (WIDTH / 2, HEIGHT / 2), labels[:, 3:] * shown
    pixels = np.array(ImageOps.pad(image, (WIDTH, HEIGHT), Image.Resampling.BILINEAR, color=(GREY,) * 3))
    return Picture(torch.from_numpy(pixels).to(DEVICE), np.hstack([centre - size / 2, centre + size / 2]))
