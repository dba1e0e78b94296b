import { Break } from '../reading/breaks';
import { Group, isHurtful, isInsult, Person, type Reading } from '../reading/word';
import type { Svm } from '../svm/svm';
import type { Evidence } from './evidence';

/** The SVM's heads, in the order they are stored. */
export const HEADS = [
  'toxic', 'severeToxic', 'insult', 'threat', 'identityAttack', 'profanity', 'sexual',
  /** Abuse aimed at a person, from every set that labels it. */
  'abuse',
  /** The same, from the sets closest to what teenagers send each other. */
  'bullying',
  /** The same, from the closest set alone: the sets draw the line in different places. */
  'closest',
  'severity',
  /** Whether a word is one that raters would highlight. */
  'span',
] as const; // prettier-ignore

export type Head = (typeof HEADS)[number];

export const SPAN_HEAD = HEADS.indexOf('span');
const TEXT_HEADS = SPAN_HEAD;
const AIM_REACH = 5;

const CUES = [
  'length', 'worstWord', 'worstOwnWord', 'addressed', 'aimed', 'strongInsults', 'loadedInsults', 'swearing', 'sexual',
  'violence', 'identity', 'praise', 'excused', 'sentiment', 'question', 'friendly', 'report', 'selfHarm',
  'possibleAttack', 'insult', 'exclusion', 'graveAttack', 'identityAttack', 'pile',
] as const; // prettier-ignore

export const SIGNAL_COUNT = 2 * TEXT_HEADS + CUES.length;

/** Negative zero makes this, and so its copies, an array of unboxed floats. */
const NO_SIGNALS = Array.from({ length: SIGNAL_COUNT }, () => -0);

const Cue = Object.fromEntries(CUES.map((cue, at) => [cue, 2 * TEXT_HEADS + at])) as Record<
  (typeof CUES)[number],
  number
>;

const CUE_BY_GROUP: Partial<Record<number, number>> = {
  [Group.Slur]: Cue.strongInsults,
  [Group.HarshNoun]: Cue.strongInsults,
  [Group.PlainNoun]: Cue.strongInsults,
  [Group.PlainAdjective]: Cue.strongInsults,
  [Group.LoadedNoun]: Cue.loadedInsults,
  [Group.LoadedAdjective]: Cue.loadedInsults,
  [Group.Swear]: Cue.swearing,
  [Group.Sexual]: Cue.sexual,
  [Group.Violence]: Cue.violence,
  [Group.Identity]: Cue.identity,
  [Group.Praise]: Cue.praise,
};

const INSULT_WEIGHTS: Partial<Record<number, number>> = {
  [Group.Slur]: 2,
  [Group.HarshNoun]: 1.5,
  [Group.Swear]: 0.5,
};

/** "A piece of shit" is an insult, where "shit" alone is only swearing. */
const MEASURES = new Set(['piece', 'sack', 'pile', 'lump']);

/** How much abuse the author's own attacks heap up: each different insult counts once, harsher ones for more. */
export function pileOf({ words }: Reading, { findings }: Evidence): number {
  if (findings.length === 0) return 0;
  const weights = new Map<string, number>();
  for (const finding of findings) {
    if (finding.certainty === 'possible') continue;
    if (finding.kind === 'exclusion') weights.set(`${words[finding.to - 1]!.text} excluded`, 1);
    for (const word of words.slice(finding.from, finding.to)) {
      const weight = INSULT_WEIGHTS[word.group] ?? Number(isInsult(word) || MEASURES.has(word.text));
      weights.set(word.text, weight);
    }
  }
  return [...weights.values()].reduce((sum, weight) => sum + weight, 0);
}

/** Everything that the blend weighs about a passage: the SVM's margins, its words and the findings in it. */
export function signalsOf(
  svm: Svm,
  reading: Reading,
  evidence: Evidence,
  from: number,
  to: number,
): number[] {
  const signals = NO_SIGNALS.slice();
  svm.score(reading, from, to);
  for (let head = 0; head < TEXT_HEADS; head++) {
    signals[head] = svm.passage[head]!;
    signals[TEXT_HEADS + head] = svm.sentence[head]!;
  }

  let worstWord = -1;
  let worstOwnWord = -1;
  let addressedAt = -AIM_REACH;
  let hurtfulAt = -AIM_REACH;
  let sentiment = 0;
  for (let at = from; at < to; at++) {
    const word = reading.words[at]!;
    const margin = svm.wordMargin(word, SPAN_HEAD);
    worstWord = Math.max(worstWord, margin);
    sentiment += word.valence;
    if ((reading.breaks[at + 1]! & Break.Question) !== 0) signals[Cue.question] = 1;
    if (evidence.excused[at] === 1 && isHurtful(word)) {
      signals[Cue.excused] = 1;
      continue;
    }
    worstOwnWord = Math.max(worstOwnWord, margin);
    const cue = word.group === Group.None ? undefined : CUE_BY_GROUP[word.group];
    // Each further word of a class adds half as much as the one before.
    if (cue !== undefined) signals[cue] = 1 + signals[cue]! / 2;
    if (word.person === Person.Addressee) {
      addressedAt = at;
      signals[Cue.addressed] = 1;
    } else if (isHurtful(word)) hurtfulAt = at;
    if (at - addressedAt < AIM_REACH && at - hurtfulAt < AIM_REACH && Math.min(addressedAt, hurtfulAt) >= 0)
      signals[Cue.aimed] = 1;
  }
  signals[Cue.length] = Math.log(1 + to - from);
  signals[Cue.worstWord] = worstWord;
  signals[Cue.worstOwnWord] = worstOwnWord;
  signals[Cue.sentiment] = Math.tanh(sentiment / 6);
  signals[Cue.friendly] = Number(evidence.isFriendly);
  signals[Cue.report] = Number(evidence.isReport);
  signals[Cue.selfHarm] = Number(evidence.selfHarm);
  signals[Cue.pile] = Math.log1p(pileOf(reading, evidence));
  for (const { kind, certainty } of evidence.findings) {
    if (certainty === 'possible') signals[Cue.possibleAttack] ||= Number(kind === 'insult');
    else if (kind === 'insult' || kind === 'exclusion') signals[Cue[kind]] = 1;
    else signals[kind === 'identity' ? Cue.identityAttack : Cue.graveAttack] = 1;
  }
  return signals;
}
