import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedPostgres } from '.';

const { setTimeout: sleep } = jest.requireActual('node:timers/promises');

/** The pauses between restarts, which are recorded and not waited for. */
const mockPauses = { asked: [], lastUntilAborted: false };
jest.mock('node:timers/promises', () => ({
  setTimeout(ms, value, options) {
    const real = jest.requireActual('node:timers/promises').setTimeout;
    if (!options?.signal) return real(ms);
    mockPauses.asked.push(ms);
    return real(mockPauses.lastUntilAborted ? 1e9 : 1, value, options);
  },
}));

const dataDir = fs.mkdtempSync(join(tmpdir(), 'upstander-restart-'));
const overrides = join(dataDir, 'postgres/cluster/postgresql.auto.conf');
const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);

let postgres;
beforeEach(async () => {
  postgres = await startEmbeddedPostgres(dataDir);
  mockPauses.asked = [];
  fs.writeFileSync(overrides, 'no_such_setting = 1\n');
  const pid = Number.parseInt(fs.readFileSync(join(dataDir, 'postgres/cluster/postmaster.pid'), 'utf8'));
  process.kill(pid, 'SIGINT');
});
afterEach(async () => {
  await postgres.stop();
  fs.writeFileSync(overrides, '');
});
afterAll(() => fs.rmSync(dataDir, { recursive: true }));

async function answers() {
  const client = new pg.Client(postgres.url).on('error', () => undefined);
  try {
    await client.connect();
    return true;
  } catch {
    return false;
  } finally {
    await client.end();
  }
}

test('while Postgres cannot start, the pauses grow and there is one warning, and then it comes back', async () => {
  while (mockPauses.asked.length < 12) await sleep(20);
  expect(mockPauses.asked.slice(0, 9)).toEqual([200, 400, 800, 1600, 3200, 6400, 12_800, 15_000, 15_000]);

  fs.writeFileSync(overrides, '');
  while (!(await answers())) await sleep(20);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/does not start: .* contains errors/)]]);
});

test('stopping cuts a pause short', async () => {
  mockPauses.lastUntilAborted = true;
  while (mockPauses.asked.length === 0) await sleep(20);
  await postgres.stop();
  expect(mockPauses.asked).toEqual([200]);
});
