import {
  dayOf,
  EPISODE_GAP,
  DAY,
  findCommunities,
  findRise,
  graphOf,
  type PairTrend,
  RISING_DAYS,
  seededRandom,
} from '@upstander/network';
import { pick, type Sent, withNoise } from './planting';

const PLANTED = 10;
/** In a planted week, this share of what a third of the community sends turns abusive. */
const TURNED = 0.4;
const FEWEST_MESSAGES = 100;

function trendsOn(day: number, messages: Sent[]): PairTrend[] {
  const pairs = new Map<
    string,
    { author: string; target: string } & Record<'recent' | 'past', { messages: number; abusive: number }>
  >();
  for (const { author, target, at, level } of messages) {
    const age = day - dayOf(at);
    if (age < 0 || age >= RISING_DAYS.recent + RISING_DAYS.past) continue;
    const key = `${author} ${target}`;
    if (!pairs.has(key))
      pairs.set(key, {
        author,
        target,
        recent: { messages: 0, abusive: 0 },
        past: { messages: 0, abusive: 0 },
      });
    const counts = pairs.get(key)![age < RISING_DAYS.recent ? 'recent' : 'past'];
    counts.messages++;
    if (level && level !== 'borderline') counts.abusive++;
  }
  return [...pairs.values()];
}

/** Looks at each community once a day. A planted week is a real one with enough messages, after two weeks of past. */
export function benchRises(rows: number[][], noiseLevels: number[], seeds: number[]): void {
  const size = rows.reduce((most, [a, b]) => Math.max(most, a!, b!), 0) + 1;
  const { communityOf, count } = findCommunities(
    graphOf(size, {
      authors: rows.map(([a]) => a!),
      targets: rows.map(([, b]) => b!),
      messages: rows.map(() => 1),
    }),
  );
  const [firstDay, lastDay] = [rows[0]!, rows.at(-1)!].map((row) => dayOf(row[2]! * 1000)) as [
    number,
    number,
  ];
  const days = Array.from({ length: lastDay - firstDay + 1 }, (_, offset) => firstDay + offset);
  const isInWeek = ({ at }: Sent, start: number): boolean =>
    dayOf(at) >= start && dayOf(at) < start + RISING_DAYS.recent;

  const table = noiseLevels.map((noise) => {
    const tally = { planted: 0, found: 0, falseAlarms: 0 };
    for (const seed of seeds) {
      const random = seededRandom(seed);
      const real = withNoise(rows, noise, random);
      for (let community = 0; community < count; community++) {
        const inside = real.filter(({ author, target }) =>
          [author, target].every((id) => communityOf[Number(id)] === community),
        );
        const busyWeeks =
          community >= PLANTED
            ? []
            : days
                .slice(14)
                .filter(
                  (start) => inside.filter((message) => isInWeek(message, start)).length >= FEWEST_MESSAGES,
                );
        const start = busyWeeks.length > 0 ? pick(busyWeeks, random) : Infinity;
        for (const message of inside) {
          if (isInWeek(message, start) && Number(message.author) % 3 === seed % 3 && random() < TURNED)
            message.level = 'low';
        }

        const rising = days.filter((day) => findRise(trendsOn(day, inside)));
        const isPlanted = (day: number): boolean => day >= start && day < start + 2 * RISING_DAYS.recent;
        const alarms = rising.filter(
          (day, place) => day - (rising[place - 1] ?? -Infinity) > EPISODE_GAP.rising / DAY,
        );
        if (start < Infinity) tally.planted++;
        if (rising.some(isPlanted)) tally.found++;
        tally.falseAlarms += alarms.filter((day) => !isPlanted(day)).length;
      }
    }
    return {
      'flagged by chance': `${noise * 100}%`,
      'rises found': `${tally.found}/${tally.planted}`,
      'false alarms': tally.falseAlarms / seeds.length,
    };
  });
  console.log(`\nPlanted rises (false alarms are for ${count} communities over ${days.length} days)`);
  console.table(table);
}
