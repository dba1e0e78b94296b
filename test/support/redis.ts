import { spawn } from 'node:child_process';
import { Redis } from 'ioredis';
import { eventually } from './eventually';
import { endProcess, freePort, REDIS_SERVER } from './programs';

/** A Redis of our own on loopback, which keeps nothing on disk. */
export async function startRedis(wantedPort?: number) {
  const port = wantedPort ?? (await freePort());
  const child = spawn(REDIS_SERVER, ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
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
