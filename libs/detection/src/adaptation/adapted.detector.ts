import type { Verdict } from '@upstander/contracts';
import type { Detector } from '../detector';
import { sigmoid } from '../heads/heads';
import { joinSpans, passagesOf, strongest, type Term } from '../heads/terms';
import { blank } from '../phrases/blank';
import { type Adaptation, cuesOf, logOdds } from './adaptation';

/** A verdict turns over only when the score crosses this, by a shift of at least `LEAST_SHIFT` in log odds. */
const TIPPING_SCORE = 0.35;
const LEAST_SHIFT = 0.5;
/** Cues are summed over a passage, so that a long text does not add up to a flag. */
const PASSAGE_CUES = 60;

function isGrave({ severity, kinds }: Verdict): boolean {
  return severity === 'high' || kinds.some((kind) => ['threat', 'incitement', 'blackmail'].includes(kind));
}

/**
 * A shipped model, corrected by what a community taught. What it was taught can flag a message as `low`, clear
 * one, or leave one to a moderator. It never brings a sanction that the shipped model would not, and never
 * clears a grave message.
 */
export class AdaptedDetector implements Detector {
  private readonly weights: ReadonlyMap<string, number>;

  constructor(
    readonly name: string,
    private readonly base: Detector,
    adaptation: Adaptation,
  ) {
    this.weights = new Map(adaptation.weights);
  }

  classify(text: string): Verdict {
    const verdict = { ...this.base.classify(text), model: this.name };
    const passages = passagesOf(cuesOf(text), PASSAGE_CUES).map((passage) => {
      const cues = passage.filter((cue) => this.weights.has(cue.text));
      const shift = [...new Set(cues.map((cue) => cue.text))].reduce(
        (sum, cue) => sum + this.weightOf(cue),
        0,
      );
      return { cues, shift };
    });
    if (verdict.bullying && passages.every(({ shift }) => shift <= 0)) {
      const mildest = passages.reduce((least, { shift }) => Math.min(least, shift), 0);
      const cues = passages.flatMap((passage) => passage.cues);
      return mildest < 0 ? this.lower(text, verdict, mildest, cues) : verdict;
    }
    const worst = passages.reduce((most, passage) => (passage.shift > most.shift ? passage : most));
    return worst.shift === 0 ? verdict : this.raise(verdict, worst.shift, worst.cues);
  }

  private raise(verdict: Verdict, shift: number, cues: readonly Term[]): Verdict {
    const mayBeSanctioned = verdict.severity === 'medium' || verdict.severity === 'high';
    if (mayBeSanctioned || verdict.selfHarm) return verdict;
    const shifted = sigmoid(logOdds(verdict.score) + shift);
    const score = shift > 0 ? Math.max(verdict.score, shifted) : Math.min(verdict.score, shifted);
    if (verdict.bullying || shift < LEAST_SHIFT || score < TIPPING_SCORE) return { ...verdict, score };
    const learnt = strongest(
      cues,
      cues.map((cue) => this.weightOf(cue.text)),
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
  private lower(text: string, verdict: Verdict, shift: number, cues: readonly Term[]): Verdict {
    const excused = cues.filter((cue) => this.weightOf(cue.text) < 0);
    const rest = this.base.classify(blank(text, excused));
    const score = Math.min(verdict.score, sigmoid(logOdds(verdict.score) + shift));
    if (!rest.bullying && !isGrave(verdict) && shift <= -LEAST_SHIFT && score < TIPPING_SCORE) {
      return { ...verdict, bullying: false, severity: 'none', score, kinds: [], spans: [] };
    }
    const floor = Math.min(verdict.score, Math.max(TIPPING_SCORE, rest.bullying ? rest.score : 0));
    return { ...verdict, score: Math.max(score, floor) };
  }

  private weightOf(cue: string): number {
    return this.weights.get(cue) ?? 0;
  }
}
