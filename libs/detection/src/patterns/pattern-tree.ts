/** The most elements that a `*` stands for. With this and the longest pattern bounded, time is linear. */
export const WIDEST_GAP = 4;
export const LONGEST_PATTERN = 4;
/** Words are numbered below this. */
export const MOST_WORDS = 1 << 15;

export const ROOT = -1;

/** A pattern's last word, and in the lowest bit whether a gap comes before it. */
export function stepOf(word: number, followsGap: boolean): number {
  return word * 2 + Number(followsGap);
}

/** Meets a pattern in a sentence. `places` is reused: copy it to keep it. */
export type Visitor = (pattern: number, places: readonly number[]) => void;

/** Patterns indexed by their prefixes, so that a sentence meets only the ones that it could hold. */
export class PatternTree {
  readonly parents: number[] = [];
  readonly steps: number[] = [];
  /** By parent, the root's first. */
  private readonly children: (Map<number, number> | undefined)[] = [];

  /** A parent must be added before its children. */
  add(parent: number, step: number): number {
    (this.children[parent + 1] ??= new Map()).set(step, this.parents.length);
    this.steps.push(step);
    return this.parents.push(parent) - 1;
  }

  /** `sentence` holds word numbers, negative for an unknown word. */
  walk(sentence: readonly number[], visit: Visitor): void {
    const places: number[] = [];
    const extend = (parent: number, first: number, last: number): void => {
      const children = this.children[parent + 1];
      for (let place = first; children && place <= last && place < sentence.length; place++) {
        const pattern = children.get(stepOf(sentence[place]!, parent !== ROOT && place > first));
        if (pattern === undefined) continue;
        places.push(place);
        visit(pattern, places);
        extend(pattern, place + 1, place + 1 + WIDEST_GAP);
        places.pop();
      }
    };
    extend(ROOT, 0, Infinity);
  }
}
