"""The loss of a batch, summed over every example, exit and known label."""

import torch
from torch import Tensor
from torch.nn import functional

from .batches import Batch
from .examples import UNKNOWN
from .model import Encoder
from .plan import Plan

EARLY_EXIT_WEIGHT = 0.25
DISTILLATION_WEIGHT = 0.5
LANGUAGE_WEIGHT = 0.15
SPAN_WEIGHT = 0.05


def known_loss(logits: Tensor, truth: Tensor) -> Tensor:
    """Binary cross-entropy, and 0 where the truth is unknown."""
    target = truth.clamp(min=0).expand_as(logits)
    return functional.binary_cross_entropy_with_logits(logits, target, reduction="none") * (truth != UNKNOWN)


def loss_of(model: Encoder, plan: Plan, batch: Batch) -> Tensor:
    examples, heads = batch.examples, len(plan.heads)
    by_token = model(batch.ids, batch.positions, batch.mask).flatten(0, 1)
    sums = torch.zeros(len(examples) + 1, *by_token.shape[1:]).index_add(0, batch.owners.flatten(), by_token)
    by_text = sums[:-1] / torch.tensor([[[len(example.ids)]] for example in examples])
    logits, languages = by_text[..., :heads], by_text[..., heads:-1]

    has_offset = torch.tensor([head in plan.offset_heads for head in plan.heads])
    offsets = model.offsets[[example.set for example in examples], None] * has_offset
    truth = torch.tensor([[example.labels] for example in examples], dtype=torch.float)
    known = (truth != UNKNOWN).sum(2).clamp(min=1)
    weights = torch.tensor([[example.weight] for example in examples])
    labelled = (known_loss(logits + offsets, truth).sum(2) / known.sqrt() * weights).sum(0)

    # An early exit is useful only if it foresees the last one, on every head.
    distilled = known_loss(logits[:, :-1], logits[:, -1:].detach().sigmoid()).sum((0, 2)) / heads**0.5
    spans = known_loss(by_token[..., -1], batch.marks.view(-1, 1)).sum(0)
    by_exit = labelled + SPAN_WEIGHT * spans + DISTILLATION_WEIGHT * functional.pad(distilled, (0, 1))
    exit_weights = torch.tensor([*[EARLY_EXIT_WEIGHT] * (len(plan.exits) - 1), 1.0])

    # Every text reaches the first exit, and the layers above it are better off ignoring the language.
    spoken = torch.tensor([example.language for example in examples])
    language = functional.cross_entropy(languages[:, 0], spoken, ignore_index=UNKNOWN, reduction="sum")
    loss: Tensor = by_exit @ exit_weights + LANGUAGE_WEIGHT * language
    return loss
