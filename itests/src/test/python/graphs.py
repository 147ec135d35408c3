"""Builds ONNX graphs one operator at a time."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from onnx import NodeProto, TensorProto, ValueInfoProto, helper, numpy_helper
from onnx.reference import ReferenceEvaluator

Case = dict[str, Any]
Found = dict[str, Any]


class Graph:
    def __init__(self) -> None:
        self.nodes: list[NodeProto] = []
        self.weights: list[TensorProto] = []
        self.inputs: list[ValueInfoProto] = []
        self.outputs: list[ValueInfoProto] = []

    def input(self, name: str, shape: Sequence[int | str], kind: int = TensorProto.FLOAT) -> str:
        self.inputs.append(helper.make_tensor_value_info(name, kind, shape))
        return name

    def output(self, name: str, value: str, kind: int = TensorProto.FLOAT) -> None:
        self.nodes.append(helper.make_node("Cast", [value], [name], to=kind))
        self.outputs.append(helper.make_tensor_value_info(name, kind, None))

    def op(self, operator: str, *inputs: Any, **attributes: Any) -> str:
        """Adds a node. An input that is no name becomes a constant."""
        names = [value if isinstance(value, str) else self.constant(value) for value in inputs]
        self.nodes.append(helper.make_node(operator, names, [f"t{len(self.nodes)}"], **attributes))
        return self.nodes[-1].output[0]

    def constant(self, value: Any) -> str:
        array = np.asarray(value)
        array = array.astype(np.float32 if array.dtype.kind == "f" else np.int64)
        self.weights.append(numpy_helper.from_array(array, f"w{len(self.weights)}"))
        return self.weights[-1].name

    def save(self, file: Path, **metadata: str) -> Callable[..., list[np.ndarray]]:
        """Writes the model, and returns a function that runs it."""
        graph = helper.make_graph(self.nodes, file.stem, self.inputs, self.outputs, self.weights)
        model = helper.make_model(graph, opset_imports=[helper.make_opsetid("", 18)], ir_version=9)
        helper.set_model_props(model, metadata)
        file.write_bytes(model.SerializeToString())
        names = [port.name for port in self.inputs]
        return lambda *inputs: list(ReferenceEvaluator(model).run(None, dict(zip(names, inputs, strict=True))))


def sigmoid(logits: np.ndarray) -> np.ndarray:
    return 1 / (1 + np.exp(-logits))


def suppress(proposals: list[Found], same: Callable[[Found, Found], bool]) -> list[Found]:
    """Takes the best proposal and strikes out those of its class that are the same object, until none is left."""
    left, kept = sorted(proposals, key=lambda found: -found["score"]), []
    while left:
        best = left.pop(0)
        kept.append(best)
        left = [other for other in left if other["label"] != best["label"] or not same(best, other)]
    return kept
