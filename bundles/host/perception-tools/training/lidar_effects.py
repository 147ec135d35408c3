"""How real clouds differ from simulated ones, drawn at random for each of a batch."""

import math

import torch
from torch import Tensor

from learning import DEVICE, sometimes, uniform

PATCH_M = 0.4
ANGLE_RAD = 0.001
MIXED_SHARE = 0.06
MIXED_M = 0.35


def vary(points: Tensor, clouds: Tensor, cars: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """The points and the cars in another frame, and which points are left.

    `clouds` gives the number of each point's cloud. Each cloud has the same number of cars.
    """
    count = len(cars)
    # A single LiDAR sees only ahead.
    least_cosine = sometimes(0.2, uniform(-0.2, 0.6, count), -2)
    kept = points[:, 0] >= least_cosine[clouds] * points[:, :2].norm(dim=1)
    in_view = cars[..., 0] - 2 >= least_cosine[:, None] * cars[..., :2].norm(dim=2)
    kept &= patches(points) >= sometimes(0.3, uniform(0, 0.35, count))[clouds]

    mirror = sometimes(0.5, torch.full((count,), -1.0, device=DEVICE), 1)
    turn = sometimes(0.08, uniform(-math.pi, math.pi, count), sometimes(0.5, uniform(-0.2, 0.2, count)))
    tilt = sometimes(0.1, uniform(-0.08, 0.08, count, 2), sometimes(0.4, uniform(-0.015, 0.015, count, 2)))
    # The frame's origin may be at the sensor or at an axle.
    shift = torch.cat([sometimes(0.4, uniform(-1.5, 1.5, count, 2)), sometimes(0.35, uniform(-2, 0.4, count, 1))], 1)
    frames = torch.cat([torch.stack([mirror, turn.cos(), turn.sin()], 1), tilt, shift], 1)
    place = moved(scattered(points[:, :3], clouds, count), frames[clouds])
    yaw = cars[..., 6] * mirror[:, None] + turn[:, None]
    wanted = cars[..., 7] * in_view
    cars = torch.cat([moved(cars, frames[:, None]), cars[..., 3:6], yaw[..., None], wanted[..., None]], 2)
    return torch.cat([place, intensities(points[:, 3], clouds, count)[:, None]], 1), kept, cars


def moved(places: Tensor, frames: Tensor) -> Tensor:
    mirror, cos, sin, rise_x, rise_y, dx, dy, dz = frames.unbind(-1)
    x, y, z = places[..., 0], places[..., 1] * mirror, places[..., 2]
    return torch.stack([cos * x - sin * y + dx, sin * x + cos * y + dy, z + rise_x * x + rise_y * y + dz], -1)


def scattered(places: Tensor, clouds: Tensor, count: int) -> Tensor:
    """Errors of the beams' angles, and beams that fall on an edge and return from between two surfaces."""
    distance = places.norm(dim=1, keepdim=True).clamp(min=1)
    angle, share = sometimes(0.4, uniform(0, 1, count, 2))[clouds, :, None].unbind(1)
    mixed = (torch.rand_like(distance) < MIXED_SHARE * share) * torch.randn_like(distance) * MIXED_M
    return places * (1 + mixed / distance) + torch.randn_like(places) * angle * ANGLE_RAD * distance


def patches(points: Tensor) -> Tensor:
    """A number from 0 to 1 for each patch of space. Glossy and wet patches return nothing."""
    cells = (points[:, :3] / PATCH_M + uniform(0, 100, 3)).floor()
    return ((12.9898 * cells[:, 0] + 78.233 * cells[:, 1] + 37.719 * cells[:, 2]).sin() * 437.585) % 1


def intensities(measured: Tensor, clouds: Tensor, count: int) -> Tensor:
    """Another response and more scatter, or one value for all points."""
    responds = sometimes(0.7, torch.ones(count, device=DEVICE))
    gain = responds * sometimes(0.6, uniform(0.2, 2.5, count), 1)
    power = sometimes(0.5, uniform(0.4, 1.5, count), 1)
    scatter = sometimes(0.5, uniform(0, 0.5, count))[clouds] * torch.randn_like(measured)
    level = (1 - responds) * uniform(-0.4, 1.3, count).clamp(0, 1) + sometimes(0.2, uniform(0, 0.3, count))
    return (level[clouds] + gain[clouds] * measured ** power[clouds] * (1 + scatter)).clamp(0, 1)
