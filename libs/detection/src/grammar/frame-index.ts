import type { Anchors } from './anchors';
import { type BitSet, hasBit } from './bit-set';
import { alternativesOf, beginningOf, type Element, type Sequence } from './element';
import { type Matcher, NO_MATCH, type Terms } from './matcher';
import { Triggers } from './triggers';

export interface FrameMatch<Meaning> {
  readonly meaning: Meaning;
  /** Word positions, end exclusive. */
  readonly from: number;
  readonly to: number;
}

interface IndexedFrame<Meaning> {
  readonly sequence: Sequence;
  readonly meaning: Meaning;
  /** The words that it can begin with, worked out when it is first tried. */
  first: BitSet | undefined;
}

/** Finds all frames in a text. A frame is tried only if the text has the words it needs, so most texts try very few. */
export class FrameIndex<Meaning> {
  private readonly frames: readonly IndexedFrame<Meaning>[];
  private readonly triggers: Triggers;

  constructor(
    patterns: readonly { readonly pattern: Element; readonly meaning: Meaning }[],
    private readonly matcher: Matcher,
    anchors: Anchors,
  ) {
    this.frames = patterns.flatMap(({ pattern, meaning }) =>
      alternativesOf(pattern).map((sequence) => ({ sequence, meaning, first: undefined })),
    );
    this.triggers = new Triggers(this.frames.map(({ sequence }) => anchors.waysOf(sequence)));
  }

  /** In order of where they begin, then of how they were listed. */
  find(text: Terms): FrameMatch<Meaning>[] {
    const { terms } = text;
    const matches: (FrameMatch<Meaning> & { readonly order: number })[] = [];
    for (const order of this.triggers.framesFor(terms)) {
      const frame = this.frames[order]!;
      const first = (frame.first ??= beginningOf([frame.sequence]).terms);
      for (let from = 0; from < terms.length; from++) {
        const to = hasBit(first, terms[from]!) ? this.matcher.match(frame.sequence, text, from) : NO_MATCH;
        if (to !== NO_MATCH) matches.push({ meaning: frame.meaning, from, to, order });
      }
    }
    return matches.length > 1 ? matches.sort((a, b) => a.from - b.from || a.order - b.order) : matches;
  }
}
