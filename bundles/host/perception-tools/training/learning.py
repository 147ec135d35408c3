"""What both trainers share: layers, the optimiser's loop and the export."""

import io
import sys
import warnings
from collections.abc import Callable
from pathlib import Path

import onnx
import torch
from torch import Tensor, nn

MATRIX_RATE = 0.012
OTHER_RATE = 0.004
WEIGHT_DECAY = 0.04
MOMENTUM = 0.93
WARM_UP_STEPS = 60
REPORT_EVERY = 250
# Half precision doubles the speed where the processor has it, and is far slower where it has not.
HALF_PRECISION = torch.cpu._is_avx512_bf16_supported()


def convolution(
    inputs: int, outputs: int, size: int = 3, stride: int = 1, padding: int = 0, dilation: int = 1
) -> nn.Sequential:
    """Convolution, batch normalisation and ReLU, which the export fuses into one operator."""
    layer = nn.Conv2d(inputs, outputs, size, stride, padding, dilation, bias=False)
    return nn.Sequential(layer, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


def quickly() -> torch.autocast:
    """The context for layers that can bear half precision."""
    return torch.autocast("cpu", torch.bfloat16, enabled=HALF_PRECISION and not torch.onnx.is_in_onnx_export())


def focal_loss(logits: Tensor, wanted: Tensor) -> Tensor:
    """Cross-entropy, weighted by each cell's error so that the many easy cells count for little."""
    error = (logits.sigmoid() - wanted).abs()
    return error * nn.functional.binary_cross_entropy_with_logits(logits, wanted, reduction="none")


def orthogonal(gradient: Tensor) -> Tensor:
    """The gradient with all its singular values near 1, by Newton-Schulz steps, as in the Muon optimiser."""
    x = gradient.flatten(1)
    x = x / (x.norm() + 1e-7)
    for _ in range(5):
        gram = x @ x.T
        x = 3.4445 * x + (-4.775 * gram + 2.0315 * gram @ gram) @ x
    return x.view(gradient.shape)


def fit(network: nn.Module, losses: Callable[[int], dict[str, Tensor]], steps: int) -> None:
    """Lowers the sum of the losses, at a rate that falls to zero: Muon for hidden convolutions, Adam for the rest."""
    hidden = [m.weight for m in network.modules() if isinstance(m, nn.Conv2d) and m.bias is None]
    others = [p for p in network.parameters() if all(p is not weight for weight in hidden)]
    adam = torch.optim.Adam(others, betas=(0.9, 0.99), fused=True)
    momenta = [torch.zeros_like(weight) for weight in hidden]
    totals: dict[str, float] = {}
    for step in range(1, steps + 1):
        rate = min(step / WARM_UP_STEPS, 1 - (step - 1) / steps)
        parts = losses(step)
        network.zero_grad()
        torch.stack(list(parts.values())).sum().backward()
        nn.utils.clip_grad_norm_(network.parameters(), 5)
        adam.param_groups[0]["lr"] = OTHER_RATE * rate
        adam.step()
        with torch.no_grad():
            for weight, momentum in zip(hidden, momenta, strict=True):
                momentum.lerp_(weight.grad, 1 - MOMENTUM)
                direction = orthogonal(weight.grad.lerp(momentum, MOMENTUM))
                weight -= MATRIX_RATE * rate * (direction + WEIGHT_DECAY * weight)
        totals = {name: totals.get(name, 0) + part.item() / REPORT_EVERY for name, part in parts.items()}
        if step % REPORT_EVERY == 0:
            print(f"step {step} of {steps}:", *(f"{n} {v:.4f}" for n, v in totals.items()), file=sys.stderr)
            totals = {}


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
        network.eval(),
        tuple(inputs.values()),
        exported,
        input_names=list(inputs),
        output_names=outputs,
        dynamic_axes={name: {0: "rows"} for name in inputs} if open_ended else None,
        opset_version=17,
        dynamo=False,
    )
    model = onnx.load_from_string(exported.getvalue())
    onnx.helper.set_model_props(model, metadata)
    partial = file.with_suffix(".part")
    file.parent.mkdir(parents=True, exist_ok=True)
    partial.write_bytes(model.SerializeToString())
    partial.replace(file)
    print(f"{file}: {sum(p.numel() for p in network.parameters())} weights", file=sys.stderr)
