import { join } from 'node:path';
import { cascade } from '@upstander/detection';
import { weightsPath, writeModelFile } from '@upstander/models';
import { Command } from 'commander';
import { Corpus } from '../corpus/corpus';
import { compactOf, trainCascade } from './train-cascade';
import { trainLanguage } from './train-language';

const LANGUAGES = { italian: 'it', japanese: 'ja' };

function train(folder: string, { openOnly = false, out }: { openOnly?: boolean; out?: string }): void {
  const corpus = new Corpus(folder);
  const pathOf = (name: string): string => (out ? join(out, `${name}.model.gz`) : weightsPath(name));
  const languages = Object.fromEntries(
    Object.entries(LANGUAGES)
      .filter(([, language]) => corpus.sets({ language, openOnly }).length > 0)
      .map(([name, language]) => [language, trainLanguage(corpus, name, language)]),
  );
  const model = trainCascade(corpus, { openOnly, languages, report: console.log });
  for (const file of [...[model, compactOf(model)].map(cascade.cascadeToFile), ...Object.values(languages)]) {
    writeModelFile(pathOf(file.name), file);
    console.log(`Wrote ${pathOf(file.name)}`);
  }
}

new Command('train:fast')
  .description('Train the fast, compact, Italian and Japanese models.')
  .argument('<corpus>', 'the corpus folder')
  .option('--open-only', 'use only the sets with a stated licence')
  .option('--out <folder>', 'write here and not over the shipped weights')
  .action(train)
  .parse();
