import { hasBit, lowestBit } from './bit-set';
import { beginningOf, Element, MOST_TERMS, type Sequence, Step } from './element';
import { type Matcher, NO_MATCH, type Terms } from './matcher';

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

const COMMON_WORD_COST = 100;
const ANCHORS = 2;
/** A term has a row of frames for each anchor that it satisfies, and one for the frames that it can begin. */
const ROWS = ANCHORS + 1;

/**
 * Finds all frames in a text. A frame is tried only where its first word stands, and only if its two rarest required
 * words are in the text, so an everyday message tries very few.
 */
export class FrameIndex<Meaning> {
  private readonly frames: readonly { readonly sequence: Sequence; readonly meaning: Meaning }[];
  /** The length of one row, which has a bit a frame. */
  private readonly width: number;
  private readonly rows: Int32Array;
  private readonly anchored: Int32Array;
  private readonly anchors = new Map<Element, Anchor>();

  constructor(
    patterns: readonly { readonly pattern: Element; readonly meaning: Meaning }[],
    private readonly matcher: Matcher,
    private readonly commonTerms: ReadonlySet<number>,
  ) {
    this.frames = patterns.flatMap(({ pattern: { terms, phrases }, meaning }) => {
      const words = terms.length > 0 ? [[new Element(Step.Choice, terms)]] : [];
      return [...phrases, ...words].map((sequence) => ({ sequence, meaning }));
    });
    this.width = Math.ceil(this.frames.length / 32);
    this.rows = new Int32Array(MOST_TERMS * ROWS * this.width);
    this.anchored = new Int32Array(ANCHORS * this.width);
    this.frames.forEach((_, frame) => this.index(frame));
    this.anchors.clear();
  }

  /** In order of where they begin. */
  find(text: Terms): FrameMatch<Meaning>[] {
    const { rows, width, anchored } = this;
    const { terms } = text;
    anchored.fill(0);
    for (const term of terms) {
      if (term === 0) continue;
      for (let at = 0, row = term * ROWS * width; at < anchored.length; at++)
        anchored[at]! |= rows[row + at]!;
    }
    const matches: FrameMatch<Meaning>[] = [];
    for (let column = 0; column < width; column++) {
      const possible = anchored[column]! & anchored[width + column]!;
      for (let from = 0; possible !== 0 && from < terms.length; from++) {
        for (
          let bits = possible & rows[(terms[from]! * ROWS + ANCHORS) * width + column]!;
          bits !== 0;
          bits &= bits - 1
        ) {
          const { sequence, meaning } = this.frames[column * 32 + lowestBit(bits)]!;
          const to = this.matcher.match(sequence, text, from);
          if (to !== NO_MATCH) matches.push({ meaning, from, to });
        }
      }
    }
    return matches.length > 1 ? matches.sort((a, b) => a.from - b.from) : matches;
  }

  private index(frame: number): void {
    const { sequence, meaning } = this.frames[frame]!;
    const mark = (term: number, row: number): void => {
      this.rows[(term * ROWS + row) * this.width + (frame >> 5)]! |= 1 << (frame & 31);
    };
    const { terms, mayBeEmpty } = beginningOf([sequence]);
    if (mayBeEmpty || hasBit(terms, 0))
      throw new Error(`A frame must begin with a word: ${JSON.stringify(meaning)}`);
    terms.forEach((entry, at) => {
      for (let bits = entry; bits !== 0; bits &= bits - 1) mark(at * 32 + lowestBit(bits), ANCHORS);
    });
    // The first word is checked in place, so the anchors are better spent on the rest.
    const later = this.anchorsOf(sequence.slice(sequence.findIndex(({ step }) => step <= Step.Choice) + 1));
    const anchors = [...new Set([...later, ...this.anchorsOf(sequence)])];
    for (let row = 0; row < ANCHORS; row++)
      for (const term of (anchors[row] ?? anchors[0]!).terms) mark(term, row);
  }

  /** Rarest first. */
  private anchorsOf(sequence: Sequence): Anchor[] {
    return sequence
      .filter(({ step }) => step <= Step.Choice)
      .map((element) => this.anchors.get(element) ?? this.anchorOfChoice(element))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost);
  }

  private anchorOfChoice(choice: Element): Anchor {
    const parts = choice.phrases.map((phrase) => this.anchorsOf(phrase)[0]);
    const terms = [...new Set(choice.terms.concat(...parts.map((part) => part?.terms ?? [])))];
    const cost = terms.reduce((sum, term) => sum + (this.commonTerms.has(term) ? COMMON_WORD_COST : 1), 0);
    const anchor = { terms, cost: parts.includes(undefined) ? Infinity : cost };
    this.anchors.set(choice, anchor);
    return anchor;
  }
}
