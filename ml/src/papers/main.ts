import { parseArgs } from 'node:util';
import type { ModelFile } from '@upstander/detection';
import { weightsPath, writeModelFile } from '@upstander/models';
import { Corpus } from '../corpus/corpus';
import { Examples } from './examples';
import { trainPatterns } from './patterns/train-patterns';
import { trainPmi } from './pmi/train-pmi';
import { trainSugandhi } from './sugandhi/train-sugandhi';

const TRAINERS: Record<string, (examples: Examples) => ModelFile> = {
  sugandhi: trainSugandhi,
  patterns: trainPatterns,
  pmi: trainPmi,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpus: { type: 'string' }, out: { type: 'string' }, 'open-only': { type: 'boolean' } },
});
const [name = ''] = positionals;
const train = TRAINERS[name];
if (!train || !values.corpus) {
  const names = Object.keys(TRAINERS).join('|');
  console.error(`Usage: npm run train:paper -- ${names} --corpus DIR [--open-only] [--out FILE]`);
  process.exit(1);
}
const path = values.out ?? weightsPath(name);
writeModelFile(path, train(new Examples(new Corpus(values.corpus), { openOnly: values['open-only'] })));
console.log(`Wrote ${path} in ${process.uptime().toFixed(0)} s`);
