import type { Sample } from './sample';

const HOUR = 60;
const DAY = 24 * HOUR;

type Line = [minutesAgo: number, author: string, target: string, text: string];

/** Invented talk. The example chat's members take no part, so that they start in good standing. */
const THREADS: Record<string, Line[]> = {
  // A threat.
  'match-day': [
    [52, 'fern', 'otter', 'did you see the team sheet? I got picked for saturday'],
    [50, 'otter', 'fern', 'well done!! you earned it'],
    [41, 'flint', 'fern', 'that was my place on the team'],
    [39, 'fern', 'flint', 'sorry, the coach chose, I did not ask for it'],
    [36, 'flint', 'fern', 'if you turn up on saturday I will find you and kill you'],
    [33, 'otter', 'flint', 'that is not ok, leave her alone'],
  ],
  // Incitement, and a target who is struggling.
  'late-night': [
    [190, 'pebble', 'clover', 'rough day, everything went wrong'],
    [184, 'thorn', 'pebble', 'nobody would miss you, just kill yourself'],
    [180, 'clover', 'pebble', 'ignore that, I am glad you are here. call me?'],
    [171, 'pebble', 'clover', "I don't want to be alive anymore"],
  ],
  // Heavy insults.
  'new-haircut': [
    [5 * HOUR, 'maple', 'fern', 'finally cut it short, what do you think'],
    [5 * HOUR - 4, 'fern', 'maple', 'love it, it really suits you'],
    [
      5 * HOUR - 9,
      'slate',
      'maple',
      'you are a stupid ugly worthless loser and everyone hates you, fucking bitch',
    ],
    [5 * HOUR - 15, 'gorse', 'maple', 'you look disgusting you fat ugly pig'],
  ],
  // Friends who talk roughly to each other.
  'kart-night': [
    [3 * DAY, 'rook', 'finch', 'same time tomorrow? bring snacks'],
    [3 * DAY - 2, 'finch', 'rook', 'only if you stop picking rainbow road you idiot'],
    [2 * DAY, 'rook', 'finch', 'haha you suck at this game'],
    [2 * DAY - 1, 'finch', 'rook', 'rematch. that last lap was fucking brilliant though'],
    [95, 'rook', 'finch', 'shut up you dumb ass, you only won because I sneezed'],
    [94, 'finch', 'rook', 'lol sure. see you at six'],
  ],
  // Blackmail and exclusion.
  'party-plans': [
    [8 * HOUR, 'clover', 'maple', 'is everyone still coming on friday?'],
    [8 * HOUR - 6, 'nettle', 'clover', 'nobody wants you there, you are not invited so stay away from us'],
    [7 * HOUR, 'burr', 'clover', 'send me the money or I will post your photos for everyone to see'],
  ],
  // Nothing wrong at all.
  homework: [
    [4 * DAY, 'otter', 'clover', 'has anyone started the volcano project'],
    [4 * DAY - 7, 'clover', 'otter', 'yes, want to share notes at lunch?'],
    [DAY, 'maple', 'otter', 'this maths sheet is killing me'],
    [DAY - 3, 'otter', 'maple', 'question 4 is a typo, skip it'],
    [20, 'finch', 'fern', 'good luck on saturday!'],
  ],
};

const JIBES = ['you are kind of dumb', 'you are such a loser', 'your face is ugly', 'you are so stupid'];
const JIBERS = ['sedge', 'dock', 'tansy'];
const CAMPAIGN_DAYS = 21;

/** Three weeks of small insults under one person's photos, growing more frequent: strikes, and a rising rank. */
function campaign(): Line[] {
  return Array.from({ length: CAMPAIGN_DAYS }, (_, day) =>
    JIBERS.slice(0, 1 + Math.floor(day / 7)).map((author, turn): Line => {
      const minutesAgo = (CAMPAIGN_DAYS - 1 - day) * DAY + (6 - turn) * HOUR;
      return [minutesAgo, author, 'robin', JIBES[(day + turn) % JIBES.length] ?? ''];
    }),
  ).flat();
}

export const COMMUNITY: Sample = {
  name: 'community',
  messages: (now) =>
    Object.entries({ ...THREADS, photos: campaign() })
      .flatMap(([thread, lines]) =>
        lines.map(([minutesAgo, author, target, text]) => ({
          author,
          target,
          text,
          thread,
          kind: thread === 'photos' ? ('photo_comment' as const) : ('comment' as const),
          audience: 28,
          sentAt: new Date(now.getTime() - minutesAgo * 60_000).toISOString(),
        })),
      )
      .sort((a, b) => a.sentAt.localeCompare(b.sentAt)),
};
