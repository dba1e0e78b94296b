import {
  type Attack,
  type DailyEdge,
  DAY,
  dayOf,
  type Episode,
  followEpisodes,
  HOUR,
  seededRandom,
} from '@upstander/network';
import { type Plant, plantEpisodes, type Sent, withNoise } from './planting';

const PLANTED_OF_EACH_KIND = 50;

type Alarm = Episode & { evidence: Set<Sent> };
type History = { target: string; attacks: (Sent & Attack)[]; edges: DailyEdge[]; alarms: Alarm[] };
type Rule = (
  history: History,
  fresh: Sent & Attack,
) => (Episode & { continues?: Alarm; evidence: Attack[] })[];

const ours: Rule = (history, fresh) => followEpisodes(history, [fresh], history.alarms);

/** The baseline: three flagged messages from one author in a week, or three authors in three hours. */
const counting: Rule = ({ target, attacks, alarms }, fresh) => {
  const within = (length: number): Attack[] =>
    attacks.filter(
      (attack) => attack.target === target && attack.level !== 'borderline' && attack.at >= fresh.at - length,
    );
  const repeats = within(7 * DAY).filter(({ author }) => author === fresh.author);
  const crowd = within(3 * HOUR);
  return [
    {
      kind: 'repeated' as const,
      author: fresh.author,
      evidence: repeats,
      count: repeats.length,
      gap: 7 * DAY,
    },
    {
      kind: 'pile_on' as const,
      author: null,
      evidence: crowd,
      count: new Set(crowd.map(({ author }) => author)).size,
      gap: DAY,
    },
  ]
    .filter(({ count }) => count >= 3)
    .map(({ kind, author, evidence, gap }) => ({
      kind,
      author,
      evidence,
      startedAt: fresh.at,
      lastAt: fresh.at,
      continues: alarms.find(
        (alarm) => alarm.kind === kind && alarm.author === author && fresh.at - alarm.lastAt <= gap,
      ),
    }));
};

/** One message at a time, as the live server sees them: no rule can look ahead. */
function replay(messages: Sent[], rule: Rule): Alarm[] {
  const histories = new Map<string, History>();
  const edges = new Map<string, { -readonly [Key in keyof DailyEdge]: DailyEdge[Key] }>();
  const historyOf = (target: string): History =>
    histories.get(target) ??
    histories.set(target, { target, attacks: [], edges: [], alarms: [] }).get(target)!;

  for (const message of messages.toSorted((a, b) => a.at - b.at)) {
    const { author, target, at, level } = message;
    const ends = [historyOf(author), historyOf(target)];
    const key = `${author} ${target} ${dayOf(at)}`;
    if (!edges.has(key)) {
      edges.set(key, { author, target, day: dayOf(at), messages: 0, abusive: 0 });
      for (const history of ends) history.edges.push(edges.get(key)!);
    }
    edges.get(key)!.messages++;
    if (!level) continue;
    if (level !== 'borderline') edges.get(key)!.abusive++;
    const attack = { ...message, level };
    for (const history of ends) history.attacks.push(attack);

    for (const { continues, evidence, ...episode } of rule(historyOf(target), attack)) {
      const alarm = continues ?? { ...episode, evidence: new Set<Sent>() };
      if (!continues) historyOf(target).alarms.push(alarm);
      Object.assign(alarm, episode);
      for (const item of evidence) alarm.evidence.add(item);
    }
  }
  return [...histories.values()].flatMap(({ alarms }) => alarms);
}

/** An alarm is about a planted episode if at least two of its messages are the episode's. */
function plantBehind({ evidence }: Alarm): Plant | undefined {
  const plants = [...evidence].flatMap(({ plant }) => plant ?? []);
  return plants.find((plant, place) => plants.indexOf(plant) < place);
}

export function benchEpisodes(rows: number[][], noiseLevels: number[], seeds: number[]): void {
  const table = noiseLevels.flatMap((noise) =>
    Object.entries({ ours, counting }).map(([name, rule]) => {
      const alarms = seeds.flatMap((seed) => {
        const random = seededRandom(seed);
        const real = withNoise(rows, noise, random);
        return replay([...real, ...plantEpisodes(real, PLANTED_OF_EACH_KIND, random)], rule);
      });
      const share = (kind: Plant['kind']): string => {
        const plants = alarms.filter((alarm) => kind === 'banter' || alarm.kind === kind).map(plantBehind);
        const found = new Set(plants.filter((plant) => plant?.kind === kind)).size;
        return `${found}/${PLANTED_OF_EACH_KIND * seeds.length}`;
      };
      const falseAlarms = (kind: Alarm['kind']): number =>
        alarms.filter((alarm) => alarm.kind === kind && !plantBehind(alarm)).length / seeds.length;
      return {
        'flagged by chance': `${noise * 100}%`,
        rule: name,
        'repeated found': share('repeated'),
        'pile-ons found': share('pile_on'),
        'banter mistaken': share('banter'),
        'false repeated': falseAlarms('repeated'),
        'false pile-ons': falseAlarms('pile_on'),
      };
    }),
  );
  console.log(`\nPlanted episodes (false alarms are for one pass over ${rows.length} real messages)`);
  console.table(table);
}
