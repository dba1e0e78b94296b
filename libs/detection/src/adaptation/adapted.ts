import type { AbuseKind, Verdict } from '@upstander/contracts';
import { type Correction, correctedClassifier, correctedDetector, type Rereading } from '../correction';
import type { Classifier, Detector } from '../detector';
import { sigmoid } from '../heads/heads';
import { joinSpans, passagesOf, strongest, type Term } from '../heads/terms';
import { blank } from '../phrases/blank';
import { type Adaptation, cuesOf, logOdds } from './adaptation';

/** A verdict turns over only when the score crosses this, by a shift of at least `LEAST_SHIFT` in log odds. */
const TIPPING_SCORE = 0.35;
const LEAST_SHIFT = 0.5;
/** Cues are summed over a passage, so that a long text does not add up to a flag. */
const PASSAGE_CUES = 60;
const NEVER_CLEARED: readonly AbuseKind[] = ['threat', 'incitement', 'blackmail', 'doxxing'];

interface Cue extends Term {
  readonly weight: number;
}

function raise(verdict: Verdict, shift: number, cues: readonly Cue[]): Verdict {
  const mayBeSanctioned = verdict.severity === 'medium' || verdict.severity === 'high';
  if (mayBeSanctioned || verdict.selfHarm) return verdict;
  const shifted = sigmoid(logOdds(verdict.score) + shift);
  const score = shift > 0 ? Math.max(verdict.score, shifted) : Math.min(verdict.score, shifted);
  if (verdict.bullying || shift < LEAST_SHIFT || score < TIPPING_SCORE) return { ...verdict, score };
  const learnt = strongest(
    cues,
    cues.map(({ weight }) => weight),
  );
  return {
    ...verdict,
    bullying: true,
    severity: 'low',
    score,
    spans: joinSpans([...verdict.spans, ...learnt]),
  };
}

/** Words learnt as harmless excuse only themselves: an attack that stands without them stays flagged. */
function lower(text: string, verdict: Verdict, shift: number, cues: readonly Cue[]): Rereading {
  const score = Math.min(verdict.score, sigmoid(logOdds(verdict.score) + shift));
  const mustStay = verdict.severity === 'high' || verdict.kinds.some((kind) => NEVER_CLEARED.includes(kind));
  const excused = cues.filter(({ weight }) => weight < 0);
  return {
    text: blank(text, excused),
    finish(rest) {
      if (!rest.bullying && !mustStay && shift <= -LEAST_SHIFT && score < TIPPING_SCORE) {
        const cleared: Verdict = {
          ...verdict,
          bullying: false,
          severity: 'none',
          score,
          kinds: [],
          spans: [],
        };
        delete cleared.graveTo;
        return cleared;
      }
      const floor = Math.min(verdict.score, Math.max(TIPPING_SCORE, rest.bullying ? rest.score : 0));
      return { ...verdict, score: Math.max(score, floor) };
    },
  };
}

/**
 * What a community taught can flag a message as `low`, clear one, or leave one to a moderator. It never brings a
 * sanction that the shipped model would not, and never clears a grave message.
 */
function correctionBy(name: string, adaptation: Adaptation): Correction {
  const weights = new Map(adaptation.weights);
  return (text, shipped) => {
    const verdict = { ...shipped, model: name };
    const passages = passagesOf(cuesOf(text), PASSAGE_CUES).map((passage) => {
      const cues = passage.flatMap((cue) =>
        weights.has(cue.text) ? { ...cue, weight: weights.get(cue.text)! } : [],
      );
      const shift = [...new Set(cues.map((cue) => cue.text))].reduce(
        (sum, cue) => sum + weights.get(cue)!,
        0,
      );
      return { cues, shift };
    });
    if (verdict.bullying && passages.every(({ shift }) => shift <= 0)) {
      const mildest = passages.reduce((least, { shift }) => Math.min(least, shift), 0);
      const cues = passages.flatMap((passage) => passage.cues);
      return mildest < 0 ? lower(text, verdict, mildest, cues) : verdict;
    }
    const worst = passages.reduce((most, passage) => (passage.shift > most.shift ? passage : most));
    return worst.shift === 0 ? verdict : raise(verdict, worst.shift, worst.cues);
  };
}

export function adaptedDetector(name: string, base: Detector, adaptation: Adaptation): Detector {
  return correctedDetector(name, base, correctionBy(name, adaptation));
}

export function adaptedClassifier(name: string, base: Classifier, adaptation: Adaptation): Classifier {
  return correctedClassifier(name, base, correctionBy(name, adaptation));
}
