import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { prepareCluster } from './cluster';
import { initialiseCluster } from './initdb';
import { attemptLease, releaseLease } from './lease';
import { findPostmaster } from './postmaster';

const folder = fs.mkdtempSync(join(tmpdir(), 'upstander-pg-ctl-'));
const dataDir = join(folder, `my data $HOME %PATH% & "é"`);

let cluster;
beforeAll(async () => {
  cluster = { ...prepareCluster(dataDir), usesPgCtl: true };
  await initialiseCluster(cluster);
  // On Windows the server runs as the account that owns the data folder.
  for (const path of cluster.account ? [folder, dataDir, dirname(cluster.folder)] : []) {
    fs.chownSync(path, cluster.account.uid, cluster.account.gid);
  }
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

test('pg_ctl starts a server with our settings in a folder of any name, and stops it cleanly', async () => {
  const lease = await attemptLease(cluster);
  try {
    const { rows } = await lease.session.query(
      `select current_setting('data_directory') as folder, current_setting('listen_addresses') as host,
              current_setting('unix_socket_directories') as sockets, current_setting('work_mem') as memory`,
    );
    expect(rows).toEqual([{ folder: cluster.folder, host: '127.0.0.1', sockets: '', memory: '16MB' }]);
  } finally {
    await releaseLease(cluster, lease);
  }
  expect(findPostmaster(cluster)).toBeUndefined();
  expect(fs.readFileSync(cluster.logFile, 'utf8')).toContain('received fast shutdown request');
});

test('a start that fails under pg_ctl gives the reason from the server’s log', async () => {
  fs.appendFileSync(join(cluster.folder, 'postgresql.conf'), 'no_such_setting = 1\n');
  await expect(attemptLease(cluster)).rejects.toThrow(/postgresql.conf" contains errors/);
});

test('when pg_ctl starts no server, the reason is its own and not an older one from the log', async () => {
  fs.rmSync(join(cluster.folder, 'PG_VERSION'));
  fs.rmSync(join(cluster.folder, 'postgresql.conf'));
  await expect(attemptLease(cluster)).rejects.toThrow(/pg_ctl: .* is not a database cluster directory/);
});
