import { firstTerms, type Matcher, NO_MATCH, type Terms } from './matcher';
import type { Choice, Sequence } from './notation';

export interface FrameMatch<Meaning> {
  readonly meaning: Meaning;
  /** Word positions, end exclusive. */
  readonly from: number;
  readonly to: number;
}

/** Words of which a match must hold at least one, and how often they are likely to turn up. */
interface Anchor {
  readonly terms: readonly number[];
  readonly cost: number;
}

const COMMON_WORD_COST = 300;
const NONE: readonly number[] = [];

/**
 * Finds all frames in a text. A frame is tried only where its first word stands, and only in a text that holds
 * its rarest required word, so an everyday message tries very few.
 */
export class FrameIndex<Meaning> {
  private readonly frames: { readonly sequence: Sequence; readonly meaning: Meaning }[] = [];
  private readonly byFirstTerm: (number[] | undefined)[] = [];
  private readonly byAnchor: (number[] | undefined)[] = [];
  private readonly anchors = new Map<Choice, Anchor>();
  private readonly anchoredIn: number[] = [];
  private searches = 0;

  constructor(
    private readonly matcher: Matcher,
    private readonly commonTerms: ReadonlySet<number>,
  ) {}

  add(pattern: Choice, meaning: Meaning): void {
    const words: Sequence[] = pattern.terms.size > 0 ? [[{ ...pattern, phrases: [] }]] : [];
    for (const sequence of [...pattern.phrases, ...words]) {
      const first = firstTerms(sequence);
      if (!first) throw new Error(`A frame must begin with a word: ${JSON.stringify(meaning)}`);
      const frame = this.frames.push({ sequence, meaning }) - 1;
      this.anchoredIn.push(0);
      for (const term of first) (this.byFirstTerm[term] ??= []).push(frame);
      for (const term of new Set(this.anchorOf(sequence).terms)) (this.byAnchor[term] ??= []).push(frame);
    }
  }

  /** In order of where they begin. */
  find(text: Terms): FrameMatch<Meaning>[] {
    const { terms } = text;
    const search = ++this.searches;
    for (const term of terms)
      for (const frame of this.byAnchor[term] ?? NONE) this.anchoredIn[frame] = search;
    const matches: FrameMatch<Meaning>[] = [];
    for (let from = 0; from < terms.length; from++) {
      for (const frame of this.byFirstTerm[terms[from]!] ?? NONE) {
        if (this.anchoredIn[frame] !== search) continue;
        const { sequence, meaning } = this.frames[frame]!;
        const to = this.matcher.match(sequence, text, from);
        if (to !== NO_MATCH) matches.push({ meaning, from, to });
      }
    }
    return matches;
  }

  private anchorOf(sequence: Sequence): Anchor {
    let best: Anchor = { terms: [], cost: Infinity };
    for (const element of sequence) {
      if (element.type !== 'choice') continue;
      const anchor = this.anchors.get(element) ?? this.anchorOfChoice(element);
      this.anchors.set(element, anchor);
      if (anchor.cost < best.cost) best = anchor;
    }
    return best;
  }

  private anchorOfChoice(choice: Choice): Anchor {
    const terms = [...choice.terms];
    let cost = terms.reduce((sum, term) => sum + (this.commonTerms.has(term) ? COMMON_WORD_COST : 1), 0);
    for (const phrase of choice.phrases) {
      const anchor = this.anchorOf(phrase);
      terms.push(...anchor.terms);
      cost += anchor.cost;
    }
    return { terms, cost };
  }
}
