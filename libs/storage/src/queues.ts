import { createPostgresBackend, Queue, withBackend, Worker, type Job, type JobsOptions } from 'bullmq';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from './failures';

export interface QueueLocation {
  databaseUrl: string;
  redisUrl: string | undefined;
  /** Keeps apart installs that share a Redis. */
  installId: string;
}

type Handler<Data> = (job: Job<Data>) => Promise<void>;
type AnyQueue = Pick<Queue, 'add' | 'close' | 'getJobCountByTypes'> & {
  waitUntilReady(): Promise<unknown>;
  on(event: 'error', listener: (error: Error) => void): unknown;
};
type AnyWorker = Pick<Worker, 'close'> & Pick<AnyQueue, 'on'>;

const ANSWER_MS = 2_000;
/** On Postgres, the first connection also creates BullMQ's tables. */
const CONNECT_MS = { redis: 10_000, postgres: 60_000 };
const CLOSE_MS = 5_000;
const WORKER_OPTIONS = { runRetryDelay: 500, drainDelay: 2 };

/** ioredis waits for ever for a server that is down. */
async function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  const timer = new AbortController();
  const late = sleep(ms, undefined, { signal: timer.signal }).then(() => {
    throw new Error(`The queue did not answer within ${ms} ms.`);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    timer.abort();
  }
}

/** BullMQ, on Redis when there is one and on Postgres otherwise. Jobs may be lost: keep the truth in a table. */
export class Queues {
  private readonly queues = new Map<string, AnyQueue>();
  private readonly workers: AnyWorker[] = [];

  constructor(
    private readonly location: QueueLocation,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Connects now, so that a wrong address stops the start and not the first message. */
  async connect(names: readonly string[]): Promise<void> {
    const onRedis = this.location.redisUrl !== undefined;
    try {
      for (const name of names) {
        await within(onRedis ? CONNECT_MS.redis : CONNECT_MS.postgres, this.queue(name).waitUntilReady());
      }
    } catch (error) {
      const where = onRedis ? 'at REDIS_URL' : 'in Postgres';
      throw new Error(`Cannot open the queue ${where}: ${messageOf(error)}`, { cause: error });
    }
  }

  async add(name: string, data: object, options: JobsOptions = {}): Promise<void> {
    await within(
      ANSWER_MS,
      this.queue(name).add(name, data, { removeOnComplete: true, removeOnFail: true, ...options }),
    );
  }

  waiting(name: string): Promise<number> {
    return within(ANSWER_MS, this.queue(name).getJobCountByTypes('waiting', 'prioritized'));
  }

  work<Data>(name: string, concurrency: number, handler: Handler<Data>): void {
    const reporting: Handler<Data> = (job) =>
      handler(job).catch((error: unknown) => {
        this.onError(error);
        throw error;
      });
    const options = { ...WORKER_OPTIONS, concurrency };
    const worker: AnyWorker = this.location.redisUrl
      ? new Worker<Data>(name, reporting, { ...options, ...this.onRedis({ maxRetriesPerRequest: null }) })
      : new (withBackend(createPostgresBackend).Worker)<Data>(name, reporting, {
          ...options,
          ...this.onPostgres(),
        });
    worker.on('error', this.onError);
    this.workers.push(worker);
  }

  /** Lets the jobs under way finish. */
  async stopWorking(): Promise<void> {
    await Promise.all(
      this.workers.splice(0).map((worker) => within(CLOSE_MS, worker.close()).catch(this.onError)),
    );
  }

  async close(): Promise<void> {
    await this.stopWorking();
    await Promise.all(
      [...this.queues.values()].map((queue) => within(ANSWER_MS, queue.close()).catch(this.onError)),
    );
  }

  private queue(name: string): AnyQueue {
    let queue = this.queues.get(name);
    if (!queue) {
      queue = this.location.redisUrl
        ? new Queue(name, this.onRedis({ enableOfflineQueue: false }))
        : new (withBackend(createPostgresBackend).Queue)(name, this.onPostgres());
      queue.on('error', this.onError);
      this.queues.set(name, queue);
    }
    return queue;
  }

  private onRedis(options: object): { prefix: string; connection: object } {
    return {
      prefix: `upstander-${this.location.installId}`,
      connection: { url: this.location.redisUrl, retryStrategy: () => 500, ...options },
    };
  }

  private onPostgres(): {
    connection: { connectionString: string; migrate: true; max: number; options: string };
  } {
    // A lost job is swept up again, so the queue's own commits need not wait for the disk.
    return {
      connection: {
        connectionString: this.location.databaseUrl,
        migrate: true,
        max: 2,
        options: '-c synchronous_commit=off',
      },
    };
  }
}
