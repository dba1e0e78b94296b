import { attacksInEnglish, type Opinion } from '../cascade/cascade.detector';
import { ENGLISH, ENGLISH_RANK, isNeutral, languageOfWords, UNDETERMINED } from '../language/language';
import { UNKNOWN_RANK } from '../reading/word';
import type { LinearBlend } from './calibration';
import { weigh } from './chances';
import type { Readings } from './readings';

const MOST_COUNTED = 6;
const MOST_UNCOMMON_SHARE = 1 / 3;

/** By ISO 639-1 code, the mean over the parts that were read. */
function logitsOf({ parts }: Readings): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { languages } of parts)
    for (const [code, logit] of Object.entries(languages))
      sums.set(code, (sums.get(code) ?? 0) + logit / parts.length);
  return sums;
}

function bestOther(logits: ReadonlyMap<string, number>): [string, number] {
  const others = [...logits].filter(([code]) => code !== ENGLISH);
  return others.reduce((best, other) => (other[1] > best[1] ? other : best), [UNDETERMINED, -Infinity]);
}

/** What tells English from the rest: the encoder's language head, and the word-based reader's lists. */
export function englishSignalsOf(readings: Readings): number[] {
  const logits = logitsOf(readings);
  const words = readings.opinion.reading.words.filter((word) => !isNeutral(word));
  const count = (isCounted: (word: (typeof words)[number]) => boolean): number =>
    Math.min(MOST_COUNTED, words.filter(isCounted).length);
  return [
    logits.get(ENGLISH)! - bestOther(logits)[1],
    Number(languageOfWords(readings.opinion.reading.words) === ENGLISH),
    count(({ rank, languages }) => rank < ENGLISH_RANK && languages === 0),
    count(({ rank }) => rank === UNKNOWN_RANK),
    count(({ languages }) => languages !== 0),
  ];
}

export function hasWords({ opinion, parts }: Readings): boolean {
  return parts.length > 0 && opinion.reading.words.some((word) => !isNeutral(word));
}

/**
 * Each attack is one written word, among words that are not everyday English: "kys" is Danish for a kiss. Both readers
 * are given it spelt out in English, so their agreement shows nothing.
 */
export function mayBeForeignWord({ reading, evidence }: Opinion): boolean {
  const { words, starts } = reading;
  const attacks = evidence.findings.filter(({ certainty }) => certainty !== 'possible');
  if (attacks.length === 0 || attacks.some(({ from, to }) => starts[from] !== starts[to - 1])) return false;
  const attacking = new Set(attacks.map(({ from }) => starts[from]));
  const others = words.filter((word, at) => !attacking.has(starts[at]) && !isNeutral(word));
  const uncommon = others.filter(({ rank, group }) => rank >= ENGLISH_RANK && group === 0);
  return uncommon.length > MOST_UNCOMMON_SHARE * others.length;
}

export function languageOf(readings: Readings, isEnglish: LinearBlend): string {
  const { reading, evidence } = readings.opinion;
  const listed = languageOfWords(reading.words);
  if (!hasWords(readings)) return listed;
  if (attacksInEnglish(evidence) || weigh(isEnglish, englishSignalsOf(readings)) >= 0) return ENGLISH;
  const logits = logitsOf(readings);
  // The lists know a few languages and scripts that the head has no name for.
  return logits.has(listed) ? bestOther(logits)[0] : listed;
}
