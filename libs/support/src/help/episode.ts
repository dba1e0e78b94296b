import { DAY_MS } from '@upstander/policy';

export const HELP_LINK_MS = 30 * DAY_MS;

/** Something that calls for an offer of help. */
export interface Distress {
  person: string;
  concern: 'bullying' | 'self-harm';
  threatening: boolean;
  at: Date;
}

export interface Episode extends Pick<Distress, 'person' | 'concern'> {
  threatened: boolean;
  lastAt: Date;
  offeredAt: Date;
}

function needsOffer(episode: Episode, { concern, threatening, at }: Distress, quietMs: number): boolean {
  const sinceOffer = at.getTime() - episode.offeredAt.getTime();
  // Someone who writes of self-harm every day never has a quiet spell, and must not be told only once.
  if (concern === 'self-harm') return sinceOffer >= quietMs;
  return (threatening && !episode.threatened) || sinceOffer >= HELP_LINK_MS;
}

/** Help is offered as an episode begins, and again when it turns to threats or outlasts the link. */
export function advance(
  episode: Episode | undefined,
  distress: Distress,
  quietMs: number,
): { episode: Episode; offer: boolean } {
  const { person, concern, threatening, at } = distress;
  if (!episode || at.getTime() - episode.lastAt.getTime() >= quietMs)
    return { episode: { person, concern, threatened: threatening, lastAt: at, offeredAt: at }, offer: true };

  const offer = needsOffer(episode, distress, quietMs);
  const lastAt = at > episode.lastAt ? at : episode.lastAt;
  const threatened = episode.threatened || threatening;
  return {
    episode: { person, concern, threatened, lastAt, offeredAt: offer ? lastAt : episode.offeredAt },
    offer,
  };
}
