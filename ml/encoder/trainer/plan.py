"""What to train. The TypeScript side writes `plan.json`, so heads and languages are defined in one place."""

import json
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Pass:
    """One run through a file of examples. The learning rate moves evenly from the first to the last."""

    file: str
    first_rate: float
    last_rate: float


@dataclass(frozen=True)
class Plan:
    base: str
    heads: list[str]
    offset_heads: list[str]
    """The heads on whose base rate the sets disagree."""
    languages: list[str]
    exits: list[int]
    """The layers after which there are heads."""
    max_tokens: int
    sets: list[str]
    passes: list[Pass]


def read_plan(folder: Path) -> Plan:
    plan = json.loads((folder / "plan.json").read_text())
    return Plan(
        base=plan["base"],
        heads=plan["heads"],
        offset_heads=plan["offsetHeads"],
        languages=plan["languages"],
        exits=plan["exits"],
        max_tokens=plan["maxTokens"],
        sets=plan["sets"],
        passes=[Pass(each["file"], each["firstRate"], each["lastRate"]) for each in plan["passes"]],
    )
