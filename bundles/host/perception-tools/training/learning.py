"""What both trainers share: the device, layers, the optimiser's loop, and reading and writing ONNX."""

import io
import sys
import time
import warnings
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

import onnx
import torch
from torch import Tensor, nn

DEVICE = torch.device("cuda" if torch.cuda.is_available() else "cpu")
# Half precision doubles the speed where the processor has it, and is far slower where it has not.
HALF_PRECISION = torch.cuda.is_bf16_supported() if DEVICE.type == "cuda" else torch.cpu._is_avx512_bf16_supported()
MATRIX_RATE = 0.012
OTHER_RATE = 0.004
# The part of those rates at which trained weights are changed.
FINE_TUNING_PACE = 0.1
WEIGHT_DECAY = 0.04
MOMENTUM = 0.93
WARM_UP_STEPS = 60
REPORTS = 12


class Convolution(nn.Sequential):
    """Convolution, batch normalisation and ReLU. It keeps the size of the grid, divided by the stride."""

    def __init__(self, inputs: int, outputs: int, size: int = 3, stride: int = 1, dilation: int = 1) -> None:
        padding = (dilation * (size - 1) + 2 - stride) // 2
        layer = nn.Conv2d(inputs, outputs, size, stride, padding, dilation, bias=False)
        super().__init__(layer, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


def fold(network: nn.Module) -> nn.Module:
    """Folds each batch normalisation into its convolution, as the exported model has them."""
    for block in [module for module in network.eval().modules() if isinstance(module, Convolution)]:
        layer, normalisation = block[0], block[1]
        if isinstance(layer, nn.Conv2d) and isinstance(normalisation, nn.BatchNorm2d):
            block[0], block[1] = nn.utils.fuse_conv_bn_eval(layer, normalisation), nn.Identity()
    return network


def load(network: nn.Module, file: Path) -> None:
    """Gives the network the weights of a model that `export` has written."""
    try:
        stored = {w.name: torch.tensor(onnx.numpy_helper.to_array(w)) for w in onnx.load(file).graph.initializer}
        fold(network).load_state_dict(stored)
    except Exception as error:
        raise SystemExit(f"{file}: cannot be fine-tuned. Name a model that this script has written.") from error


def quickly() -> torch.autocast:
    """The context for layers that can bear half precision."""
    return torch.autocast(DEVICE.type, torch.bfloat16, enabled=HALF_PRECISION and not torch.onnx.is_in_onnx_export())


def uniform(low: float, high: float, *shape: int) -> Tensor:
    return torch.empty(shape, device=DEVICE).uniform_(low, high)


def sometimes(share: float, values: Tensor, otherwise: Tensor | float = 0) -> Tensor:
    """The values for this share of a batch, and the usual ones for the rest."""
    return torch.where(uniform(0, 1, len(values), *[1] * (values.dim() - 1)) < share, values, otherwise)


def focal_loss(logits: Tensor, wanted: Tensor) -> Tensor:
    """Cross-entropy, weighted by each cell's error so that the many easy cells count for little."""
    error = (logits.sigmoid() - wanted).abs()
    return error * nn.functional.binary_cross_entropy_with_logits(logits, wanted, reduction="none")


def mean_where(mask: Tensor, values: Tensor) -> Tensor:
    return torch.where(mask, values, 0).sum() / mask.sum().clamp(min=1)


def orthogonal(gradients: Tensor) -> Tensor:
    """A stack of gradients with all singular values near 1, by Newton-Schulz steps, as in the Muon optimiser."""
    x = gradients.flatten(2)
    x = x / (x.norm(dim=(1, 2), keepdim=True) + 1e-7)
    for _ in range(5):
        gram = x @ x.mT
        x = torch.baddbmm(x, torch.baddbmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    return x.view(gradients.shape)


def fit(network: nn.Module, losses: Callable[[], dict[str, Tensor]], steps: int, start: Path | None) -> None:
    """Lowers the sum of the losses, at a rate that falls to zero: Muon for hidden convolutions, Adam for the rest."""
    if start:
        load(network, start)
    network.to(DEVICE, memory_format=torch.channels_last).train()  # type: ignore[call-overload]
    torch.backends.cudnn.benchmark = True
    hidden = [block.get_parameter("0.weight") for block in network.modules() if isinstance(block, Convolution)]
    others = [p for p in network.parameters() if all(p is not weight for weight in hidden)]
    adam = torch.optim.Adam(others, betas=(0.9, 0.99))
    alike = defaultdict(list)
    for weight in hidden:
        alike[weight.shape].append(weight)
    momenta = [torch.zeros(len(group), *shape, device=DEVICE) for shape, group in alike.items()]
    recent, began = [], time.monotonic()
    for step in range(1, steps + 1):
        rate = min(step / WARM_UP_STEPS, 1 - (step - 1) / steps) * (FINE_TUNING_PACE if start else 1)
        parts = losses()
        values = torch.stack(list(parts.values()))
        network.zero_grad()
        values.sum().backward()
        nn.utils.clip_grad_norm_(network.parameters(), 5)
        adam.param_groups[0]["lr"] = OTHER_RATE * rate
        adam.step()
        with torch.no_grad():
            for group, momentum in zip(alike.values(), momenta, strict=True):
                gradients = torch.stack([weight.grad for weight in group if weight.grad is not None]).contiguous()
                directions = orthogonal(gradients.lerp(momentum.lerp_(gradients, 1 - MOMENTUM), MOMENTUM))
                for weight, direction in zip(group, directions, strict=True):
                    weight.add_(direction.add_(weight, alpha=WEIGHT_DECAY), alpha=-MATRIX_RATE * rate)
        recent.append(values.detach())
        if step % max(1, steps // REPORTS) == 0:
            means = (f"{name} {mean:.4f}" for name, mean in zip(parts, torch.stack(recent).mean(0), strict=True))
            print(f"step {step} of {steps}, {time.monotonic() - began:.0f} s:", *means, file=sys.stderr)
            recent = []


def export(
    network: nn.Module,
    inputs: dict[str, Tensor],
    outputs: list[str],
    metadata: dict[str, str],
    file: Path,
    open_ended: bool = False,
) -> None:
    """Writes the network as ONNX. If it is open-ended, its inputs may have any number of rows."""
    exported = io.BytesIO()
    warnings.filterwarnings("ignore", "torch.tensor results are registered as constants")
    torch.onnx.export(
        fold(network.cpu()),
        tuple(inputs.values()),
        exported,  # type: ignore[arg-type]
        input_names=list(inputs),
        output_names=outputs,
        dynamic_axes={name: {0: "rows"} for name in inputs} if open_ended else None,
        opset_version=17,
        dynamo=False,
        # The weights keep their names and shapes, so that `load` finds them.
        do_constant_folding=False,
    )
    model = onnx.load_from_string(exported.getvalue())
    onnx.helper.set_model_props(model, metadata)
    partial = file.with_suffix(".part")
    file.parent.mkdir(parents=True, exist_ok=True)
    partial.write_bytes(model.SerializeToString())
    partial.replace(file)
    print(f"{file}: {sum(p.numel() for p in network.parameters())} weights", file=sys.stderr)
