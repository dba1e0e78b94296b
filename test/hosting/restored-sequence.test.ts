import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase, eventually, spawnUpstander, startUpstander, stopAfterEach, TEXTS } from '../support';

const started = stopAfterEach();

/** Bans someone, and gives the `sequence` of that event. */
async function banOn(upstander, author) {
  await upstander.send({ author, text: TEXTS.ban });
  const [{ seq }] = await upstander.sql(
    "select seq from events where type = 'sanction.applied' and person = $1",
    [author],
  );
  return Number(seq);
}

test('a ban after a restore is numbered above every event that was lost', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'upstander-sequence-'));
  const file = join(folder, 'backup.gz');
  const original = await started(startUpstander());
  expect(await spawnUpstander(['backup', file], { DATABASE_URL: original.databaseUrl }).exited).toBe(0);
  let latest = await banOn(original, 'ash');

  for (const author of ['kit', 'wren']) {
    const env = { DATABASE_URL: await createDatabase() };
    expect(await spawnUpstander(['restore', file], env).exited).toBe(0);
    const sequence = await banOn(await started(startUpstander({ env })), author);
    expect(sequence).toBeGreaterThan(latest);
    expect(Number.isSafeInteger(sequence)).toBe(true);
    latest = sequence;
  }
  rmSync(folder, { recursive: true });
});

test('numbering goes on as it was after a restart, and jumps when another server takes over', async () => {
  const first = await startUpstander();
  await first.stop();
  const upstander = await started(startUpstander({ env: { DATABASE_URL: first.databaseUrl } }));
  expect(await banOn(upstander, 'ash')).toBeLessThan(100);

  await upstander.sql(`update settings set value = '"another server"' where name = 'databaseIdentity'`);
  await eventually(
    async () => (await upstander.sql('select from events_seq_seq where last_value > 1e14')).length > 0,
  );
  expect(await banOn(upstander, 'kit')).toBeGreaterThan(1e14);
});
