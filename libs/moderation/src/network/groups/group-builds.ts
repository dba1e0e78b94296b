import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { packagePath } from '@upstander/files';
import { Database, isPassingFailure, Queues, Signals, type Transaction } from '@upstander/storage';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Config, Log } from '../../runtime';
import type { BuildNews, BuildOrder } from './group-builder.thread';

export const GROUP_BUILD_QUEUE = 'build-watch-group';

/** Signalled when a group has been built. */
export const WATCH_GROUPS_TOPIC = 'watch-groups';

export interface GroupBuildJob {
  id: number;
  revision: number;
}

/** Edges are live, but who is in a group is as of its last build. */
const REBUILD_AFTER = '6 hours';
const THREAD_HEAP_MB = 1_536;
const FAILED = 'The group could not be built. The cause is in the server’s log.';

/** Builds watch groups in a thread of their own, so that no build delays a message. */
@Injectable()
export class GroupBuilds implements OnModuleDestroy {
  private readonly threads = new Set<Worker>();

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly signals: Signals,
    private readonly config: Config,
    private readonly log: Log,
  ) {}

  async request(tx: Transaction, groupId: number): Promise<void> {
    const job = await tx.one<GroupBuildJob>(
      'update watch_groups set revision = revision + 1, requested_at = now() where id = $1 returning id, revision',
      [groupId],
    );
    tx.afterCommit(() => {
      this.queue(job).catch((error: unknown) =>
        this.log.recurring('Could not queue a watch group; it will be swept up', error),
      );
    });
  }

  /** Queues the groups that have grown stale, and those whose job was lost. */
  async sweep(): Promise<void> {
    await this.database.run(
      `update watch_groups set revision = revision + 1, requested_at = now()
       where revision = built_revision and requested_at < now() - $1::interval`,
      [REBUILD_AFTER],
    );
    const due = await this.database.rows<GroupBuildJob>(
      'select id, revision from watch_groups where revision > built_revision',
    );
    for (const job of due) await this.queue(job);
  }

  async build(
    { id, revision }: GroupBuildJob,
    onProgress: (percent: number) => Promise<void>,
  ): Promise<void> {
    const isDue = await this.database.first(
      'select from watch_groups where id = $1 and revision = $2 and built_revision < $2',
      [id, revision],
    );
    if (!isDue) return;

    const workerData: BuildOrder = { databaseUrl: this.config.databaseUrl, groupId: id };
    const thread = new Worker(packagePath('dist', 'cli', 'group-builder.js'), {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MB },
    });
    this.threads.add(thread);
    let noted = Promise.resolve();
    thread.on('message', (news: BuildNews) => {
      noted = noted
        .then(() => this.note(id, revision, news, onProgress))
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

  private queue(job: GroupBuildJob): Promise<void> {
    return this.queues.add(GROUP_BUILD_QUEUE, job, { jobId: `group-${job.id}-${job.revision}` });
  }

  private async note(
    id: number,
    revision: number,
    news: BuildNews,
    onProgress: (percent: number) => Promise<void>,
  ): Promise<void> {
    if ('refusal' in news) return this.fail(id, revision, news.refusal);
    await this.database.run(
      'update watch_groups set stage = $3, progress = $4 where id = $1 and built_revision < $2',
      [id, revision, news.stage, news.progress],
    );
    await onProgress(Math.round(100 * news.progress));
  }

  private async fail(id: number, revision: number, failure: string): Promise<void> {
    await this.database.run(
      `update watch_groups set failure = $3, built_revision = $2, stage = 'waiting', progress = 0 where id = $1 and built_revision < $2`,
      [id, revision, failure],
    );
  }
}
