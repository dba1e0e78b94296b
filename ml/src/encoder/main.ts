import { createHash } from 'node:crypto';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { cascade } from '@upstander/detection';
import { calibrationToFile } from '@upstander/detection/encoder';
import { CALIBRATION_FILE, loadRuntime, Network, TextReader } from '@upstander/encoder/in-process';
import { packagePath } from '@upstander/files';
import { SHIPPED_ENCODER, wordBasedModel, writeModelFile } from '@upstander/models';
import { Command, InvalidArgumentError } from 'commander';
import { Corpus } from '../corpus/corpus';
import { calibrate, trainSvms } from './calibrate';
import { type DevRow, devRowsOf, type ReadRow } from './dev-rows';
import { prepare } from './prepare';
import { runTrainer } from './trainer-process';

interface Options {
  out: string;
  openOnly?: boolean;
  start?: string;
  limit?: number;
  calibrateOnly?: boolean;
}

const ROWS_AT_ONCE = 500;

async function read(rows: readonly DevRow[], folder: string): Promise<ReadRow[]> {
  const network = await Network.open(folder, await loadRuntime('native'), availableParallelism());
  const reader = new TextReader(new cascade.CascadeDetector(wordBasedModel()), network);
  const done: ReadRow[] = [];
  while (done.length < rows.length) {
    const batch = rows.slice(done.length, done.length + ROWS_AT_ONCE);
    const readings = await reader.read(batch.map(({ text }) => text));
    done.push(...batch.map((row, at) => ({ ...row, readings: readings[at]! })));
    console.log(`Calibrating: read ${done.length} of ${rows.length} rows`);
  }
  return done;
}

async function train(
  folder: string,
  { out, openOnly = false, start, limit, calibrateOnly }: Options,
): Promise<void> {
  const corpus = new Corpus(folder);
  const languages = new Set(Object.values(corpus.manifest).map(({ language }) => language));
  const sets = [...languages].flatMap((language) => corpus.sets({ language, openOnly }));
  // Named by what is trained, so that a run goes on only from a checkpoint of its own.
  const run = createHash('sha256').update(JSON.stringify([resolve(out), sets, start, limit]));
  const work = packagePath(
    'ml',
    '.cache',
    'encoder',
    run
      .update(readFileSync(join(folder, 'manifest.json')))
      .digest('hex')
      .slice(0, 12),
  );
  const exported = calibrateOnly ? out : join(work, 'export');
  if (!calibrateOnly) {
    console.log(`Preparing the examples in ${work}`);
    prepare(corpus, work, { sets, limit });
    runTrainer(work, exported, start && resolve(start));
  }
  const rows = await read(devRowsOf(corpus, sets).slice(0, limit), exported);
  const calibration = calibrate(rows, trainSvms(corpus, sets));
  writeModelFile(join(exported, CALIBRATION_FILE), calibrationToFile(calibration));
  if (!calibrateOnly) {
    cpSync(exported, out, { recursive: true });
    rmSync(work, { recursive: true });
  }
  console.log(`Wrote ${out}`);
}

function countOf(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(value);
}

await new Command('train:encoder')
  .description(
    'Fine-tune, export and calibrate the encoder. A run that is stopped goes on when it is run again.',
  )
  .argument('<corpus>', 'the corpus folder')
  .option('--out <folder>', 'write here and not over the shipped weights', SHIPPED_ENCODER)
  .option('--open-only', 'use only the sets with a stated licence')
  .option('--start <folder>', 'go on from this encoder, in place of the base')
  .option('--limit <examples>', 'at most so many in each pass and in calibrating, to try things out', countOf)
  .option('--calibrate-only', 'calibrate the encoder in --out again, with no Python')
  .action(train)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(`error: ${(error as Error).message}`);
    process.exitCode = 1;
  });
