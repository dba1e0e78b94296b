import { HOUR } from '@upstander/network';
import type { Said } from './chatter';
import { pupil } from './people';

const UNKIND = [
  'you are such a loser',
  'shut up, you are so dumb',
  'you are so annoying and stupid',
  'you are pathetic',
  'what an idiot you are',
  'you look so ugly in this',
];

/** One of each pattern, and some banter that must not be taken for one. */
export function episodes(now: Date): Said[] {
  const said: Said[] = [];
  const jab = (author: string, target: string, hoursAgo: number, opening = ''): void => {
    const text = opening + (UNKIND[said.length % UNKIND.length] ?? '');
    said.push({
      author,
      target,
      text,
      kind: 'comment',
      sentAt: new Date(now.getTime() - hoursAgo * HOUR).toISOString(),
    });
  };

  const hounded = pupil('8b', 16);
  for (const hoursAgo of [290, 250, 200, 140, 70, 20]) jab(pupil('8b', 4), hounded, hoursAgo, `@${hounded} `);

  [2, 5, 8, 20, 23].forEach((author, turn) => jab(pupil('10d', author), pupil('10d', 13), 3 - turn / 10));

  const friends = [pupil('11e', 6), pupil('11e', 7)] as const;
  for (let turn = 0; turn < 3; turn++) {
    jab(friends[0], friends[1], 400 - turn / 10);
    jab(friends[1], friends[0], 400 - turn / 10 - 0.05);
  }

  // A circle that has turned sour this week, with no one pair or hour standing out.
  for (let turn = 0; turn < 14; turn++)
    jab(pupil('9c', 1 + (turn % 7)), pupil('9c', 14 + (turn % 3) * 3), 130 - turn * 9);
  return said;
}
