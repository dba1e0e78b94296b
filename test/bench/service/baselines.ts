import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createPostgresBackend, withBackend } from 'bullmq';
import { endProcess } from '../../support/programs';

const NO_OP_JOBS = 10_000;

export async function startTrivialServer() {
  const child = fork(new URL('trivial-server.ts', import.meta.url));
  const [url] = await once(child, 'message');
  return { url, stop: () => endProcess(child) };
}

/** Jobs a second, counting only the working of jobs that are already queued. */
export async function noOpJobRate(connectionString: string): Promise<number> {
  const { Queue, Worker } = withBackend(createPostgresBackend);
  const connection = { connectionString, migrate: true };
  const queue = new Queue('no-op', { connection });
  await queue.addBulk(Array.from({ length: NO_OP_JOBS }, () => ({ name: 'no-op', data: {} })));

  const started = performance.now();
  const worker = new Worker('no-op', async () => undefined, { connection, concurrency: 50 });
  let left = NO_OP_JOBS;
  await new Promise<void>((resolve) => worker.on('completed', () => --left === 0 && resolve()));
  const seconds = (performance.now() - started) / 1000;
  await Promise.all([worker.close(), queue.close()]);
  return NO_OP_JOBS / seconds;
}
