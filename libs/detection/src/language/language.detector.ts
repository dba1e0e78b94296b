import type { Span, Verdict } from '@upstander/contracts';
import { type Token, tokenize } from '@upstander/text';
import { sigmoid } from '../cascade/blend';
import type { Detector } from '../detector';
import { arrayOf, type ModelFile } from '../model-file/model-file';
import { lengthScale } from '../svm/features';
import { combine, hashText } from '../svm/hash';

export const LANGUAGE_KIND = 'language';

export interface LanguageMeta {
  readonly language: string;
  /** The logit is `bias` plus `scale` times the length-scaled sum of the table's entries. */
  readonly scale: number;
  readonly bias: number;
  readonly threshold: number;
}

const GRAM_VALUE = 0.4;
const PASSAGE_TOKENS = 60;

/** Needs no spaces and no grammar: a token, its runs of letters, and the two tokens before it. */
export function tokenFeatures(
  tokens: readonly Token[],
  at: number,
  add: (hash: number, value: number) => void,
): void {
  const { text } = tokens[at]!;
  let hash = hashText(text);
  add(hash, 1);
  for (let back = 1; back <= Math.min(2, at); back++)
    add((hash = combine(hash, hashText(tokens[at - back]!.text))), 1 / back);
  if (text.length < 3) return;
  const padded = `<${text}>`;
  for (let size = 3; size <= 5; size++) {
    for (let from = 0; from + size <= padded.length; from++)
      add(combine(size, hashText(padded.slice(from, from + size))), GRAM_VALUE);
  }
}

function spansOfWorst(tokens: readonly Token[], weights: readonly number[]): Span[] {
  const worst = weights.reduce((most, weight) => Math.max(most, weight), -Infinity);
  const spans: Span[] = [];
  tokens.forEach(({ start, end }, at) => {
    if (weights[at]! < Math.min(worst, worst * 0.6)) return;
    const last = spans.at(-1);
    if (last?.end === start) last.end = end;
    else spans.push({ start, end });
  });
  return spans;
}

/** One SVM for a language with too little data to be trusted: it can prompt an author or ask for a review, no more. */
export class LanguageDetector implements Detector {
  readonly name: string;
  private readonly meta: LanguageMeta;
  private readonly table: Int8Array;

  constructor(file: ModelFile) {
    this.name = file.name;
    this.meta = file.meta as LanguageMeta;
    this.table = arrayOf(file, 'table', 'int8');
  }

  classify(text: string): Verdict {
    const tokens = tokenize(text);
    const weights = tokens.map((_, at) => this.weightOf(tokens, at));
    const { language, scale, bias, threshold } = this.meta;
    let logit = -Infinity;
    for (let from = 0; from < tokens.length; from += PASSAGE_TOKENS) {
      const passage = weights.slice(from, from + PASSAGE_TOKENS);
      logit = Math.max(
        logit,
        bias + scale * lengthScale(passage.length) * passage.reduce((sum, weight) => sum + weight),
      );
    }
    const score = sigmoid(logit - Math.log(Math.max(1, tokens.length / PASSAGE_TOKENS)));
    const bullying = score >= threshold;
    const grade = score >= 0.8 ? 'medium' : 'low';
    return {
      bullying,
      score,
      severity: bullying ? grade : 'none',
      attributes: {
        toxic: score,
        severeToxic: 0,
        insult: score,
        threat: 0,
        identityAttack: 0,
        profanity: 0,
        sexual: 0,
      },
      kinds: bullying ? ['insult'] : [],
      selfHarm: false,
      spans: bullying ? spansOfWorst(tokens, weights) : [],
      language,
      trusted: false,
      model: this.name,
    };
  }

  private weightOf(tokens: readonly Token[], at: number): number {
    let sum = 0;
    tokenFeatures(tokens, at, (hash, value) => (sum += value * this.table[hash & (this.table.length - 1)]!));
    return sum;
  }
}
