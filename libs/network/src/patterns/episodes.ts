import type { Attack } from './attack';
import { EPISODE_GAP, type Finding, patternFinder, type TargetHistory } from './target-patterns';

/** One stretch of one pattern against one target. */
export interface Episode {
  readonly kind: Finding['kind'];
  /** Null for a pile-on, which has many. */
  readonly author: string | null;
  readonly startedAt: number;
  readonly lastAt: number;
}

export interface EpisodeChange<Known extends Episode> extends Episode {
  /** The known episode that this carries on. Undefined when it is a new one. */
  readonly continues?: Known;
  readonly evidence: Attack[];
}

interface Draft<Known> extends Omit<Episode, 'startedAt' | 'lastAt'> {
  startedAt: number;
  lastAt: number;
  readonly continues?: Known;
  readonly evidence: Set<Attack>;
}

/** What fresh attacks on a target add to the episodes already known, and which new ones they begin. */
export function followEpisodes<Known extends Episode>(
  history: TargetHistory,
  fresh: readonly Attack[],
  known: readonly Known[],
): EpisodeChange<Known>[] {
  const findAround = patternFinder(history);
  const drafts = known.map((episode): Draft<Known> => {
    const { kind, author, startedAt, lastAt } = episode;
    return { kind, author, startedAt, lastAt, continues: episode, evidence: new Set() };
  });

  for (const attack of fresh.toSorted((a, b) => a.at - b.at)) {
    for (const { kind, evidence } of findAround(attack)) {
      const author = kind === 'repeated' ? attack.author : null;
      const found = { kind, author, startedAt: evidence[0]!.at, lastAt: evidence.at(-1)!.at };
      let draft = drafts.find((episode) => areOneEpisode(episode, found));
      if (!draft) drafts.push((draft = { ...found, evidence: new Set() }));
      draft.startedAt = Math.min(draft.startedAt, found.startedAt);
      draft.lastAt = Math.max(draft.lastAt, found.lastAt);
      for (const item of evidence) draft.evidence.add(item);
    }
  }
  return drafts
    .filter(({ evidence }) => evidence.size > 0)
    .map((draft) => ({ ...draft, evidence: [...draft.evidence] }));
}

function areOneEpisode(a: Episode, b: Episode): boolean {
  const gap = Math.max(a.startedAt - b.lastAt, b.startedAt - a.lastAt);
  return a.kind === b.kind && a.author === b.author && gap <= EPISODE_GAP[a.kind];
}
