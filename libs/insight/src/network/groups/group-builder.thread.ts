import { Refusal } from '@upstander/runtime';
import { Database } from '@upstander/storage';
import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { buildGroup, type BuildProgress } from './build-group';

export interface BuildRequest {
  databaseUrl: string;
  groupId: number;
}

export type BuildUpdate = BuildProgress | { refusal: string };

const { databaseUrl, groupId } = workerData as BuildRequest;
const post = (update: BuildUpdate): void => parentPort?.postMessage(update);

const database = new Database(databaseUrl);
// Only Linux gives each thread a priority of its own. Elsewhere this would slow the whole server.
if (process.platform === 'linux') {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The server was started at a lower priority still, and may not raise it.
  }
}
try {
  await buildGroup(database, groupId, post);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  post({ refusal: error.message });
} finally {
  await database.close();
}
