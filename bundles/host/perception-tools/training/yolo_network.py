"""A small one-class detector in the tensor layout of YOLOv8: no anchors, and heads at three strides."""

import torch
from torch import Tensor, nn

from learning import Convolution, quickly

WIDTH, HEIGHT = 640, 320
STRIDES = (8, 16, 32)
METADATA = {
    "names": "{0: 'car'}",
    "task": "detect",
    "stride": "32",
    "imgsz": f"[{HEIGHT}, {WIDTH}]",
    "hotlap.min_score": "0.65",
}


def cells() -> Tensor:
    """The x and y of the middle of every cell of every head, and its stride, all in pixels."""
    levels = []
    for stride in STRIDES:
        xs, ys = ((torch.arange(size // stride) + 0.5) * stride for size in (WIDTH, HEIGHT))
        x, y = torch.meshgrid(xs, ys, indexing="xy")
        levels.append(torch.stack([x, y, torch.full_like(x, stride)]).flatten(1))
    return torch.cat(levels, 1)


class Residual(nn.Module):
    """Two convolutions, added to their input."""

    def __init__(self, channels: int, dilation: int = 1) -> None:
        super().__init__()
        self.layers = nn.Sequential(Convolution(channels, channels), Convolution(channels, channels, dilation=dilation))

    def forward(self, features: Tensor) -> Tensor:
        return features + self.layers(features)


class Yolo(nn.Module):
    """A backbone, a top-down pyramid, and for each cell: dx, dy, log width and log height in strides, and a score."""

    def __init__(self) -> None:
        super().__init__()
        self.to4 = nn.Sequential(Convolution(3, 32, size=6, stride=4), Convolution(32, 32))
        self.to8 = nn.Sequential(Convolution(32, 64, stride=2), Residual(64))
        self.to16 = nn.Sequential(Convolution(64, 96, stride=2), Residual(96))
        self.to32 = nn.Sequential(Convolution(96, 128, stride=2), Residual(128), Residual(128, dilation=2))
        self.from32 = Convolution(128, 96, size=1)
        self.at16 = Convolution(96, 96)
        self.from16 = Convolution(96, 64, size=1)
        self.at8 = Convolution(64, 64)
        heads = [nn.Conv2d(channels, 5, 1) for channels in (64, 96, 128)]
        for head in heads:
            nn.init.zeros_(head.weight)
            head.bias = nn.Parameter(torch.tensor([0, 0, 1.3, 0.5, -5]))
        self.heads = nn.ModuleList(heads)
        self.grid = cells()

    def raw(self, images: Tensor) -> Tensor:
        """The five numbers of every cell, in the order of `cells`."""
        with quickly():
            fine = self.to8(self.to4(images))
            middle = self.to16(fine)
            coarse = self.to32(middle)
            middle = self.at16(middle + nn.functional.interpolate(self.from32(coarse), scale_factor=2))
            fine = self.at8(fine + nn.functional.interpolate(self.from16(middle), scale_factor=2))
        levels = zip(self.heads, (fine, middle, coarse), strict=True)
        return torch.cat([head(level.float()).flatten(2) for head, level in levels], 2)

    def forward(self, images: Tensor) -> Tensor:
        out, centre, stride = self.raw(images), self.grid[:2], self.grid[2]
        return torch.cat([centre + out[:, :2] * stride, out[:, 2:4].exp() * stride, out[:, 4:].sigmoid()], 1)
