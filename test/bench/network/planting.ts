import { type AttackLevel, DAY, HOUR, type Random } from '@upstander/network';

export interface Sent {
  messageSeq: number;
  author: string;
  target: string;
  at: number;
  level?: AttackLevel;
  /** The planted episode that it belongs to. */
  plant?: Plant;
}

export interface Plant {
  kind: 'repeated' | 'pile_on' | 'banter';
}

/** How the simulated detector sees an abusive message. */
const CAUGHT = 0.8;
const BORDERLINE_IF_MISSED = 0.5;

export const pick = <T>(items: readonly T[], random: Random): T =>
  items[Math.floor(random() * items.length)]!;
const between = (least: number, most: number, random: Random): number =>
  least + Math.floor(random() * (most - least + 1));

/** Real messages, of which `flagged` are called abusive by chance and as many again borderline. */
export function withNoise(rows: number[][], flagged: number, random: Random): Sent[] {
  const levelFor = (draw: number): AttackLevel | undefined => {
    if (draw < flagged) return draw < flagged / 5 ? 'medium' : 'low';
    return draw < 2 * flagged ? 'borderline' : undefined;
  };
  return rows.map(([author, target, seconds], row) => ({
    messageSeq: row,
    author: String(author),
    target: String(target),
    at: seconds! * 1000,
    level: levelFor(random()),
  }));
}

/**
 * Each episode starts at a real message and between its two people, so it falls where and when people are really
 * busy. Every planted message is mild, and the detector misses some.
 */
export function plantEpisodes(real: Sent[], each: number, random: Random): Sent[] {
  const planted: Sent[] = [];
  const taken = new Set<string>();
  const anchor = (): Sent => {
    for (;;) {
      const message = pick(real, random);
      if (taken.has(message.target) || taken.has(message.author)) continue;
      taken.add(message.target).add(message.author);
      return message;
    }
  };
  const send = (plant: Plant, author: string, target: string, at: number): void => {
    const missedAs = random() < BORDERLINE_IF_MISSED ? 'borderline' : undefined;
    const level = random() < CAUGHT ? 'low' : missedAs;
    planted.push({ messageSeq: real.length + planted.length, author, target, at, level, plant });
  };

  for (let count = 0; count < each; count++) {
    const hounding: Plant = { kind: 'repeated' };
    const first = anchor();
    const days = between(1, 10, random);
    for (let left = between(4, 10, random); left > 0; left--) {
      send(hounding, first.author, first.target, first.at + random() * days * DAY);
    }
    if (random() < 0.3) send(hounding, first.target, first.author, first.at + random() * days * DAY);

    const pileOn: Plant = { kind: 'pile_on' };
    const { target, at } = anchor();
    const acquaintances = real.filter((message) => message.target === target);
    const length = (0.1 + 2.9 * random()) * HOUR;
    const authors = new Set<string>();
    for (const size = between(4, 8, random); authors.size < size;) {
      const { author } = pick(random() < 0.5 ? acquaintances : real, random);
      if (author !== target) authors.add(author);
    }
    for (const author of authors) send(pileOn, author, target, at + random() * length);

    const banter: Plant = { kind: 'banter' };
    const friends = anchor();
    for (let turn = between(6, 16, random), now = friends.at; turn > 0; turn--) {
      const [from, to] = turn % 2 ? [friends.author, friends.target] : [friends.target, friends.author];
      send(banter, from, to, (now += (random() * HOUR) / 6));
    }
  }
  return planted;
}
