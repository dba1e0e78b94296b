import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { benchDepartments } from './network/departments';
import { benchEpisodes } from './network/episodes';
import { benchRises } from './network/rises';

const { values } = parseArgs({
  options: {
    edges: { type: 'string' },
    departments: { type: 'string' },
    timings: { type: 'string' },
    seed: { type: 'string', default: '101' },
  },
});
const rowsOf = (file: string): number[][] =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
if (values.edges && values.departments) benchDepartments(rowsOf(values.edges), rowsOf(values.departments));
if (values.timings) {
  const seeds = [0, 1, 2, 3].map((offset) => Number(values.seed) + offset);
  benchEpisodes(rowsOf(values.timings), [0.01, 0.03, 0.06], seeds);
  benchRises(rowsOf(values.timings), [0.01, 0.03, 0.06], seeds);
}
