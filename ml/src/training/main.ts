import { join } from 'node:path';
import { cascade } from '@upstander/detection';
import { Command } from 'commander';
import { Corpus } from '../corpus/corpus';
import { weightsPath, writeModelFile } from '../weights';
import { trainCascade } from './train-cascade';
import { trainLanguage } from './train-language';

const BUCKETS = { default: 2 ** 19, compact: 2 ** 17 };
const LANGUAGES = { italian: 'it', japanese: 'ja' };

function train(folder: string, { openOnly = false, out }: { openOnly?: boolean; out?: string }): void {
  const corpus = new Corpus(folder);
  const pathOf = (name: string): string => (out ? join(out, `${name}.model.gz`) : weightsPath(name));
  const languages = Object.fromEntries(
    Object.entries(LANGUAGES)
      .filter(([, language]) => corpus.sets({ language, openOnly }).length > 0)
      .map(([name, language]) => [language, trainLanguage(corpus, name, language)]),
  );
  for (const file of Object.values(languages)) writeModelFile(pathOf(file.name), file);
  for (const [name, buckets] of Object.entries(BUCKETS)) {
    const report = (step: string): void => console.log(`${name}: ${step}`);
    writeModelFile(
      pathOf(name),
      cascade.cascadeToFile(trainCascade(corpus, { name, buckets, openOnly, languages, report })),
    );
    report(`wrote ${pathOf(name)}`);
  }
}

new Command('train:default')
  .description('Train the default, compact, Italian and Japanese models.')
  .argument('<corpus>', 'the corpus folder')
  .option('--open-only', 'use only the sets with a stated licence')
  .option('--out <folder>', 'write here and not over the shipped weights')
  .action(train)
  .parse();
