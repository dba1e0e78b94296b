import { Command } from 'commander';
import { withLabelOptions } from '../reading/label-options';
import { dataDirOption } from '../serve/options';
import type { TrainOptions } from '../train/train';

export function trainCommand(): Command {
  const command = new Command('train')
    .description("adapt the model to your community, from a labelled file or moderators' decisions")
    .option('--decisions', "learn from moderators' decisions, in place of a file")
    .option('--out <file>', 'write a model file for --model, in place of storing it for the server')
    .option('--base <name>', 'the shipped model to adapt; default: the one in use')
    .option('--json', 'print the result as JSON')
    .addOption(dataDirOption());
  return withLabelOptions(command).action(async (file: string | undefined, options: TrainOptions) => {
    const { train } = await import('../train/train');
    console.log(await train(file, options));
  });
}
