"""Pillar models with random weights, on a cloud that also has points out of range and points without a return."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from onnx import TensorProto

from graphs import Case, Found, Graph, sigmoid, suppress

SLOTS = 32
MIN_SCORE = 0.7
KITTI_LOW, KITTI_HIGH = np.array([0, -39.68, -3]), np.array([69.12, 39.68, 1])
# Length, width, height and bottom.
ANCHORS = {"car": (3.9, 1.6, 1.56, -1.78), "pedestrian": (0.8, 0.6, 1.73, -0.6), "cyclist": (1.76, 0.6, 1.73, -0.6)}


def pillars(folder: Path, low: np.ndarray, high: np.ndarray, side: float) -> dict[tuple[int, int], np.ndarray]:
    """Writes the cloud. Returns the points in range by their row and column."""
    random = np.random.default_rng(3)
    middles = random.uniform(low - 0.5, high + 0.5, (14, 1, 3))
    cloud = np.column_stack([(middles + random.normal(0, 0.15, (14, 6, 3))).reshape(-1, 3), random.random(84)])
    cloud[::17, :3] = np.nan
    cloud.astype("<f4").tofile(folder / "input.bin")
    cells = defaultdict(list)
    for point in cloud.astype(np.float32):
        if np.all(point[:3] >= low) and np.all(point[:3] < high):
            cells[int((point[1] - low[1]) // side), int((point[0] - low[0]) // side)].append(point)
    return {cell: np.array(points) for cell, points in cells.items()}


def padded(groups: list[np.ndarray]) -> np.ndarray:
    return np.array([np.pad(group, ((0, SLOTS - len(group)), (0, 0))) for group in groups], np.float32)


def box(label: str, score: float, centre: np.ndarray, size: np.ndarray, yaw: float) -> Found:
    place = dict(zip(("x_m", "y_m", "z_m"), map(float, centre), strict=True))
    return place | {"label": label, "score": score, "size_m": size.tolist(), "yaw_rad": np.angle(np.exp(1j * yaw))}


def touch(one: Found, other: Found) -> bool:
    """Whether no side of either box separates them."""
    a, b = (
        found["x_m"]
        + 1j * found["y_m"]
        + np.exp(1j * found["yaw_rad"]) * (np.array([[1, 1j], [1, -1j], [-1, 1j], [-1, -1j]]) @ found["size_m"][:2]) / 2
        for found in (one, other)
    )
    axes = np.exp(-1j * np.array([one["yaw_rad"], other["yaw_rad"]])[:, None]) * [1, 1j, -1, -1j]
    return all((a * axis).real.max() > (b * axis).real.min() for axis in axes.ravel())


def given(**settings: str) -> Case:
    return {"input": "input.bin", "settings": {"min_score": MIN_SCORE, "max_overlap": 0.0} | settings}


def result(proposals: list[Found]) -> Case:
    return {"expected": suppress(proposals, touch), "proposals": len(proposals), "tolerance": 0.002}


def anchor_graph(mmdet: bool) -> Graph:
    """At KITTI's size. The OpenPCDet one has a fixed number of pillars, 64-bit cells and reordered outputs."""
    graph, pillar_count = Graph(), "pillars" if mmdet else 100
    voxels = graph.input("voxels", [pillar_count, SLOTS, 4])
    counts = graph.input("num_points" if mmdet else "voxel_num_points", [pillar_count], TensorProto.INT32)
    cells = graph.input(
        "coors" if mmdet else "voxel_coords", [pillar_count, 4], TensorProto.INT32 if mmdet else TensorProto.INT64
    )
    divisor = graph.op("Unsqueeze", graph.op("Cast", counts, to=TensorProto.FLOAT), [1])
    mean = graph.op("Div", graph.op("ReduceSum", voxels, [1], keepdims=0), divisor)
    features = graph.op("Sin", graph.op("MatMul", mean, np.random.default_rng(4).normal(0, 1, (4, 72))))
    place = graph.op("Div", graph.op("Slice", graph.op("Cast", cells, to=TensorProto.INT64), [2], [4], [1]), 2)
    index = graph.op("Expand", graph.op("MatMul", place, [[216], [1]]), [1, 72])
    grid = graph.op("ScatterElements", graph.op("Expand", -9.0, [248 * 216, 72]), index, features, reduction="max")
    parts = {"cls_score0": (0, 18), "bbox_pred0": (18, 60), "dir_cls_pred0": (60, 72)}
    if not mmdet:
        parts = {"dir_cls_preds": (60, 72), "cls_preds": (0, 18), "box_preds": (18, 60)}
    for name, (start, end) in parts.items():
        part = graph.op("Slice", graph.op("Reshape", grid, [1, 248, 216, 72]), [start], [end], [3])
        graph.output(name, graph.op("Transpose", part, perm=[0, 3, 1, 2]) if mmdet else part)
    return graph


def anchor_head(folder: Path, mmdet: bool) -> Case:
    cells = pillars(folder, KITTI_LOW, KITTI_HIGH, 0.16)
    outputs = anchor_graph(mmdet).save(folder / "model.onnx")(
        padded(list(cells.values())),
        np.array([len(points) for points in cells.values()], np.int32),
        np.array([(0, 0, *cell) for cell in cells], np.int32),
    )
    maps = [out[0].transpose(1, 2, 0) for out in outputs] if mmdet else [outputs[i][0] for i in (1, 2, 0)]
    scores, deltas, directions = (grid.reshape(248, 216, 6, -1) for grid in maps)
    names = ["pedestrian", "cyclist", "car"] if mmdet else ["car", "pedestrian", "cyclist"]
    xs, ys = (
        np.linspace(KITTI_LOW[i], KITTI_HIGH[i], 2 * n + 1)[1::2]
        if mmdet
        else np.linspace(KITTI_LOW[i], KITTI_HIGH[i], n)
        for i, n in enumerate((216, 248))
    )
    offset, proposals = -np.pi / 2 if mmdet else 0.78539, []
    for row, column, anchor in np.argwhere(sigmoid(scores.max(3)) >= MIN_SCORE):
        *size, bottom = ANCHORS[names[anchor // 2]]
        t, logits = deltas[row, column, anchor].astype(float), scores[row, column, anchor].astype(float)
        centre = [xs[column], ys[row], bottom + size[2] / 2] + t[:3] * [*[np.hypot(size[0], size[1])] * 2, size[2]]
        yaw = (1.57 * (anchor % 2) + t[6] - offset) % np.pi + offset + np.pi * directions[row, column, anchor].argmax()
        proposals.append(box(names[logits.argmax()], sigmoid(logits).max(), centre, size * np.exp(t[3:6]), yaw))
    return given() | result(proposals) | {"sensor_height_m": 1.73}


def two_files(folder: Path, features: int, autoware_boxes: bool) -> Case:
    low, high, side = np.array([-12, -8, -2.0]), np.array([20, 8, 4.0]), 0.5
    random, encoder, head = np.random.default_rng(5), Graph(), Graph()
    weights = random.normal(0, 1, (features, 8)) * np.where(np.arange(features) == 3, 0.02, 1)[:, None]
    points = encoder.op("MatMul", encoder.input("input_features", ["pillars", SLOTS, features]), weights)
    encoder.output("pillar_features", encoder.op("Sin", encoder.op("ReduceSum", points, [1])))
    grid = head.input("spatial_features", [1, 8, 32, 64])
    for name, channels in {"heatmap": 5, "reg": 2, "height": 1, "dim": 3, "rot": 2, "vel": 2}.items():
        head.output(name, head.op("Conv", grid, random.normal(0, 0.5, (channels, 8, 1, 1))))
    cells, decorated = pillars(folder, low, high, side), []
    for (row, column), group in cells.items():
        xyz, centre = group[:, :3], low + [(column + 0.5) * side, (row + 0.5) * side, (high[2] - low[2]) / 2]
        own = [group[:, 3:] * 255] * (features == 11) + [np.zeros((len(group), 1))]
        decorated.append(np.hstack([xyz, *own, xyz - xyz.mean(0), xyz - centre])[:, :features])
    canvas = np.zeros((1, 8, 32, 64), np.float32)
    for cell, encoded in zip(cells, encoder.save(folder / "pts_voxel_encoder.onnx")(padded(decorated))[0], strict=True):
        canvas[0, :, cell[0], cell[1]] = encoded[0]
    heat, reg, z, dim, rot, _ = (
        out[0].transpose(1, 2, 0).astype(float) for out in head.save(folder / "pts_backbone_neck_head.onnx")(canvas)
    )
    names, proposals = ["car", "truck", "bus", "bicycle", "pedestrian"], []
    for row, column in np.argwhere(sigmoid(heat.max(2)) >= MIN_SCORE):
        at = row, column
        centre = np.append(low[:2] + side * (reg[at] + [column, row]), z[at])
        size, yaw = np.exp(dim[at]), np.arctan2(*rot[at])
        if autoware_boxes:
            size, yaw = size[[1, 0, 2]], -yaw - np.pi / 2
        proposals.append(box(names[heat[at].argmax()], sigmoid(heat[at]).max(), centre, size, yaw))
    convention = "autoware" if autoware_boxes else "mmdet3d"
    model = {"model": "pts_voxel_encoder.onnx"}
    return model | given(range_m="-12 -8 -2 20 8 4", pillar_m="0.5", box_convention=convention) | result(proposals)


def tensorrt_plugin(folder: Path) -> Case:
    graph = Graph()
    voxels, cells = graph.input("voxels", [100, SLOTS, 10]), graph.input("voxel_idxs", [100, 4], TensorProto.INT32)
    graph.output(
        "cls_preds", graph.op("PPScatterPlugin", voxels, cells, graph.input("voxel_num", [1], TensorProto.INT32))
    )
    graph.save(folder / "model.onnx")
    pillars(folder, KITTI_LOW, KITTI_HIGH, 0.16)
    return given() | {"refusal": "PPScatterPlugin is a plugin of TensorRT"}


def wrong_grid(folder: Path) -> Case:
    anchor_graph(mmdet=True).save(folder / "model.onnx")
    pillars(folder, KITTI_LOW, KITTI_HIGH, 0.16)
    return given(range_m="0 -20 -3 69.12 20 1") | {"refusal": "does not fit a grid of 432 by 250"}


CASES: dict[str, Callable[[Path], Case]] = {
    "mmdetection3d": partial(anchor_head, mmdet=True),
    "openpcdet": partial(anchor_head, mmdet=False),
    "autoware": partial(two_files, features=9, autoware_boxes=True),
    "autoware-with-intensity": partial(two_files, features=11, autoware_boxes=False),
    "tensorrt-plugin": tensorrt_plugin,
    "pillars-on-the-wrong-grid": wrong_grid,
}
