import { type Evidence, HEADS, raise, type Reader } from '../heads/heads';
import { sentencesOf } from '../heads/sentences';
import type { Term } from '../heads/terms';
import { arrayOf, type ModelFile } from '../model-file/model-file';
import { PatternTree } from './pattern-tree';

export interface PatternsMeta {
  /** Stems, by word number. */
  readonly words: readonly string[];
}

/** A weight from -1 to 1 is stored as a byte. */
export const WEIGHT_SCALE = 127;
const MOST_SHOWN = 5;

class Patterns {
  private readonly tree = new PatternTree();
  private readonly numbers: ReadonlyMap<string, number>;
  private readonly weights: Int8Array;

  constructor(file: ModelFile<PatternsMeta>) {
    const steps = arrayOf(file, 'steps', 'uint16');
    arrayOf(file, 'parents', 'int32').forEach((parent, pattern) => this.tree.add(parent, steps[pattern]!));
    this.numbers = new Map(file.meta.words.map((word, number) => [word, number]));
    this.weights = arrayOf(file, 'weights', 'int8');
  }

  /** The paper's score: the sum of the weights of the patterns found. */
  score(sentence: readonly Term[]): Float32Array {
    const sums = new Float32Array(HEADS.length);
    const found = new Set<number>();
    this.tree.walk(this.numbered(sentence), (pattern) => found.add(pattern));
    for (const pattern of found) {
      for (let head = 0; head < sums.length; head++) sums[head]! += this.weightOf(pattern, head);
    }
    return sums;
  }

  /** The weightiest patterns as the author spelt them, with `*` for a gap. */
  explain(sentence: readonly Term[], text: string): Evidence {
    const found = new Map<number, number[]>();
    this.tree.walk(this.numbered(sentence), (pattern, places) => {
      if (this.weightOf(pattern, 0) > 0) found.set(pattern, [...places]);
    });
    const shown = [...found]
      .sort(([a], [b]) => this.weightOf(b, 0) - this.weightOf(a, 0))
      .slice(0, MOST_SHOWN)
      .map(([, places]) => places);
    const spell = (place: number, at: number, places: number[]): string => {
      const { start, end } = sentence[place]!;
      return `${at > 0 && place > places[at - 1]! + 1 ? '* ' : ''}${text.slice(start, end).toLowerCase()}`;
    };
    return {
      spans: shown.flat().map((place) => sentence[place]!),
      matches: shown.map((places) => places.map(spell).join(' ')),
    };
  }

  private weightOf(pattern: number, head: number): number {
    return this.weights[pattern * HEADS.length + head]! / WEIGHT_SCALE;
  }

  private numbered(sentence: readonly Term[]): number[] {
    return sentence.map(({ text }) => this.numbers.get(text) ?? -1);
  }
}

/** The sum has long tails, which would make a logistic curve far too sure of a long sentence. */
function damped(sum: number): number {
  return Math.asinh(sum);
}

/** Lempa et al. (2015), method A. A message scores as its worst sentence. */
export function patternsReader(file: ModelFile): Reader {
  const patterns = new Patterns(file as ModelFile<PatternsMeta>);
  return (tokens, text) => {
    const sentences = sentencesOf(tokens);
    const margins = new Float32Array(HEADS.length).fill(sentences.length > 0 ? -Infinity : 0);
    let worst: readonly Term[] = [];
    for (const sentence of sentences) {
      const sums = patterns.score(sentence);
      if (sums[0]! > margins[0]!) worst = sentence;
      raise(margins, sums);
    }
    return { margins: margins.map(damped), evidence: () => patterns.explain(worst, text) };
  };
}
