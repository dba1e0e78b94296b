import { Command, Option } from 'commander';
import type { EvalOptions } from '../eval/evaluate';
import { withLabelOptions } from '../reading/label-options';

export function evalCommand(): Command {
  const command = new Command('eval')
    .description('measure models on your own labelled file, or on the research corpus')
    .option(
      '--model <name>',
      'a name, a model file, an encoder’s folder or "all"; may be repeated (default: default on a file, all on the corpus)',
      (model: string, earlier: string[] | undefined) => [...(earlier ?? []), model],
    )
    .option('--corpus <folder>', "reproduce the model card's tables")
    .addOption(new Option('--split <split>', 'of the corpus').choices(['dev', 'test']).default('test'))
    .option('--cases <file>', 'with --corpus: behaviour cases, each a text and what to expect')
    .option('--json', 'print the figures as JSON')
    .addOption(new Option('--footprint <model>').hideHelp());
  return withLabelOptions(command).action(async (file: string | undefined, options: EvalOptions) => {
    const { evaluate } = await import('../eval/evaluate');
    console.log(await evaluate(file, options));
  });
}
