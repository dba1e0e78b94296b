import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cascade } from '@upstander/detection';
import {
  ENCODER_HEADS,
  ENCODER_LANGUAGES,
  type EncoderHead,
  plainWordsOf,
} from '@upstander/detection/encoder';
import { wordBasedModel } from '@upstander/models';
import { visibleText } from '@upstander/text';
import type { Corpus } from '../corpus/corpus';
import { type Example, Mix, WRITTEN_SET } from './mix';
import { BASE, EXITS, MAX_TOKENS, PASSES } from './recipe';

export interface Preparation {
  readonly sets: readonly string[];
  /** The most examples in a pass. */
  readonly limit?: number;
}

const OFFSET_HEADS: EncoderHead[] = ['ratedBullying', 'teenBullying', 'toxic', 'insult', 'identityAttack'];

function linesOf({ text, spans, ...example }: Example, reader: cascade.Reader): string[] {
  const visible = visibleText(text);
  const words = plainWordsOf(visible.text, reader.read(visible.text));
  // The corpus counts code points.
  const marks =
    spans &&
    words.map((word) => {
      const { start, end } = visible.locate(word.start, word.end);
      const [from, to] = [start, end].map((offset) => Array.from(text.slice(0, offset)).length);
      return Number(spans.some(([first, last]) => first < to! && last > from!));
    });
  return words.length === 0
    ? []
    : [JSON.stringify({ ...example, words: words.map((word) => word.text), marks })];
}

/** Writes what the Python trainer reads: `plan.json`, and each pass's examples in the words that are served. */
export function prepare(corpus: Corpus, folder: string, { sets, limit }: Preparation): void {
  const reader = new cascade.Reader(wordBasedModel().vocabulary);
  const mix = new Mix(corpus, sets);
  mkdirSync(folder, { recursive: true });
  const passes = PASSES.map(({ firstRate, lastRate }, at) => {
    const file = `pass-${at + 1}.jsonl`;
    const examples = mix.examplesOf(at).slice(0, limit);
    writeFileSync(
      join(folder, file),
      `${examples.flatMap((example) => linesOf(example, reader)).join('\n')}\n`,
    );
    return { file, firstRate, lastRate };
  });
  const plan = {
    base: BASE,
    heads: ENCODER_HEADS,
    offsetHeads: OFFSET_HEADS,
    languages: ENCODER_LANGUAGES,
    exits: EXITS,
    maxTokens: MAX_TOKENS,
    sets: [...Object.keys(corpus.manifest), WRITTEN_SET],
    passes,
  };
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(plan));
}
