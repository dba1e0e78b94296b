import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import startPostgres from '../support/global-setup';
import stopPostgres from '../support/global-teardown';
import { startUpstander } from '../support/upstander';
import { benchConsole } from './network/console';
import { benchDepartments } from './network/departments';
import { benchEpisodes } from './network/episodes';
import { benchRises } from './network/rises';
import { benchLouvain, benchScale } from './network/scale';

const USAGE = `Usage: npm run bench:network -- OPTIONS
  --edges FILE --departments FILE   communities against true groups (email-Eu-core)
  --timings FILE                    planted episodes over real messages (CollegeMsg: author, target, Unix time)
  --louvain                         our Louvain beside graphology's
  --scale                           build a made-up network of 544,371 people in a real server
  --console                         panning 5,000 people, and how soon a pile-on shows, in Chromium`;

/** The rules were tuned on seeds 1 to 4. */
const SEEDS = [101, 102, 103, 104];
const FLAGGED_BY_CHANCE = [0.01, 0.03, 0.06];

const FILE = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;
const { values } = parseArgs({
  options: { edges: FILE, departments: FILE, timings: FILE, louvain: FLAG, scale: FLAG, console: FLAG },
});

function rowsOf(file: string): number[][] {
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.filter((line) => /^\d/.test(line)).map((line) => line.trim().split(/\s+/).map(Number));
}

async function withServer(bench: (upstander) => Promise<void>): Promise<void> {
  await startPostgres();
  let upstander;
  try {
    await bench((upstander = await startUpstander()));
  } finally {
    await upstander?.stop();
    await stopPostgres();
  }
}

if (Object.keys(values).length === 0 || !values.edges !== !values.departments) {
  console.error(USAGE);
  process.exit(2);
}
if (values.edges && values.departments) benchDepartments(rowsOf(values.edges), rowsOf(values.departments));
if (values.timings) {
  benchEpisodes(rowsOf(values.timings), FLAGGED_BY_CHANCE, SEEDS);
  benchRises(rowsOf(values.timings), FLAGGED_BY_CHANCE, SEEDS);
}
if (values.louvain) await benchLouvain();
if (values.scale) await withServer(benchScale);
if (values.console) await withServer(benchConsole);
