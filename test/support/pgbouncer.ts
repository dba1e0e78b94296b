import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './eventually';
import { endProcess, freePort, PGBOUNCER } from './programs';

const NOBODY = { uid: 65_534, gid: 65_534 };

/** In session mode before this database, with default limits. It also offers TLS, under a certificate of its own. */
export async function startPgBouncer(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const folder = mkdtempSync(join(tmpdir(), 'upstander-pgbouncer-'));
  const [certificate, key, users, settings] = ['ca.pem', 'key.pem', 'users.txt', 'pgbouncer.ini'].map(
    (name) => join(folder, name),
  );
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'pipe' });
  const port = await freePort();
  writeFileSync(users, `"${url.username}" "${url.password}"\n`);
  writeFileSync(
    settings,
    `[databases]
* = host=127.0.0.1 port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
pool_mode = session
auth_type = scram-sha-256
auth_file = ${users}
client_tls_sslmode = allow
client_tls_cert_file = ${certificate}
client_tls_key_file = ${key}
`,
  );
  for (const path of [folder, certificate, key, users, settings]) chmodSync(path, 0o755);

  // It refuses to run as root.
  const child = spawn(PGBOUNCER, [settings], process.getuid() === 0 ? NOBODY : {});
  let output = '';
  child.stderr.on('data', (chunk) => (output += chunk));
  await eventually(() => output.includes('process up'));
  url.port = String(port);
  return {
    url: url.href,
    certificate,
    async stop() {
      await endProcess(child, 'SIGKILL');
      rmSync(folder, { recursive: true });
    },
  };
}
