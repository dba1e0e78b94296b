import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { eventually } from './eventually';
import { endProcess, freePort, REDIS_SERVER } from './programs';

/** A Redis of our own on loopback, which keeps nothing on disk. */
export async function startRedis(wantedPort?: number, args: string[] = []) {
  const port = wantedPort ?? (await freePort());
  const child = spawn(REDIS_SERVER, ['--bind', '127.0.0.1', '--port', String(port), '--save', '', ...args]);
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await eventually(() => output.includes('Ready to accept'));
  const url = `redis://127.0.0.1:${port}`;

  async function call(command: string, ...args: string[]) {
    const client = new Redis(url);
    try {
      return await client.call(command, ...args);
    } finally {
      client.disconnect();
    }
  }

  return { url, port, call, stop: () => endProcess(child, 'SIGKILL') };
}

/** Two nodes that share the slots. Its address is that of the first. */
export async function startRedisCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'upstander-redis-'));
  const nodes = [];
  for (const slots of [
    ['0', '8191'],
    ['8192', '16383'],
  ]) {
    const busPort = String(await freePort());
    const file = join(folder, `${busPort}.conf`);
    const node = await startRedis(undefined, [
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      busPort,
      '--cluster-config-file',
      file,
    ]);
    await node.call('cluster', 'addslotsrange', ...slots);
    await nodes[0]?.call('cluster', 'meet', '127.0.0.1', String(node.port), busPort);
    nodes.push(node);
  }
  for (const node of nodes)
    await eventually(async () => (await node.call('cluster', 'info')).includes('cluster_state:ok'));
  return {
    url: nodes[0].url,
    async stop() {
      await Promise.all(nodes.map((node) => node.stop()));
      rmSync(folder, { recursive: true });
    },
  };
}
