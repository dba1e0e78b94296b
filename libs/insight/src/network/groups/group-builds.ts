import { InjectQueue } from '@nestjs/bullmq';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { packagePath } from '@upstander/files';
import { Config, Log } from '@upstander/runtime';
import { Database, isPassingFailure, Signals, type Transaction, within } from '@upstander/storage';
import type { Queue } from 'bullmq';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { BuildUpdate, BuildRequest } from './group-builder.thread';

export const GROUP_BUILD_QUEUE = 'build-watch-group';

/** Signalled when a group has been built. */
export const WATCH_GROUPS_TOPIC = 'watch-groups';

export interface GroupBuildJob {
  id: number;
  revision: number;
}

/** Edges are live, but who is in a group is as of its last build. */
const REBUILD_AFTER = '6 hours';
const ANSWER_MS = 2_000;
const THREAD_HEAP_MB = 1_536;
const FAILED = 'The group could not be built. The cause is in the server’s log.';

/** Builds watch groups in a thread of their own, so that no build delays a message. */
@Injectable()
export class GroupBuilds implements OnModuleDestroy {
  private readonly threads = new Set<Worker>();

  constructor(
    private readonly database: Database,
    @InjectQueue(GROUP_BUILD_QUEUE) private readonly queue: Queue<GroupBuildJob>,
    private readonly signals: Signals,
    private readonly config: Config,
    private readonly log: Log,
  ) {
    queue.on('error', (error) => log.recurring('The queue reported a fault', error));
  }

  async request(tx: Transaction, groupId: number): Promise<void> {
    const job = await tx.one<GroupBuildJob>`
      update watch_groups set revision = revision + 1, requested_at = now() where id = ${groupId}
      returning id, revision`;
    tx.afterCommit(() => {
      this.enqueue(job).catch((error: unknown) =>
        this.log.recurring('Could not queue a watch group; it will be swept up', error),
      );
    });
  }

  /** Queues the groups that have grown stale, and those whose job was lost. */
  async sweep(): Promise<void> {
    await this.database.run`
      update watch_groups set revision = revision + 1, requested_at = now()
      where revision = built_revision and requested_at < now() - ${REBUILD_AFTER}::interval`;
    const due = await this.database.rows<GroupBuildJob>`
      select id, revision from watch_groups where revision > built_revision`;
    for (const job of due) await this.enqueue(job);
  }

  async build(
    { id, revision }: GroupBuildJob,
    onProgress: (percent: number) => Promise<void>,
  ): Promise<void> {
    const isDue = await this.database.exists`
      select from watch_groups where id = ${id} and revision = ${revision} and built_revision < ${revision}`;
    if (!isDue) return;

    const workerData: BuildRequest = { databaseUrl: this.config.databaseUrl, groupId: id };
    const thread = new Worker(packagePath('dist', 'cli', 'group-builder.js'), {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MB },
    });
    this.threads.add(thread);
    let noted = Promise.resolve();
    thread.on('message', (update: BuildUpdate) => {
      noted = noted
        .then(() => this.note(id, revision, update, onProgress))
        .catch((error: unknown) => this.log.recurring('Could not note the progress of a watch group', error));
    });
    try {
      await once(thread, 'exit');
      await this.database.transaction((tx) => {
        this.signals.send(tx, WATCH_GROUPS_TOPIC);
        return Promise.resolve();
      });
    } catch (error) {
      if (!isPassingFailure(error)) await this.fail(id, revision, FAILED);
      throw error;
    } finally {
      this.threads.delete(thread);
      await noted;
    }
  }

  /** A build that is cut short is still due, and starts again with the next server. */
  async onModuleDestroy(): Promise<void> {
    await Promise.all([...this.threads].map((thread) => thread.terminate()));
  }

  private async enqueue(job: GroupBuildJob): Promise<void> {
    await within(
      ANSWER_MS,
      this.queue.add(GROUP_BUILD_QUEUE, job, { jobId: `group-${job.id}-${job.revision}` }),
    );
  }

  private async note(
    id: number,
    revision: number,
    update: BuildUpdate,
    onProgress: (percent: number) => Promise<void>,
  ): Promise<void> {
    if ('refusal' in update) return this.fail(id, revision, update.refusal);
    await this.database.run`
      update watch_groups set stage = ${update.stage}, progress = ${update.progress}
      where id = ${id} and built_revision < ${revision}`;
    await onProgress(Math.round(100 * update.progress));
  }

  private async fail(id: number, revision: number, failure: string): Promise<void> {
    await this.database.run`
      update watch_groups set failure = ${failure}, built_revision = ${revision}, stage = 'waiting',
        progress = 0 where id = ${id} and built_revision < ${revision}`;
  }
}
