"""Fits the linear model that chooses which parts of a very long text the encoder has time to read."""

import torch
from torch import Tensor

from .examples import UNKNOWN, Example
from .plan import Plan

RIDGE = 3.0
MILD_BULLYING = 0.5


def fit_gravities(vectors: Tensor, examples: list[Example], plan: Plan) -> Tensor:
    """By piece, what it adds to the sign of grave abuse or self-harm. It is fitted on the pieces' vectors, so that
    it carries to pieces that no example has."""
    grave, self_harm, bullying = (plan.heads.index(head) for head in ("atLeastMedium", "selfHarm", "bullying"))
    known = [example for example in examples if example.labels[grave] != UNKNOWN]
    if not known:
        return torch.zeros(len(vectors))
    sums = torch.stack([vectors[example.ids[1:-1]].sum(0) / len(example.ids) ** 0.5 for example in known])
    inputs = torch.cat([sums, torch.ones(len(known), 1)], 1)
    labels = torch.tensor([example.labels for example in known], dtype=torch.float)
    targets = labels[:, [grave, self_harm]].amax(1).maximum(MILD_BULLYING * labels[:, bullying])
    weights: Tensor = torch.linalg.solve(inputs.T @ inputs + RIDGE * torch.eye(inputs.shape[1]), inputs.T @ targets)
    return vectors @ weights[:-1]
