import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@upstander/storage';
import {
  DEBIAN_POSTGRES,
  describeWithDebianPostgres,
  query,
  spawnUpstander,
  startUpstander,
  TEXTS,
} from '../support';

const serve = (dataDir, UPSTANDER_POSTGRES_BIN) =>
  startUpstander({ args: ['--data-dir', dataDir], env: { DATABASE_URL: '', UPSTANDER_POSTGRES_BIN } });
const majorOf = (dataDir) => Number(readFileSync(join(dataDir, 'postgres/cluster/PG_VERSION'), 'utf8'));

async function run(args, UPSTANDER_POSTGRES_BIN?) {
  const command = spawnUpstander(args, { UPSTANDER_POSTGRES_BIN });
  return { code: await command.exited, output: command.output() };
}

/** A file's change time moves with its content, owner and mode. */
const changeTimes = (folder) =>
  ['.', ...readdirSync(folder, { recursive: true })].map((name) => [
    name,
    lstatSync(join(folder, name)).ctimeMs,
  ]);

describeWithDebianPostgres('on Debian’s Postgres programs', () => {
  let folder, dataDir, threat;
  beforeAll(async () => {
    // A private folder, which is out of reach of the account that Postgres runs as under root.
    folder = mkdtempSync(join(tmpdir(), 'upstander-debian-'));
    dataDir = join(folder, 'old data');
    const server = await serve(dataDir, DEBIAN_POSTGRES.folder);
    try {
      threat = await server.send({ id: 'threat', author: 'rook', target: 'wren', text: TEXTS.ban });
    } finally {
      await server.stop();
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test('`upstander serve` decides a message', () => {
    expect(threat.response.action).toBe('ban');
    expect(majorOf(dataDir)).toBe(DEBIAN_POSTGRES.major);
  });

  test('the cluster is UTF8, and knows the case of letters beyond ASCII', async () => {
    const environment = jest.replaceProperty(process, 'env', {
      ...process.env,
      UPSTANDER_POSTGRES_BIN: DEBIAN_POSTGRES.folder,
    });
    const postgres = await startEmbeddedPostgres(dataDir).finally(() => environment.restore());
    try {
      const rows = await query(
        postgres.url,
        `select current_setting('server_encoding') as encoding, lower('ÉЖ') as lower,
                tsvector_to_array(to_tsvector('simple', 'ÉЖ')) as words`,
      );
      expect(rows).toEqual([{ encoding: 'UTF8', lower: 'éж', words: ['éж'] }]);
    } finally {
      await postgres.stop();
    }
  });

  test('the built-in programs refuse the data folder, name both versions and the remedy, and change nothing', async () => {
    const before = changeTimes(dataDir);
    const { code, output } = await run(['serve', '--port', '0', '--data-dir', dataDir], '');
    expect(code).toBe(1);
    expect(output).toContain(`from Postgres ${DEBIAN_POSTGRES.major}, and the programs are Postgres 18`);
    expect(output).toMatch(/UPSTANDER_POSTGRES_BIN.*upstander backup.*upstander restore.*new --data-dir/s);
    expect(changeTimes(dataDir)).toEqual(before);
  });

  test('a backup and a restore move the data to the built-in programs', async () => {
    const file = join(folder, 'move.gz');
    const newDir = join(folder, 'new data');
    expect(await run(['backup', file, '--data-dir', dataDir], DEBIAN_POSTGRES.folder)).toMatchObject({
      code: 0,
    });
    expect(await run(['restore', file, '--data-dir', newDir])).toMatchObject({ code: 0 });
    expect(majorOf(newDir)).toBe(18);

    const server = await serve(newDir, '');
    try {
      expect((await server.platform.get('/v1/messages/threat')).body).toEqual(threat);
      expect((await server.standing('rook')).status).toBe('banned');
      const next = await server.send({ author: 'moss', target: 'wren', text: TEXTS.ban });
      expect(next.response.action).toBe('ban');
    } finally {
      await server.stop();
    }
  });
});
