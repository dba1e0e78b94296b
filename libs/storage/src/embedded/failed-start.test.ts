import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasEmbeddedPostgres, startEmbeddedPostgres } from '.';
import { prepareCluster } from './cluster';
import { attemptLease } from './lease';

jest.mock('node:fs', () => {
  const real = jest.requireActual('node:fs');
  return { ...real, statfsSync: jest.fn(real.statfsSync) };
});

const folder = fs.mkdtempSync(join(tmpdir(), 'upstander-failed-start-'));
fs.chmodSync(folder, 0o755);
afterAll(() => fs.rmSync(folder, { recursive: true }));

let bin, dataDir;
beforeEach(() => {
  bin = fs.mkdtempSync(join(folder, 'bin-'));
  fs.chmodSync(bin, 0o755);
  dataDir = `${bin}-data`;
  process.env.UPSTANDER_POSTGRES_BIN = bin;
});

function script(name, body) {
  fs.writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`);
  fs.chmodSync(join(bin, name), 0o755);
}

/** Stand-ins for Postgres's programs. */
function install({ version = '18.1', initdb = '', postgres = '' } = {}) {
  script('initdb', initdb);
  script('postgres', `[ "$1" = --version ] && exec echo 'postgres (PostgreSQL) ${version}'\n${postgres}`);
}

describe('a folder in UPSTANDER_POSTGRES_BIN is refused, and no data folder is made,', () => {
  test.each([
    ['it does not exist', () => fs.rmdirSync(bin), /which does not exist/],
    ['it is empty', () => undefined, /which has no initdb and no postgres/],
    ['it lacks one program', () => script('postgres', ''), /which has no initdb\./],
    ['it is too old', () => install({ version: '12.22' }), /holds Postgres 12\. Upstander needs 13 or later/],
    [
      'it is out of reach',
      () => {
        install();
        fs.chmodSync(bin, 0o600);
      },
      /account .*cannot reach or run/,
    ],
    [
      'its programs do not load',
      () => {
        install();
        script('postgres', 'echo libicuuc.so: cannot open shared object file >&2; exit 127');
      },
      /does not run: libicuuc\.so/,
    ],
  ])('if %s', async (_, arrange, cause) => {
    arrange();
    const error = await startEmbeddedPostgres(dataDir).catch((thrown) => thrown);
    if (fs.existsSync(bin)) fs.chmodSync(bin, 0o755);
    expect(error.message).toContain(`UPSTANDER_POSTGRES_BIN names ${bin}`);
    expect(error.message).toMatch(cause);
    expect(fs.existsSync(dataDir)).toBe(false);
  });
});

test('data of the built-in major is refused by other programs, with the way back to it', async () => {
  install({ version: '15.4' });
  fs.mkdirSync(join(dataDir, 'postgres/cluster'), { recursive: true });
  fs.writeFileSync(join(dataDir, 'postgres/cluster/PG_VERSION'), '18\n');
  await expect(startEmbeddedPostgres(dataDir)).rejects.toThrow(
    /from Postgres 18, and the programs are Postgres 15.*unset UPSTANDER_POSTGRES_BIN/,
  );
});

describe('a full disk', () => {
  test.each(['No space left on device', 'wrote only 4096 of 8192 bytes at block 10'])(
    'is named when initdb fails with "%s"',
    async (reason) => {
      install({
        initdb: `echo 'initdb: warning: something else' >&2
        echo 'FATAL:  could not extend file "base/1/1255": ${reason}' >&2; exit 1`,
      });
      await expect(startEmbeddedPostgres(dataDir)).rejects.toThrow(/the disk is full.*could not extend file/);
      expect(hasEmbeddedPostgres(dataDir)).toBe(false);
    },
  );

  test('is named when the server cannot write, and it starts once it can', async () => {
    process.env.UPSTANDER_POSTGRES_BIN = '';
    await (await startEmbeddedPostgres(dataDir)).stop();
    const written = join(dataDir, 'postgres/cluster/postmaster.opts');
    fs.rmSync(written);
    fs.symlinkSync('/dev/full', written);
    await expect(startEmbeddedPostgres(dataDir)).rejects.toThrow(/the disk is full.*postmaster\.opts/);

    fs.rmSync(written);
    await (await startEmbeddedPostgres(dataDir)).stop();
  });

  test('is named when the server had no room to log it', async () => {
    install({ postgres: 'exit 1' });
    jest.mocked(fs.statfsSync).mockReturnValueOnce({ ...fs.statfsSync(folder), blocks: 1000, bavail: 0 });
    await expect(startEmbeddedPostgres(dataDir)).rejects.toThrow('the disk is full');
  });

  test('is not blamed for a lack of semaphores, which the system reports in the same words', async () => {
    install({ postgres: "echo 'FATAL:  could not create semaphores: No space left on device'; exit 1" });
    const cluster = prepareCluster(dataDir);
    fs.mkdirSync(cluster.folder);
    await expect(attemptLease(cluster)).rejects.toThrow(/^could not create semaphores/);
  });
});
