"""Builds the ONNX graph of a stage: the layers up to an exit, with 8-bit weights, and that exit's heads."""

from typing import Any

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import helper, numpy_helper
from torch import nn

from .model import Encoder, Layer

MICROSOFT = "com.microsoft"
WEIGHT_LIMIT = 63
"""AVX2 adds two products in 16 bits, so full 8-bit weights can saturate there."""


class StageBuilder:
    """Weights keep their PyTorch names, so that `restore.py` can read them back."""

    def __init__(self, model: Encoder) -> None:
        self.names = {module: name for name, module in model.named_modules()}
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[onnx.TensorProto] = []
        self.unit = self.constant("unit", np.array(1 / 127, np.float32))
        self.middle = self.constant("middle", np.array(128, np.uint8))

    def constant(self, name: str, value: NDArray[Any]) -> str:
        self.constants.append(numpy_helper.from_array(np.ascontiguousarray(value).reshape(value.shape), name))
        return name

    def node(self, kind: str, inputs: list[str], output: str | None = None, **attributes: Any) -> str:
        output = output or f"{kind}.{len(self.nodes)}"
        self.nodes.append(helper.make_node(kind, inputs, [output], **attributes))
        return output

    def parameter(self, module: nn.Module, name: str) -> str:
        return self.constant(f"{self.names[module]}.{name}", module.get_parameter(name).detach().numpy())

    def product(self, linear: nn.Linear, states: str) -> str:
        """Scales each token by its own largest value. Stock quantisation scales by the whole batch, and so lets
        one text change the score of another."""
        name, matrix = self.names[linear], linear.weight.detach().numpy().T
        by_column = np.abs(matrix).max(0) / WEIGHT_LIMIT
        weight = self.constant(f"{name}.weight", np.round(matrix / by_column).astype(np.int8))
        largest = self.node("ReduceMax", [self.node("Abs", [states])], axes=[-1])
        coded = self.node("QuantizeLinear", [self.node("Div", [states, largest]), self.unit, self.middle])
        inputs = [coded, weight, self.unit, self.constant(f"{name}.scale", by_column), self.middle]
        return self.node("Mul", [self.node("MatMulIntegerToFloat", inputs, domain=MICROSOFT), largest])

    def add_and_normalise(self, linear: nn.Linear, norm: nn.LayerNorm, inner: str, skipped: str) -> str:
        weights = [self.parameter(norm, "weight"), self.parameter(norm, "bias"), self.parameter(linear, "bias")]
        inputs = [self.product(linear, inner), skipped, *weights]
        return self.node("SkipLayerNormalization", inputs, domain=MICROSOFT, epsilon=norm.eps)

    def layer(self, layer: Layer, states: str) -> str:
        joined = self.product(layer.qkv, states)
        parts = [f"{joined}.{part}" for part in ("query", "key", "value")]
        self.nodes.append(helper.make_node("Split", [joined], parts, axis=-1))
        inputs = [*parts, self.parameter(layer.qkv, "bias")]
        attended = self.node("MultiHeadAttention", inputs, domain=MICROSOFT, num_heads=layer.heads)
        states = self.add_and_normalise(layer.mix, layer.mix_norm, attended, states)
        raised = [self.product(layer.up, states), self.parameter(layer.up, "bias")]
        return self.add_and_normalise(layer.down, layer.norm, self.node("BiasGelu", raised, domain=MICROSOFT), states)


def stage_of(model: Encoder, after: int, depth: int) -> onnx.ModelProto:
    """Takes texts of equal length, so it needs no padding and no mask. The first stage takes their pieces' vectors."""
    build, states = StageBuilder(model), "input"
    if after == 0:
        length = build.node("Shape", [states], start=1, end=2)
        table = build.constant("positions", model.positions.detach().numpy())
        positions = build.node("Slice", [table, build.constant("first", np.array([0], np.int64)), length])
        weights = [build.parameter(model.norm, name) for name in ("weight", "bias")]
        placed = build.node("Add", [states, positions])
        states = build.node("LayerNormalization", [placed, *weights], epsilon=model.norm.eps)
    for layer in model.layers[after:depth]:
        assert isinstance(layer, Layer)
        states = build.layer(layer, states)
    heads = model.exits[str(depth)]
    weight, bias = build.parameter(heads, "weight"), build.parameter(heads, "bias")
    build.node("Add", [build.node("MatMul", [states, build.node("Transpose", [weight])]), bias], "logits")
    build.node("Identity", [states], "states")

    def described(name: str, width: int) -> onnx.ValueInfoProto:
        return helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, ["texts", "tokens", width])

    outputs, width = heads.get_parameter("weight").shape
    results = [described("states", width), described("logits", outputs)]
    graph = helper.make_graph(build.nodes, f"layers-{depth}", [described("input", width)], results, build.constants)
    versions = [helper.make_opsetid("", 17), helper.make_opsetid(MICROSOFT, 1)]
    return helper.make_model(graph, opset_imports=versions, ir_version=8)
