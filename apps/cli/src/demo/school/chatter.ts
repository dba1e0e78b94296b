import type { MessageInput } from '@upstander/contracts';
import { DAY, HOUR, seededRandom } from '@upstander/network';
import {
  BLOGGERS,
  CIRCLE_SIZE,
  CIRCLES,
  COLLEAGUES,
  FANS,
  PARENTS,
  PHOTOGRAPHER,
  pupil,
  pupilsOf,
} from './people';

export type Said = Omit<MessageInput, 'id'>;

const DAYS = 35;
const MESSAGES_A_DAY = 14;
const ACROSS_CIRCLES = 0.05;

const SENTENCES = [
  'the % is next week',
  'are we going to the % tomorrow?',
  'that % was really good',
  'I think the % went well',
  'thanks for the %',
  'when is the %?',
  'the % looks great',
];

/** Five weeks of harmless talk, the same on every run. */
export function chatter(now: Date): Said[] {
  const random = seededRandom(2019);
  const below = (count: number): number => Math.floor(random() * count);
  const oneOf = (items: readonly string[]): string => items[below(items.length)] ?? '';
  const say = (author: string, target: string, text: string): Said => ({
    author,
    target,
    text,
    kind: random() < 0.3 ? 'direct' : 'comment',
    sentAt: new Date(now.getTime() - HOUR - random() * DAYS * DAY).toISOString(),
  });
  const everyone = Object.keys(CIRCLES).flatMap(pupilsOf);

  const amongPupils = Object.entries(CIRCLES).flatMap(([circle, topics]) =>
    Array.from({ length: DAYS * MESSAGES_A_DAY }, () => {
      const author = below(CIRCLE_SIZE);
      // Most of what anyone writes goes to a few close friends.
      const friend = (author + 1 + Math.floor(random() ** 3 * (CIRCLE_SIZE - 1))) % CIRCLE_SIZE;
      const target = random() < ACROSS_CIRCLES ? oneOf(everyone) : pupil(circle, friend + 1);
      return say(pupil(circle, author + 1), target, oneOf(SENTENCES).replace('%', oneOf(topics)));
    }),
  );
  return [
    ...amongPupils,
    ...[...FANS, ...everyone.filter((_, index) => index % 6 === 0)].map((author) =>
      say(author, PHOTOGRAPHER, 'lovely photos, thank you'),
    ),
    ...BLOGGERS.map((blogger, index) =>
      say(blogger, everyone[index * 30] ?? '', 'great result for the school'),
    ),
    ...COLLEAGUES.map((colleague, index) =>
      say(colleague, PARENTS[index % PARENTS.length] ?? '', 'see you on Monday'),
    ),
    ...PARENTS.map((parent, index) => say(parent, everyone[index * 9] ?? '', 'well done today')),
  ];
}
