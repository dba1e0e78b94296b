"""Reads and tokenises the examples of a pass."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from tokenizers import Tokenizer

from .plan import Plan

UNKNOWN = -1


@dataclass(frozen=True)
class Example:
    ids: list[int]
    set: int
    weight: float
    labels: list[float]
    """By head, from 0 to 1, or UNKNOWN."""
    language: int
    marks: list[int]
    """By token: 1 in a span, 0 outside, or UNKNOWN."""


@cache
def load_tokenizer(base: str, max_tokens: int) -> Tokenizer:
    tokenizer: Tokenizer = Tokenizer.from_pretrained(base)
    # The words come normalised, by the code that serves them.
    tokenizer.normalizer = None
    tokenizer.no_padding()
    tokenizer.enable_truncation(max_tokens)
    return tokenizer


def read_examples(path: Path, plan: Plan) -> list[Example]:
    with path.open(encoding="utf-8") as lines:
        rows = [json.loads(line) for line in lines]
    tokenizer = load_tokenizer(plan.base, plan.max_tokens)
    encodings = tokenizer.encode_batch([row["words"] for row in rows], is_pretokenized=True)
    return [
        Example(
            ids=encoding.ids,
            set=plan.sets.index(row["set"]),
            weight=row.get("weight", 1.0),
            labels=[row["labels"].get(head, UNKNOWN) for head in plan.heads],
            language=plan.languages.index(row["language"]) if "language" in row else UNKNOWN,
            marks=[UNKNOWN if word is None or "marks" not in row else row["marks"][word] for word in encoding.word_ids],
        )
        for row, encoding in zip(rows, encodings, strict=True)
    ]
