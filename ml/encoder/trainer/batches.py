"""Packs examples into rows of one length, so that no time is spent on padding."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import torch
from torch import Tensor

from .examples import UNKNOWN, Example

ROWS = 14
CANDIDATES = 128

Rows = list[list[Example]]


def pack(examples: list[Example], length: int) -> Iterator[Rows]:
    """First fit. What does not fit waits for the next batch."""
    waiting = deque(examples)
    while waiting:
        rows: Rows = [[] for _ in range(ROWS)]
        free = [length] * ROWS
        left = []
        for example in [waiting.popleft() for _ in range(min(CANDIDATES, len(waiting)))]:
            row = next((at for at in range(ROWS) if free[at] >= len(example.ids)), None)
            if row is None:
                left.append(example)
            else:
                rows[row].append(example)
                free[row] -= len(example.ids)
        waiting.extendleft(reversed(left))
        yield rows


@dataclass(frozen=True)
class Batch:
    examples: list[Example]
    ids: Tensor
    positions: Tensor
    owners: Tensor
    """By token, the index of its example; padding has the index after the last."""
    marks: Tensor

    @property
    def mask(self) -> Tensor:
        """A token attends only to its own text."""
        return self.owners[:, None, :, None] == self.owners[:, None, None, :]


def batch_of(rows: Rows, length: int) -> Batch:
    examples = [example for row in rows for example in row]
    ids, positions = torch.zeros(2, len(rows), length, dtype=torch.long)
    owners = torch.full((len(rows), length), len(examples))
    marks = torch.full((len(rows), length), float(UNKNOWN))
    owner = 0
    for at, row in enumerate(rows):
        start = 0
        for example in row:
            place = (at, slice(start, start + len(example.ids)))
            ids[place] = torch.tensor(example.ids)
            positions[place] = torch.arange(len(example.ids))
            owners[place] = owner
            marks[place] = torch.tensor(example.marks, dtype=torch.float)
            start, owner = start + len(example.ids), owner + 1
    return Batch(examples, ids, positions, owners, marks)
