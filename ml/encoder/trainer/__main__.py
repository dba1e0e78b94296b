"""Run by `npm run train:encoder`, which prepares the examples before and calibrates the export after."""

from argparse import ArgumentParser
from pathlib import Path

import torch

from .examples import read_examples
from .export import export
from .model import Encoder
from .plan import read_plan
from .restore import restore
from .train import Trainer


def main() -> None:
    parser = ArgumentParser(prog="trainer", description=__doc__)
    parser.add_argument("work", type=Path, help="the folder of plan.json, the examples and the checkpoint")
    parser.add_argument("out", type=Path, help="where to write the export")
    parser.add_argument("--start", type=Path, help="an export to go on from, in place of the base")
    arguments = parser.parse_args()

    torch.manual_seed(1)
    plan = read_plan(arguments.work)
    model = Encoder(plan)
    if arguments.start:
        restore(model, plan, arguments.start)
    else:
        examples = read_examples(arguments.work / plan.passes[0].file, plan)
        model.start_at_base_rates(examples, len(plan.languages))
    trainer = Trainer(model, plan, arguments.work)
    for current in plan.passes:
        trainer.run(current)
    export(model.eval(), plan, arguments.work, arguments.out)


main()
