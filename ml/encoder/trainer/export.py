"""Writes the folder that `libs/encoder` serves."""

import json
from pathlib import Path

import numpy as np
import onnx
import torch
from tokenizers import Tokenizer

from .examples import load_tokenizer, read_examples
from .graph import stage_of
from .model import Encoder
from .plan import Plan
from .screen import fit_gravities
from .vocabulary import choose_pieces

FORMAT = 1
PROBES = [
    "see you at practice tomorrow",
    "nobody wants u here, loser 🤡 \U0001faea\U0001faea",
    "t'es où ? ça commence bientôt",
    "今日はいい天気ですね。 привет",
]
"""Each export keeps PyTorch's own reading of these, and the tests compare Node's with it."""


def probe_of(model: Encoder, plan: Plan, tokenizer: Tokenizer, text: str) -> dict[str, object]:
    ids = tokenizer.encode(text.split(), is_pretokenized=True).ids
    with torch.no_grad():
        logits = model(torch.tensor([ids]), torch.arange(len(ids)), torch.ones(len(ids), len(ids), dtype=torch.bool))
    heads = logits[0, :, -1, : len(plan.heads)].mean(0)
    pieces = [tokenizer.id_to_token(piece) for piece in ids]
    return {"text": text, "pieces": pieces, "logits": [round(logit, 4) for logit in heads.tolist()]}


def export(model: Encoder, plan: Plan, work: Path, out: Path) -> None:
    tokenizer = load_tokenizer(plan.base, plan.max_tokens)
    passes = [read_examples(work / each.file, plan) for each in plan.passes]
    used = {piece for examples in passes for example in examples for piece in example.ids}
    used.update(piece for text in PROBES for piece in tokenizer.encode(text.split(), is_pretokenized=True).ids)
    pieces = choose_pieces(tokenizer, used)
    gravities = fit_gravities(model.pieces.weight.detach(), passes[-1], plan).tolist()

    out.mkdir(parents=True, exist_ok=True)
    table = model.pieces.weight.detach().numpy()[[piece.id for piece in pieces]]
    scales = np.maximum(np.abs(table).max(1, keepdims=True), 1e-9) / 127
    (out / "pieces.bin").write_bytes(
        scales.astype("<f4").tobytes() + np.round(table / scales).astype(np.int8).tobytes()
    )
    for after, depth in zip([0, *plan.exits], plan.exits, strict=False):
        onnx.save(stage_of(model, after, depth), out / f"layers-{depth}.onnx")
    manifest = {
        "format": FORMAT,
        "base": plan.base,
        "heads": plan.heads,
        "languages": plan.languages,
        "exits": plan.exits,
        "maxTokens": plan.max_tokens,
        "width": table.shape[1],
        "probes": [probe_of(model, plan, tokenizer, text) for text in PROBES],
        "pieces": [piece.text for piece in pieces],
        "scores": [round(piece.score, 5) for piece in pieces],
        "gravities": [round(1000 * gravities[piece.id]) for piece in pieces],
    }
    (out / "encoder.json").write_text(json.dumps(manifest, ensure_ascii=False, separators=(",", ":")), "utf-8")
