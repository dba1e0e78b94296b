"""A BERT encoder with heads after several layers, written out so that it takes packed rows and exports cleanly."""

from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional
from transformers import AutoModel

from .examples import UNKNOWN, Example
from .plan import Plan

HEAD_DROPOUT = 0.1


class Layer(nn.Module):
    def __init__(self, source: Any) -> None:
        super().__init__()
        attention = source.attention.self
        parts = [attention.query, attention.key, attention.value]
        self.heads: int = attention.num_attention_heads
        self.qkv = nn.Linear(parts[0].in_features, 3 * parts[0].out_features)
        self.qkv.weight.data = torch.cat([part.weight.data for part in parts])
        self.qkv.bias.data = torch.cat([part.bias.data for part in parts])
        self.mix: nn.Linear = source.attention.output.dense
        self.mix_norm: nn.LayerNorm = source.attention.output.LayerNorm
        self.up: nn.Linear = source.intermediate.dense
        self.down: nn.Linear = source.output.dense
        self.norm: nn.LayerNorm = source.output.LayerNorm

    def forward(self, states: Tensor, mask: Tensor | None) -> Tensor:
        rows, length, width = states.shape
        size = self.qkv.in_features // self.heads
        query, key, value = self.qkv(states).view(rows, length, 3, self.heads, size).permute(2, 0, 3, 1, 4)
        attended = functional.scaled_dot_product_attention(query, key, value, mask)
        states = self.mix_norm(states + self.mix(attended.transpose(1, 2).reshape(rows, length, width)))
        output: Tensor = self.norm(states + self.down(functional.gelu(self.up(states))))
        return output


class Encoder(nn.Module):
    """Each exit gives every token a logit for each head, then for each language, then for being in a span."""

    def __init__(self, plan: Plan) -> None:
        super().__init__()
        source = AutoModel.from_pretrained(plan.base)
        embeddings = source.embeddings
        pieces = embeddings.word_embeddings.weight.data
        self.pieces = nn.Embedding(len(pieces), pieces.shape[1], sparse=True, _weight=pieces)
        self.positions = nn.Parameter(
            embeddings.position_embeddings.weight.data[: plan.max_tokens]
            + embeddings.token_type_embeddings.weight.data[0]
        )
        self.norm: nn.LayerNorm = embeddings.LayerNorm
        self.layers = nn.ModuleList(Layer(layer) for layer in source.encoder.layer[: plan.exits[-1]])
        outputs = len(plan.heads) + len(plan.languages) + 1
        self.exits = nn.ModuleDict({str(depth): nn.Linear(pieces.shape[1], outputs) for depth in plan.exits})
        # Absorbs each set's base rate, and is not served.
        self.offsets = nn.Parameter(torch.zeros(len(plan.sets), len(plan.heads)))

    @torch.no_grad()
    def start_at_base_rates(self, examples: list[Example], languages: int) -> None:
        """Otherwise the layers learn the base rates first, by giving every text the same states."""

        def logit_of(truth: Tensor) -> Tensor:
            known = truth != UNKNOWN
            return (((truth * known).sum(0) + 1) / (known.sum(0) + 2)).logit()

        heads = logit_of(torch.tensor([example.labels for example in examples], dtype=torch.float))
        spoken = torch.tensor([example.language for example in examples])
        counts = spoken[spoken != UNKNOWN].bincount(minlength=languages) + 1
        marks = logit_of(torch.tensor([[mark] for example in examples for mark in example.marks], dtype=torch.float))
        for layer in self.exits.values():
            layer.get_parameter("weight").zero_()
            layer.get_parameter("bias").copy_(torch.cat([heads, (counts / counts.sum()).log(), marks]))

    def forward(self, ids: Tensor, positions: Tensor, mask: Tensor) -> Tensor:
        """Logits by row, token, exit and output. A text's logits are the mean over its tokens."""
        states = self.norm(self.pieces(ids) + functional.embedding(positions, self.positions))
        logits = []
        for depth, layer in enumerate(self.layers, 1):
            states = layer(states, mask)
            if str(depth) in self.exits:
                logits.append(self.exits[str(depth)](functional.dropout(states, HEAD_DROPOUT, self.training)))
        return torch.stack(logits, 2)
