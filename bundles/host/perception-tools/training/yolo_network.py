"""A small one-class detector in the tensor layout of YOLOv8: no anchors, and heads at three strides."""

import torch
from torch import Tensor, nn

from learning import convolution, quickly

WIDTH, HEIGHT = 640, 320
STRIDES = (8, 16, 32)
METADATA = {
    "names": "{0: 'car'}",
    "task": "detect",
    "stride": "32",
    "imgsz": f"[{HEIGHT}, {WIDTH}]",
    "hotlap.min_score": "0.6",
}


def block(inputs: int, outputs: int, stride: int = 1, dilation: int = 1) -> nn.Sequential:
    return convolution(inputs, outputs, stride=stride, padding=dilation, dilation=dilation)


def cell_centres(stride: int) -> Tensor:
    """The x and y in pixels of every cell of a head."""
    xs, ys = ((torch.arange(size // stride) + 0.5) * stride for size in (WIDTH, HEIGHT))
    return torch.stack(torch.meshgrid(xs, ys, indexing="xy"))


class Yolo(nn.Module):
    """A backbone, a top-down pyramid, and for each cell: dx, dy, log width and log height in strides, and a score."""

    def __init__(self) -> None:
        super().__init__()
        self.to8 = nn.Sequential(convolution(3, 16, size=4, stride=4), block(16, 32, stride=2), block(32, 32))
        self.to16 = nn.Sequential(block(32, 48, stride=2), block(48, 48))
        self.to32 = nn.Sequential(block(48, 64, stride=2), block(64, 64), block(64, 64, dilation=2))
        self.from32 = convolution(64, 48, size=1)
        self.at16 = block(48, 48)
        self.from16 = convolution(48, 32, size=1)
        self.at8 = block(32, 32)
        self.heads = nn.ModuleList(nn.Conv2d(channels, 5, 1) for channels in (32, 48, 64))
        for head in self.heads:
            nn.init.zeros_(head.weight)
            head.bias.data = torch.tensor([0, 0, 1.3, 0.5, -4])

    def cells(self, images: Tensor) -> list[Tensor]:
        """The raw output of each head."""
        with quickly():
            fine = self.to8(images)
            middle = self.to16(fine)
            coarse = self.to32(middle)
            middle = self.at16(middle + nn.functional.interpolate(self.from32(coarse), scale_factor=2))
            fine = self.at8(fine + nn.functional.interpolate(self.from16(middle), scale_factor=2))
        return [head(level.float()) for head, level in zip(self.heads, (fine, middle, coarse), strict=True)]

    def forward(self, images: Tensor) -> Tensor:
        levels = []
        for stride, out in zip(STRIDES, self.cells(images), strict=True):
            centre = cell_centres(stride) + out[:, :2] * stride
            levels.append(torch.cat([centre, out[:, 2:4].exp() * stride, out[:, 4:].sigmoid()], 1).flatten(2))
        return torch.cat(levels, 2)
