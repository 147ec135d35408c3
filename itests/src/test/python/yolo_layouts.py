"""YOLO models with random weights, on a picture that has to be scaled and padded."""

import struct
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from onnx import TensorProto

from graphs import Case, Found, Graph, suppress

HEIGHT, WIDTH = 96, 128
NAMES = ["car", "marshal's post", "cone"]
MIN_SCORE = 0.45


def picture(folder: Path) -> np.ndarray:
    pixels = np.random.default_rng(1).integers(0, 256, (15, 35, 3), np.uint8).repeat(7, 0).repeat(6, 1)

    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", pixels.shape[1], pixels.shape[0], 8, 2, 0, 0, 0))
    data = chunk(b"IDAT", zlib.compress(b"".join(b"\0" + row.tobytes() for row in pixels)))
    (folder / "input.png").write_bytes(b"\x89PNG\r\n\x1a\n" + header + data + chunk(b"IEND", b""))
    return pixels


def letterbox(pixels: np.ndarray, height: int, width: int) -> tuple[np.ndarray, float, tuple[int, int]]:
    scale = min(height / pixels.shape[0], width / pixels.shape[1])

    def resample(line: np.ndarray) -> np.ndarray:
        size = round(len(line) * scale)
        return np.interp((np.arange(size) + 0.5) * len(line) / size - 0.5, np.arange(len(line)), line)

    small = np.apply_along_axis(resample, 1, np.apply_along_axis(resample, 0, pixels))
    top, left = (height - small.shape[0]) // 2, (width - small.shape[1]) // 2
    canvas = np.full((height, width, 3), 114.0)
    canvas[top : top + small.shape[0], left : left + small.shape[1]] = small
    return canvas.transpose(2, 0, 1)[None] / 255, scale, (left, top)


def candidates(graph: Graph, image: str, size: tuple[int, int], numbers: int, anchors: int) -> str:
    """[1, numbers, N]: a box in pixels and then scores, each of which depends on every pixel of its cell."""
    random, levels = np.random.default_rng(2), []
    centred = graph.op("Sub", graph.op("Cast", image, to=TensorProto.FLOAT), 114 / 255)
    for stride in (8, 16, 32):
        weights = random.normal(0, 2.5 / stride, (anchors * numbers, 3, stride, stride))
        out = graph.op("Conv", centred, weights, np.full(anchors * numbers, -0.7), strides=[stride, stride])
        out = graph.op("Sigmoid", graph.op("Reshape", out, [1, numbers, -1]))
        rows, columns = np.indices((size[0] // stride, size[1] // stride)).reshape(2, -1) * float(stride)
        shift = np.zeros((numbers, anchors * len(rows)))
        shift[0], shift[1], shift[2:4] = np.tile(columns, anchors), np.tile(rows, anchors), 20
        scale = np.array([stride, stride, 20, 20] + [1.0] * (numbers - 4))[:, None]
        levels.append(graph.op("Add", graph.op("Mul", out, scale), shift))
    return graph.op("Concat", *levels, axis=2)


def overlap(one: Found, other: Found) -> bool:
    a, b = one["corners"], other["corners"]
    shared = np.clip(np.minimum(a[2:], b[2:]) - np.maximum(a[:2], b[:2]), 0, None).prod()
    return bool(shared / ((a[2:] - a[:2]).prod() + (b[2:] - b[:2]).prod() - shared) > 0.45)


def case(
    folder: Path, graph: Graph, size: tuple[int, int], decode: Callable[[np.ndarray], np.ndarray], names: list[str]
) -> Case:
    """`decode` turns the output into rows of two corners, a score and a class."""
    pixels = picture(folder)
    image, scale, padding = letterbox(pixels, *size)
    half = graph.inputs[0].type.tensor_type.elem_type == TensorProto.FLOAT16
    run = graph.save(folder / "model.onnx", names=str(dict(enumerate(names))))
    rows = decode(run(image.astype(np.float16 if half else np.float32))[0][0].astype(float))
    proposals = [{"label": names[int(r[5])], "score": r[4], "corners": r[:4]} for r in rows if r[4] >= MIN_SCORE]
    expected = []
    for found in suppress(proposals, overlap):
        box = np.clip((found.pop("corners") - np.tile(padding, 2)) / scale, 0, np.tile(pixels.shape[1::-1], 2))
        if np.all(box[2:] > box[:2]):
            expected.append(found | {"box_px": box.tolist()})
    given = {"input": "input.png", "settings": {"min_score": MIN_SCORE, "input_px": size[1]}}
    return given | {"expected": expected, "proposals": len(proposals), "tolerance": 0.2 if half else 0.002}


def from_centres(boxes: np.ndarray, scores: np.ndarray) -> np.ndarray:
    centre, reach = boxes[:, :2], boxes[:, 2:4] / 2
    return np.column_stack([centre - reach, centre + reach, scores.max(1), scores.argmax(1)])


def v5(folder: Path, names: list[str], kind: int = TensorProto.FLOAT) -> Case:
    graph = Graph()
    image = graph.input("images", [1, 3, HEIGHT, WIDTH], kind)
    out = candidates(graph, image, (HEIGHT, WIDTH), 5 + len(names), anchors=3)
    graph.output("output0", graph.op("Transpose", out, perm=[0, 2, 1]), kind)
    return case(folder, graph, (HEIGHT, WIDTH), lambda out: from_centres(out, out[:, 4:5] * out[:, 5:]), names)


def v8(folder: Path, names: list[str], open_size: bool = False) -> Case:
    graph, size = Graph(), (WIDTH, WIDTH) if open_size else (HEIGHT, WIDTH)
    image = graph.input("images", ["batch", 3, "height", "width"] if open_size else [1, 3, *size])
    graph.output("output0", candidates(graph, image, size, 4 + len(names), anchors=1))
    return case(folder, graph, size, lambda out: from_centres(out.T, out.T[:, 4:]), names)


def end_to_end(folder: Path) -> Case:
    graph = Graph()
    out = candidates(graph, graph.input("images", [1, 3, HEIGHT, WIDTH]), (HEIGHT, WIDTH), 6, anchors=3)
    to_corners = np.diag([0, 0, 0, 0, 1, 2.4])
    to_corners[:4, :4] = np.kron([[1, 1], [-0.5, 0.5]], np.eye(2))
    rows = graph.op(
        "MatMul", graph.op("Transpose", graph.op("Slice", out, [0], [300], [2]), perm=[0, 2, 1]), to_corners
    )
    whole = graph.op("Round", graph.op("Slice", rows, [5], [6], [2]))
    graph.output("output0", graph.op("Concat", graph.op("Slice", rows, [0], [5], [2]), whole, axis=2))
    return case(folder, graph, (HEIGHT, WIDTH), lambda out: out, NAMES)


def segmentation(folder: Path) -> Case:
    graph = Graph()
    image = graph.input("images", [1, 3, HEIGHT, WIDTH])
    graph.output("output0", candidates(graph, image, (HEIGHT, WIDTH), 37, anchors=1))
    graph.output("output1", image)
    graph.save(folder / "model.onnx")
    picture(folder)
    return {"input": "input.png", "settings": {}, "refusal": "segmentation"}


# A v8 with two classes and a v5 with one have six numbers for each candidate, as an end-to-end model has.
CASES: dict[str, Callable[[Path], Case]] = {
    "yolov5": partial(v5, names=NAMES),
    "yolov5-half-one-class": partial(v5, names=NAMES[:1], kind=TensorProto.FLOAT16),
    "yolov8-open-size-two-classes": partial(v8, names=NAMES[:2], open_size=True),
    "yolo-end-to-end": end_to_end,
    "yolo-segmentation": segmentation,
}
