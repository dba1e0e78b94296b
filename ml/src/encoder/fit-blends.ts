import {
  type Calibration,
  type Chance,
  CHANCES,
  englishSignalsOf,
  hasWords,
  headsOf,
  type Judge,
  type LinearBlend,
  type Pairing,
  signalsFor,
} from '@upstander/detection/encoder';
import { LABEL_OF_SCORE } from '../corpus/corpus';
import { isShortChat } from '../evaluation/languages';
import { type BlendExample, fitBlend } from '../training/fit-blend';
import { CLOSE_SETS } from '../training/heads';
import type { ReadRow } from './dev-rows';

/** The set whose base rate an English blend keeps, where that is not Jigsaw. */
const REFERENCE_SETS: Partial<Record<Chance, string>> = {
  bullying: 'formspring',
  sexual: 'convabuse',
  identityAttack: 'dynahate',
};
const OTHER_SET_WEIGHT = 0.3;
const FEWEST_OF_EACH_LABEL = 15;
/** Taking English for another language only costs a sanction a review, but it happens to far more messages. */
const ENGLISH_WEIGHT = 1.5;

function fit(examples: readonly BlendExample[], decay: number): LinearBlend | undefined {
  const positives = examples.filter(({ target }) => target >= 0.5).length;
  if (Math.min(positives, examples.length - positives) < FEWEST_OF_EACH_LABEL) return undefined;
  const { weights, bias } = fitBlend(examples, { loss: 'logistic', hiddenUnits: 0, decay });
  return { weights, bias };
}

function examplesOf(
  rows: readonly ReadRow[],
  judge: Judge,
  pairing: Pairing,
  chance: Chance,
): BlendExample[] {
  const reference = REFERENCE_SETS[chance] ?? 'jigsaw';
  const examples = rows.flatMap(({ readings, language = 'en', labels, set }) => {
    const second = judge.secondReading(readings, language);
    // Most sets in other languages label only one of the two.
    const standIn = pairing !== 'english' && chance === 'bullying' ? labels.toxic : undefined;
    const target = labels[LABEL_OF_SCORE[chance]] ?? standIn;
    if (second.pairing !== pairing || target === undefined) return [];
    const isClose =
      pairing !== 'english' || (chance === 'bullying' ? CLOSE_SETS.includes(set) : set === reference);
    const signals = signalsFor(chance, headsOf(readings), second.chances?.[chance]);
    return {
      signals,
      target,
      set: standIn === undefined || pairing === 'english' ? set : 'toxic',
      weight: isClose ? 1 : OTHER_SET_WEIGHT,
    };
  });
  const first = pairing === 'english' ? reference : examples.find(({ set }) => set !== 'toxic')?.set;
  return examples.sort((a, b) => Number(b.set === first) - Number(a.set === first));
}

export function fitBlends(rows: readonly ReadRow[], judge: Judge): Calibration['blends'] {
  const drawn = rows.filter(({ isDrawn }) => isDrawn);
  const blendsOf = (pairing: Pairing, chances: readonly Chance[]): Calibration['blends'][Pairing] =>
    Object.fromEntries(
      chances.map((chance) => [chance, fit(examplesOf(drawn, judge, pairing, chance), 0.003)]),
    );
  return {
    english: blendsOf('english', CHANCES),
    svm: blendsOf('svm', ['bullying', 'toxic']),
    alone: blendsOf('alone', ['bullying', 'toxic']),
  };
}

/** English and the rest weigh alike however many rows each has, and short chat, which is the hard part, counts most. */
export function fitIsEnglish(rows: readonly ReadRow[]): LinearBlend | undefined {
  const known = rows.filter(({ language, readings }) => language !== undefined && hasWords(readings));
  const english = known.filter(({ language }) => language === 'en').length / known.length;
  const examples = known.map(({ language, readings, text }) => ({
    signals: englishSignalsOf(readings),
    target: Number(language === 'en'),
    weight:
      (language === 'en' ? ENGLISH_WEIGHT / english : 1 / (1 - english)) * (isShortChat(text) ? 1 : 0.3),
    set: 'all',
  }));
  return fit(examples, 0.001);
}
