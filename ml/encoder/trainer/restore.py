"""Reads an export back into PyTorch, so that training can go on from the shipped encoder."""

import json
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import numpy_helper

from .examples import load_tokenizer
from .model import Encoder
from .plan import Plan


def restore(model: Encoder, plan: Plan, folder: Path) -> None:
    manifest = json.loads((folder / "encoder.json").read_text("utf-8"))
    if any(manifest[key] != getattr(plan, key) for key in ("base", "heads", "languages", "exits")):
        raise SystemExit(f"The encoder in {folder} has another base, other heads or other exits than this version.")

    state = model.state_dict()
    for depth in plan.exits:
        graph = onnx.load(folder / f"layers-{depth}.onnx").graph
        arrays = {tensor.name: numpy_helper.to_array(tensor) for tensor in graph.initializer}
        for name in arrays.keys() & state.keys():
            array = arrays[name]
            if array.dtype == np.int8:
                array = (array * arrays[name.replace(".weight", ".scale")]).T
            state[name].copy_(torch.tensor(array))

    count, stored = len(manifest["pieces"]), (folder / "pieces.bin").read_bytes()
    scales = np.frombuffer(stored, "<f4", count)
    table = np.frombuffer(stored, np.int8, offset=scales.nbytes).reshape(count, -1) * scales[:, None]
    ids = load_tokenizer(plan.base, plan.max_tokens).get_vocab()
    state["pieces.weight"][[ids[piece] for piece in manifest["pieces"]]] = torch.tensor(table)
