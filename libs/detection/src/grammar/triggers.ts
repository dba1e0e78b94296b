import { type Anchor, MOST_ANCHORS } from './anchors';
import { type BitSet, bitSet, hasBit, setBit } from './bit-set';
import { type Element, MOST_TERMS } from './element';

/** The ways that one frame could match, each as its anchors, rarest first. */
export type Ways = readonly (readonly Anchor[])[];

/** A trigger is a frame's number, then its other anchors: a term, or minus one more than a word class's number. */
const TRIGGER_LENGTH = MOST_ANCHORS;
const NO_NEED = 0;

/** Says which frames have all the words they need in a text. It is all flat arrays, as it runs on every word. */
export class Triggers {
  /** The triggers whose rarest anchor holds a term lie from `starts[term]` up to `starts[term + 1]`. */
  private readonly starts = new Int32Array(MOST_TERMS + 1);
  private readonly triggers: Int16Array;
  /** By term, a row with a bit for each word class that holds it. */
  private readonly classRows: Int32Array;
  private readonly classesSeen: BitSet;
  private readonly termsSeen = bitSet(MOST_TERMS);
  private readonly distinct = new Int32Array(MOST_TERMS);

  constructor(frames: readonly Ways[]) {
    const classes = new Map<Element, number>();
    const needOf = (anchor: Anchor | undefined): number => {
      if (!anchor) return NO_NEED;
      if (anchor.words.terms.length === 1) return anchor.words.terms[0]!;
      if (!classes.has(anchor.words)) classes.set(anchor.words, classes.size);
      return -1 - classes.get(anchor.words)!;
    };
    const byTerm = Array.from({ length: MOST_TERMS }, (): number[] => []);
    frames.forEach((ways, frame) => {
      for (const way of ways) {
        const trigger = Array.from({ length: TRIGGER_LENGTH }, (_, at) =>
          at === 0 ? frame : needOf(way[at]),
        );
        for (const term of way[0]!.words.terms) byTerm[term]!.push(...trigger);
      }
    });
    byTerm.forEach((triggers, term) => (this.starts[term + 1] = this.starts[term]! + triggers.length));
    this.triggers = new Int16Array(this.starts[MOST_TERMS]!);
    byTerm.forEach((triggers, term) => this.triggers.set(triggers, this.starts[term]));

    this.classesSeen = bitSet(classes.size);
    this.classRows = new Int32Array(MOST_TERMS * this.classesSeen.length);
    for (const [{ terms }, number] of classes) {
      for (const term of terms) setBit(this.classRows, term * this.classesSeen.length * 32 + number);
    }
  }

  framesFor(terms: readonly number[]): number[] {
    const { starts, triggers, classRows, classesSeen, termsSeen, distinct } = this;
    const width = classesSeen.length;
    let count = 0;
    for (let at = 0; at < terms.length; at++) {
      const term = terms[at]!;
      if (term === 0 || hasBit(termsSeen, term)) continue;
      setBit(termsSeen, term);
      distinct[count++] = term;
      for (let column = 0; column < width; column++)
        classesSeen[column]! |= classRows[term * width + column]!;
    }
    const frames: number[] = [];
    for (let at = 0; at < count; at++) {
      for (
        let trigger = starts[distinct[at]!]!;
        trigger < starts[distinct[at]! + 1]!;
        trigger += TRIGGER_LENGTH
      ) {
        let met = 1;
        while (met < TRIGGER_LENGTH && this.isMet(triggers[trigger + met]!)) met++;
        if (met === TRIGGER_LENGTH && !frames.includes(triggers[trigger]!)) frames.push(triggers[trigger]!);
      }
    }
    for (let at = 0; at < count; at++) termsSeen[distinct[at]! >> 5] = 0;
    for (let column = 0; column < width; column++) classesSeen[column] = 0;
    return frames;
  }

  private isMet(need: number): boolean {
    return need < 0 ? hasBit(this.classesSeen, -1 - need) : need === NO_NEED || hasBit(this.termsSeen, need);
  }
}
