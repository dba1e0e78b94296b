import { Database } from '@upstander/storage';
import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../runtime/refusal';
import { buildGroup, type BuildProgress } from './build-group';

export interface BuildOrder {
  databaseUrl: string;
  groupId: number;
}

export type BuildNews = BuildProgress | { refusal: string };

const { databaseUrl, groupId } = workerData as BuildOrder;
const tell = (news: BuildNews): void => parentPort?.postMessage(news);

const database = await Database.open(databaseUrl);
// Only Linux gives each thread a priority of its own. Elsewhere this would slow the whole server.
if (process.platform === 'linux') {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The server was started at a lower priority still, and may not raise it.
  }
}
try {
  await buildGroup(database, groupId, tell);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  tell({ refusal: error.message });
} finally {
  await database.close();
}
