import { alternativesOf, Element, type Sequence, Step } from './element';

/** Words of which a match must hold at least one, and how often they are likely to turn up. */
export interface Anchor {
  readonly words: Element;
  readonly cost: number;
}

export const MOST_ANCHORS = 4;

function isRequired({ step }: Element): boolean {
  return step <= Step.Choice;
}

/** Works out what a text must contain for a pattern to have any chance of matching. */
export class Anchors {
  private readonly known = new Map<Element, Anchor>();
  private readonly costs: ReadonlyMap<number, number>;

  /** Takes the commonest terms, commonest first. */
  constructor(commonTerms: readonly number[]) {
    this.costs = new Map(commonTerms.map((term, rank) => [term, 4000 / (rank + 4)]));
  }

  /**
   * The ways that a sequence could match, each as its rarest anchors. Splitting its widest choice makes them far more
   * telling: "put" alone says little, but "put" with "coffin" says a lot.
   */
  waysOf(sequence: Sequence): Anchor[][] {
    const widest = sequence
      .filter(isRequired)
      .reduce((best, element) => (this.breadthOf(element) > this.breadthOf(best) ? element : best));
    const others = sequence.filter((element) => element !== widest);
    const ways = alternativesOf(widest).map((phrase) =>
      this.anchorsOf([...phrase, ...others]).slice(0, MOST_ANCHORS),
    );
    if (ways.some((way) => way.length === 0)) throw new Error('A frame must require at least one word.');
    return ways;
  }

  private breadthOf(element: Element): number {
    if (this.anchorsOf([element]).length === 0) return 0;
    return element.phrases.reduce((sum, phrase) => sum + phrase.length, 0);
  }

  /** Rarest first. */
  private anchorsOf(sequence: Sequence): Anchor[] {
    return sequence
      .filter(isRequired)
      .map((element) => this.known.get(element) ?? this.anchorOfChoice(element))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost);
  }

  private anchorOfChoice(choice: Element): Anchor {
    const parts = choice.phrases.map((phrase) => this.anchorsOf(phrase)[0]);
    const terms = choice.terms.concat(...parts.map((part) => part?.words.terms ?? []));
    const words = parts.length === 0 ? choice : new Element(Step.Choice, [...new Set(terms)]);
    const cost = words.terms.reduce((sum, term) => sum + (this.costs.get(term) ?? 1), 0);
    const anchor = { words, cost: parts.includes(undefined) ? Infinity : cost };
    this.known.set(choice, anchor);
    return anchor;
  }
}
