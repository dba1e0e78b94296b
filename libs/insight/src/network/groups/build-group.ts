import type { BuildStage, Recipe } from '@upstander/contracts';
import { hasKeepRules, pruneGroup } from '@upstander/network';
import type { Database } from '@upstander/storage';
import { expand } from './expansion';
import { saveMembership } from './membership';

export interface BuildProgress {
  stage: BuildStage;
  /** Of the whole build, from 0 to 1. */
  progress: number;
}

/** Where each stage starts, by its share of the time that a large build takes. */
const STARTS = { splitting: 0.35, saving: 0.8 };

/** No transaction is open during the split, as a long one would keep Postgres from tidying the pipeline's tables. */
export async function buildGroup(
  database: Database,
  groupId: number,
  report: (progress: BuildProgress) => void,
): Promise<void> {
  const group = await database.first<{ id: number; revision: number; recipe: Recipe }>`
    select id, revision, recipe from watch_groups where id = ${groupId} and built_revision < revision`;
  if (!group) return;
  const { recipe } = group;

  report({ stage: 'expanding', progress: 0 });
  const expansion = await database.transaction((tx) =>
    expand(tx, groupId, recipe, new Date(), (done) =>
      report({ stage: 'expanding', progress: done * STARTS.splitting }),
    ),
  );

  const onProgress = (done: number): void =>
    report({ stage: 'splitting', progress: STARTS.splitting + done * (STARTS.saving - STARTS.splitting) });
  onProgress(0);
  const pruned = pruneGroup(expansion.graph, expansion.candidates, {
    hasKeepRules: hasKeepRules(recipe),
    keepUnstated: recipe.keepUnstated,
    onProgress,
  });

  report({ stage: 'saving', progress: STARTS.saving });
  await database.transaction((tx) => saveMembership(tx, group, expansion, pruned));
  // The views of a group join on its members, and the planner must know whether that means ten or a million.
  await database.run`analyze (skip_locked) watch_group_members`;
}
