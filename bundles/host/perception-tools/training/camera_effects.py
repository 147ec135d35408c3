"""What real cameras do to a picture, drawn at random for each of a batch. Pixels run from 0 to 1."""

import math

import torch
from torch import Tensor, nn

from learning import DEVICE, sometimes, uniform
from yolo_data import GREY
from yolo_network import HEIGHT, WIDTH

HALF = torch.tensor([WIDTH / 2, HEIGHT / 2], device=DEVICE)
# Each pixel's x and y from the middle, in half widths.
XS = (torch.arange(WIDTH, device=DEVICE)[None, :] + 0.5 - WIDTH / 2) / (WIDTH / 2)
YS = (torch.arange(HEIGHT, device=DEVICE)[:, None] + 0.5 - HEIGHT / 2) / (WIDTH / 2)
BLUR_PX = 5
# A box that is lower than this, or that the picture's edge cuts, is neither asked for nor forbidden.
LOWEST_PX = 5
LEAST_UNCUT_SHARE = 0.75
UNCHANGED_SHARE = 0.15


def vary(images: Tensor, boxes: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """The pictures through other cameras, their boxes, and which of those have to be found.

    Each picture has the same number of boxes; those that stand for no car have no area.
    """
    framed, outside, boxes, wanted = reframe(images, boxes)
    changed, in_focus = defocus_bodywork(blur(shade(paste_scraps(framed, boxes))), boxes)
    changed = sometimes(1 - UNCHANGED_SHARE, add_noise(expose(add_glare(recolour(changed)))), framed)
    return changed.masked_fill_(outside, GREY / 255), boxes, wanted & in_focus


def reframe(images: Tensor, boxes: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    """Zooms in on a car or out, mirrors, distorts as a wide lens does, and cuts to another format."""
    count = len(images)
    zoom = sometimes(0.75, uniform(math.log(0.6), math.log(2.2), count, 1, 1).exp(), 1)
    stretch = sometimes(0.3, uniform(0.9, 1.1, count, 1, 1), 1) * sometimes(0.5, torch.full_like(zoom, -1), 1)
    scale = torch.cat([zoom * stretch, zoom], 2)
    barrel = sometimes(0.3, uniform(-0.06, 0.2, count, 1, 1))
    corners = (boxes.unflatten(2, (2, 2)) - HALF) / HALF[0]
    near_car = corners[:, :1].mean(2) + uniform(-0.8, 0.8, count, 1, 2) * HALF / HALF[0] / zoom
    slack = (1 - 1 / zoom).abs() * HALF / HALF[0]
    middle = near_car.clamp(-slack, slack)

    # A pixel at r from the middle shows the source at r (1 + k r²).
    bulge = 1 + barrel * (XS**2 + YS**2)
    x = middle[..., :1] + XS * bulge / scale[..., :1]
    y = (middle[..., 1:] + YS * bulge / scale[..., 1:]) * (WIDTH / HEIGHT)
    framed = nn.functional.grid_sample(images, torch.stack([x, y], 3), padding_mode="border", align_corners=False)
    half_width = sometimes(0.15, uniform(0.6, 1, count, 1, 1), 1)
    outside = (x.abs() > 1) | (y.abs() > 1) | (XS.abs() > half_width)

    straight = (corners - middle[:, None]) * scale[:, None]
    centre = straight.mean(2, keepdim=True)
    # The middles of the edges: left and right, then top and bottom.
    edges = torch.cat([straight.lerp(centre, torch.eye(2, device=DEVICE)[axis]) for axis in (1, 0)], 2)
    bent = edges
    for _ in range(5):
        bent = edges / (1 + barrel[..., None] * bent.square().sum(3, keepdim=True).clamp(max=2))
    low, high = bent.amin(2), bent.amax(2)
    limit = torch.cat([half_width, torch.full_like(half_width, HEIGHT / WIDTH)], 2)
    cut_low, cut_high = low.clamp(-limit, limit), high.clamp(-limit, limit)
    uncut = (cut_high - cut_low).prod(2) > LEAST_UNCUT_SHARE * (high - low).prod(2)
    wanted = uncut & ((high - low)[..., 1] * HALF[0] >= LOWEST_PX)
    return framed, outside[:, None], torch.cat([cut_low, cut_high], 2) * HALF[0] + HALF.repeat(2), wanted


def paste_scraps(images: Tensor, boxes: Tensor) -> Tensor:
    """Scraps of another picture's horizon, upside down, where no car is: not all that stands out is a car."""
    count = len(images)
    scraps = images.roll(1, 0)[:, :, 2 * HEIGHT // 5 - 16 : 3 * HEIGHT // 5 - 16].flip(2).repeat(1, 1, 5, 1)
    rows = int(torch.randint(5, 22, ()))
    chosen = uniform(0, 1, count, 1, rows, rows) < sometimes(0.3, uniform(0, 0.08, count, 1, 1, 1))
    # A cell has to be clear of every box, by column and by row.
    starts = torch.arange(rows, device=DEVICE) / rows
    places = (boxes / (2 * HALF).repeat(2))[..., None]
    meets = (places[:, :, :2] < starts + 1 / rows) & (places[:, :, 2:] > starts)
    chosen &= ~(meets[:, :, 0, None, :] & meets[:, :, 1, :, None]).any(1, keepdim=True)
    return images.lerp(scraps, nn.functional.interpolate(chosen.float(), (HEIGHT, WIDTH)))


def shade(images: Tensor) -> Tensor:
    """Uneven brightness at several scales: dirt, wear, curved panels, the shadows of clouds and vignetting."""
    count = len(images)
    field = torch.zeros(count, 1, 2, 4, device=DEVICE)
    for cell in (128, 32, 8, 3):
        field = nn.functional.interpolate(field, (HEIGHT // cell + 1, WIDTH // cell + 1), mode="bilinear")
        field = field + torch.randn_like(field) * sometimes(0.6, uniform(0, 0.2, count, 1, 1, 1))
    field = nn.functional.interpolate(field, (HEIGHT, WIDTH), mode="bilinear")
    # Black is lifted first, or it would stay even.
    lift = sometimes(0.6, uniform(0, 0.08, count, 1, 1, 1))
    return (images + lift) * (field - uniform(0, 0.4, count, 1, 1, 1) * (XS**2 + YS**2)).exp()


def blur(images: Tensor) -> Tensor:
    """Defocus, motion in any direction, coloured fringes, and at times a camera's own sharpening."""
    count = len(images)
    steps = torch.arange(BLUR_PX, device=DEVICE) - BLUR_PX // 2
    shift = sometimes(0.4, uniform(-0.5, 0.5, count, 3, 1, 1, 2))
    x, y = steps - shift[..., 0], steps[:, None] - shift[..., 1]
    angle = uniform(0, math.pi, count, 1, 1, 1)
    across = uniform(0.35, 0.95, count, 1, 1, 1)
    along = across + sometimes(0.25, uniform(0, 1.5, count, 1, 1, 1))
    square = ((x * angle.cos() + y * angle.sin()) / along) ** 2 + ((y * angle.cos() - x * angle.sin()) / across) ** 2
    kernel, wider = ((-square / (2 * width**2)).flatten(2).softmax(2) for width in (1, 2))
    kernel = kernel + sometimes(0.35, uniform(0, 1.5, count, 1, 1)) * (kernel - wider)
    planes = nn.functional.pad(images, [BLUR_PX // 2] * 4, mode="replicate").flatten(0, 1)[None]
    blurred = nn.functional.conv2d(planes, kernel.view(-1, 1, BLUR_PX, BLUR_PX), groups=3 * count)
    return blurred.reshape(images.shape)


def defocus_bodywork(images: Tensor, boxes: Tensor) -> tuple[Tensor, Tensor]:
    """What is just below the lens is out of focus. Also tells which boxes are above that."""
    edge = sometimes(0.25, uniform(0.1, 0.4, len(images), 1, 1, 1), 1)
    soft = nn.functional.interpolate(nn.functional.avg_pool2d(images, 8), (HEIGHT, WIDTH), mode="bilinear")
    return images.lerp(soft, (20 * (YS - edge)).clamp(0, 1)), boxes[..., 3] < edge[..., 0, 0] * HALF[0] + HALF[1]


def recolour(images: Tensor) -> Tensor:
    """Other hues, saturation and white balance."""
    count = len(images)
    same = torch.eye(3, device=DEVICE).expand(count, 3, 3)
    swapped = sometimes(0.25, same[0][uniform(0, 1, count, 3).argsort(1)], same)
    saturation = uniform(0.1, 1.4, count, 1, 1)
    mix = (swapped * saturation + (1 - saturation) / 3) * uniform(0.88, 1.12, count, 3, 1)
    return (mix @ images.flatten(2)).view(images.shape).clamp_(min=1e-4)


def add_glare(images: Tensor) -> Tensor:
    """A bright veil round the sun or a reflection."""
    count = len(images)
    square = (XS - uniform(-1.2, 1.2, count, 1, 1, 1)) ** 2 + (YS - uniform(-0.7, 0.3, count, 1, 1, 1)) ** 2
    veil = 1 / (1 + square / uniform(0.03, 0.5, count, 1, 1, 1) ** 2)
    return torch.addcmul(
        images, veil, sometimes(0.25, uniform(0, 0.7, count, 1, 1, 1) * uniform(0.7, 1, count, 3, 1, 1))
    )


def expose(images: Tensor) -> Tensor:
    """A tone curve, and an exposure from dim to so bright that the sky and white paint are lost."""
    count = len(images)
    toned = images ** uniform(0.55, 1.4, count, 1, 1, 1)
    level = sometimes(0.25, uniform(0.6, 1.15, count, 1, 1, 1), uniform(0.18, 0.65, count, 1, 1, 1))
    black = sometimes(0.5, uniform(-0.12, 0.12, count, 1, 1, 1))
    return torch.addcmul(black, toned, level / toned.mean((1, 2, 3), keepdim=True))


def add_noise(images: Tensor) -> Tensor:
    deviation = 0.05 * uniform(0, 1, len(images), 1, 1, 1) ** 2
    return torch.addcmul(images, torch.randn_like(images), deviation).clamp_(0, 1)
