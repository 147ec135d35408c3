"""A small PointPillars with one anchor, in the tensor layout of mmdetection3d."""

import math

import torch
from torch import Tensor, nn

from learning import convolution, quickly

LOW_M = (-102.4, -51.2, -12.0)
HIGH_M = (153.6, 51.2, 16.0)
PILLAR_M = 0.8
COLUMNS, ROWS = (round((HIGH_M[i] - LOW_M[i]) / PILLAR_M) for i in (0, 1))
POINTS_PER_PILLAR = 8
CAR_M = (4.9, 1.93, 1.15)
# No layer pads. The grid has this many empty pillars round it instead, so a crop gives the same as the whole.
MARGIN = 9
FEATURES = 16
CHANNELS = 32
HEIGHT_WINDOW = 8

# The settings of perception-pointpillars that describe this model.
METADATA = {
    "hotlap.range_m": " ".join(map(str, LOW_M + HIGH_M)),
    "hotlap.pillar_m": str(PILLAR_M),
    "hotlap.points_per_pillar": str(POINTS_PER_PILLAR),
    "hotlap.min_score": "0.6",
    "hotlap.classes": "car",
    "hotlap.anchors_m": " ".join(map(str, (*CAR_M, 0))),
    "hotlap.anchor_yaws_rad": "0",
}


def greatest(features: Tensor) -> Tensor:
    """The maximum over each pillar's points. PyTorch trains far faster through a pooling layer."""
    if torch.onnx.is_in_onnx_export():
        return features.amax(1)
    return nn.functional.max_pool2d(features[None].permute(0, 3, 1, 2), (1, POINTS_PER_PILLAR))[0, :, :, 0].T


class Encoder(nn.Module):
    """From the points of each pillar to its features, and to its say in the height of a box nearby."""

    def __init__(self) -> None:
        super().__init__()
        self.point = nn.Linear(4, 2 * FEATURES, bias=False)
        self.place = nn.Linear(7, 2 * FEATURES)
        self.mix = nn.Sequential(nn.ReLU(), nn.Linear(2 * FEATURES, FEATURES), nn.BatchNorm1d(FEATURES), nn.ReLU())
        self.say = nn.Linear(FEATURES, 1)

    def forward(self, points: Tensor, counts: Tensor, centres: Tensor) -> tuple[Tensor, Tensor]:
        count = counts.float()[:, None]
        height = points[:, :, 2].sum(1, keepdim=True) / count
        middle = torch.cat([centres, height, torch.zeros_like(height)], 1)
        # Unused slots repeat the first point, which leaves the maximum as it is.
        unused = (torch.arange(POINTS_PER_PILLAR)[None, :] >= count).float()
        offsets = points + unused[:, :, None] * points[:, :1] - middle[:, None]
        shape = greatest(self.point(4 * offsets))
        distance = (centres * centres).sum(1, keepdim=True).sqrt()
        place = torch.cat([centres / 40, centres / distance, distance / 40, height / 2, count.log()], 1)
        features = self.mix(shape + self.place(place))
        say = self.say(features).sigmoid()
        return features, torch.cat([say, say * height], 1)


class Backbone(nn.Module):
    """From a grid of pillars to, for each two by two: score, dx, dy, z, three log sizes, yaw and direction."""

    def __init__(self) -> None:
        super().__init__()
        self.down = convolution(FEATURES, CHANNELS, size=4, stride=2)
        self.near = convolution(CHANNELS, CHANNELS)
        self.far = convolution(CHANNELS, CHANNELS, dilation=2)
        self.last = convolution(CHANNELS, CHANNELS)
        self.neck = convolution(CHANNELS, CHANNELS, size=1)
        self.head = nn.Conv2d(CHANNELS, 9, 1)
        nn.init.zeros_(self.head.weight)

    def forward(self, features: Tensor, heights: Tensor) -> tuple[Tensor, Tensor]:
        with quickly():
            hidden = self.neck(self.last(self.far(self.near(self.down(features)))))
        out = self.head(hidden.float())
        # Banking puts the road metres above or below the car, so z is told from the points nearby.
        edge = MARGIN + 1 - HEIGHT_WINDOW // 2
        pairs = nn.functional.avg_pool2d(heights[:, :, edge:-edge, edge:-edge], 2)
        pooled = nn.functional.avg_pool2d(pairs, HEIGHT_WINDOW // 2, 1)
        z = out[:, 3:4] + pooled[:, 1:] / (pooled[:, :1] + 1e-5)
        return out[:, :1], torch.cat([out[:, 1:3], z, out[:, 4:]], 1)


class PointPillars(nn.Module):
    """The whole network. Its forward pass takes one cloud, as the exported model does."""

    def __init__(self) -> None:
        super().__init__()
        self.encoder = Encoder()
        self.backbone = Backbone()

    def on_grids(
        self, points: Tensor, counts: Tensor, centres: Tensor, slots: Tensor, shape: tuple[int, int, int]
    ) -> tuple[Tensor, Tensor]:
        """Runs on a batch of grids. A slot is a pillar's index among all their cells."""

        def scatter(values: Tensor, channels: int) -> Tensor:
            grid = torch.zeros(math.prod(shape), channels).index_put((slots,), values)
            return grid.view(*shape, channels).permute(0, 3, 1, 2)

        features, heights = self.encoder(points, counts, centres)
        return self.backbone(scatter(features, FEATURES), scatter(heights, 2))

    def forward(self, voxels: Tensor, num_points: Tensor, coors: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        row, column = coors[:, 2].long(), coors[:, 3].long()
        centres = (torch.stack([column, row], 1).float() + 0.5) * PILLAR_M + torch.tensor(LOW_M[:2])
        shape = (1, ROWS + 2 * MARGIN, COLUMNS + 2 * MARGIN)
        score, box = self.on_grids(voxels, num_points, centres, (row + MARGIN) * shape[2] + column + MARGIN, shape)
        diagonal, height = math.hypot(*CAR_M[:2]), CAR_M[2]
        scale = torch.tensor([diagonal, diagonal, height, 1, 1, 1, 1]).view(1, 7, 1, 1)
        anchor = torch.tensor([0, 0, height / 2, 0, 0, 0, 0]).view(1, 7, 1, 1)
        return score, (box[:, :7] - anchor) / scale, torch.cat([-box[:, 7:], box[:, 7:]], 1)
