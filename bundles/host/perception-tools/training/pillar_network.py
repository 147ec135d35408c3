"""A small PointPillars with one anchor, in the tensor layout of mmdetection3d."""

import math

import torch
from torch import Tensor, nn

from learning import Convolution, quickly

LOW_M = (-102.4, -51.2, -12.0)
HIGH_M = (153.6, 51.2, 16.0)
PILLAR_M = 0.64
COLUMNS, ROWS = (round((HIGH_M[i] - LOW_M[i]) / PILLAR_M) for i in (0, 1))
POINTS_PER_PILLAR = 12
CAR_M = (4.9, 1.93, 1.15)
POINT_FEATURES = 24
CHANNELS = 32
# The side, in outputs, of the square whose points give a box its height.
HEIGHT_WINDOW = 5
NO_GROUND_M = 100

# The settings of perception-pointpillars that describe this model.
METADATA = {
    "hotlap.range_m": " ".join(map(str, LOW_M + HIGH_M)),
    "hotlap.pillar_m": str(PILLAR_M),
    "hotlap.points_per_pillar": str(POINTS_PER_PILLAR),
    "hotlap.min_score": "0.5",
    "hotlap.classes": "car",
    "hotlap.anchors_m": " ".join(map(str, (*CAR_M, 0))),
    "hotlap.anchor_yaws_rad": "0",
}


def output_of(coors: Tensor) -> Tensor:
    """Each pillar's index among the outputs of a batch. An output covers two by two pillars."""
    return (coors[:, 0] * (ROWS // 2) + coors[:, 2] // 2) * (COLUMNS // 2) + coors[:, 3] // 2


def lowest_nearby(lowest: Tensor, coors: Tensor, batch: int) -> Tensor:
    """For each pillar, the lowest point within about 2 m and within about 4 m."""
    slots = (coors[:, 0] * ROWS + coors[:, 2]) * COLUMNS + coors[:, 3]
    depth = torch.full((batch * ROWS * COLUMNS,), -NO_GROUND_M, dtype=lowest.dtype, device=lowest.device)
    depth = depth.scatter(0, slots, -lowest).view(batch, 1, ROWS, COLUMNS)
    near = nn.functional.max_pool2d(depth, 6, 2, 2)
    far = nn.functional.max_pool2d(near, 5, 1, 2)
    outputs = output_of(coors)
    return -torch.stack([near.flatten()[outputs], far.flatten()[outputs]])


class Encoder(nn.Module):
    """From the points of each pillar to its features, and to its weight in the height of a box nearby."""

    def __init__(self) -> None:
        super().__init__()
        self.point = nn.Linear(5, POINT_FEATURES, bias=False)
        self.pillar = nn.Sequential(nn.Linear(2 * POINT_FEATURES + 14, 64), nn.ReLU(), nn.Linear(64, CHANNELS + 1))

    def forward(self, points: Tensor, counts: Tensor, coors: Tensor, batch: int) -> tuple[Tensor, Tensor]:
        # Pillars are the last axis of everything here, along which ONNX Runtime is several times as fast.
        count = counts.float()[None]
        used = (torch.arange(POINTS_PER_PILLAR, device=points.device)[:, None] < count).float()
        cell = torch.stack([coors[:, 3], coors[:, 2]])
        centre = (cell + 0.5) * PILLAR_M + points.new_tensor(LOW_M[:2])[:, None]
        x, y, z, intensity = points.permute(2, 1, 0).unbind()
        height = z.sum(0, keepdim=True) / count
        rise = (z - height) * used
        offsets = torch.stack([(x - centre[:1]) * used * 4, (y - centre[1:]) * used * 4, 3 * rise, intensity, used])
        each = (self.point.weight @ offsets.flatten(1)).relu().view(POINT_FEATURES, POINTS_PER_PILLAR, -1)
        # Heights over the ground nearby mean the same for every mounting, slope and banking.
        lowest, highest = height + rise.amin(0), height + rise.amax(0)
        ground = lowest_nearby(lowest[0], coors, batch)
        above = torch.cat([lowest - ground, highest - ground]).clamp(max=3)
        distance = (centre * centre).sum(0, keepdim=True).sqrt()
        place = [centre / 60, centre / distance, distance / 40, (height / 2).clamp(-2, 2), count.log(), count / 6]
        out = self.pillar(torch.cat([each.amax(1), each.sum(1) / count, 2 * above, 2 * (cell % 2) - 1, *place]).T)
        weight = out[:, CHANNELS:].sigmoid()
        return out[:, :CHANNELS].relu(), torch.cat([weight, weight * height.T], 1)


class PointPillars(nn.Module):
    """The whole network. Its forward pass takes one cloud, as the exported model does."""

    def __init__(self) -> None:
        super().__init__()
        self.encoder = Encoder()
        self.near = Convolution(CHANNELS, CHANNELS)
        self.far = nn.Sequential(
            Convolution(CHANNELS, 2 * CHANNELS, stride=2),
            Convolution(2 * CHANNELS, 2 * CHANNELS),
            Convolution(2 * CHANNELS, 2 * CHANNELS, dilation=2),
            Convolution(2 * CHANNELS, CHANNELS, size=1),
        )
        self.last = nn.Sequential(Convolution(CHANNELS, CHANNELS), Convolution(CHANNELS, CHANNELS, size=1))
        self.head = nn.Conv2d(CHANNELS, 10, 1)
        nn.init.zeros_(self.head.weight)
        self.head.bias = nn.Parameter(torch.tensor([-6.0, 0, 0, 0, 0, 0, 0, 1, 0, 0]))

    def raw(self, points: Tensor, counts: Tensor, coors: Tensor, batch: int) -> Tensor:
        """For each output: score, dx, dy, z, three log sizes, the cosine and sine of twice the yaw, and direction."""
        outputs = output_of(coors)[:, None]

        def summed(values: Tensor, channels: int) -> Tensor:
            grid = torch.zeros(batch * ROWS * COLUMNS // 4, channels, device=values.device)
            grid = grid.scatter_add(0, outputs.expand(-1, channels), values)
            return grid.view(batch, ROWS // 2, COLUMNS // 2, channels).permute(0, 3, 1, 2)

        features, heights = self.encoder(points, counts, coors, batch)
        with quickly():
            near = self.near(summed(features, CHANNELS))
            hidden = self.last(near + nn.functional.interpolate(self.far(near), scale_factor=2))
        out = self.head(hidden.float())
        # Banking puts the road metres above or below the car, so z is told from the points nearby.
        pooled = nn.functional.avg_pool2d(summed(heights, 2).contiguous(), HEIGHT_WINDOW, 1, HEIGHT_WINDOW // 2)
        return torch.cat([out[:, :3], out[:, 3:4] + pooled[:, 1:] / (pooled[:, :1] + 1e-6), out[:, 4:]], 1)

    def forward(self, voxels: Tensor, num_points: Tensor, coors: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        out = self.raw(voxels, num_points, coors.long(), 1)
        diagonal, height = math.hypot(*CAR_M[:2]), CAR_M[2]
        yaw = torch.atan2(out[:, 8:9], out[:, 7:8]) / 2
        box = torch.cat([out[:, 1:3] / diagonal, out[:, 3:4] / height - 0.5, out[:, 4:7], yaw], 1)
        return out[:, :1], box, torch.cat([-out[:, 9:], out[:, 9:]], 1)
