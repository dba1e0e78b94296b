"""The baseline for `npm run bench:encoder`. Reads a JSON list of texts a line, and answers with scores and seconds."""

import json
import os
import sys
import time

import torch
from transformers import AutoModelForSequenceClassification, AutoTokenizer

# Its base, google-bert/bert-base-uncased, has the same layers, and so can stand in for its rate.
NAME = os.environ.get("DETOXIFY_MODEL", "unitary/toxic-bert")
BATCH = 16

tokenizer = AutoTokenizer.from_pretrained(NAME)
model = AutoModelForSequenceClassification.from_pretrained(NAME).eval()


@torch.inference_mode()
def toxicity_of(texts: list[str]) -> list[float]:
    """In batches of like length, which is Detoxify at its fastest."""
    order = sorted(range(len(texts)), key=lambda at: len(texts[at]))
    scores: dict[int, float] = {}
    for start in range(0, len(order), BATCH):
        batch = order[start : start + BATCH]
        inputs = tokenizer([texts[at] for at in batch], padding=True, truncation=True, return_tensors="pt")
        scores.update(zip(batch, model(**inputs).logits[:, 0].sigmoid().tolist(), strict=True))
    return [scores[at] for at in range(len(texts))]


for line in sys.stdin:
    began = time.perf_counter()
    print(json.dumps({"scores": toxicity_of(json.loads(line)), "seconds": time.perf_counter() - began}), flush=True)
