/**
 * The notation that word classes and frames are written in.
 *
 * | Written | Matches |
 * | --- | --- |
 * | `word`, `CLASS`, `_` | that word, that class, any word |
 * | `[a b CLASS]` | one of these |
 * | `(a b \| c)` | one of these sequences |
 * | `x?`, `x*` | x at most once; at most four times |
 * | `~3`, `~~3` | up to three words, none a negation: within the sentence; across sentences |
 * | `,` | nothing, but punctuation may stand here |
 * | `^`, `$` | the start, the end of a clause |
 * | `!x`, `=x`, `-x` | nothing, if x does not follow; if x follows; if the word before is not x |
 *
 * Every repetition is bounded, so matching takes linear time.
 */
export type Element =
  | Choice
  | { readonly type: 'repeat'; readonly body: Sequence; readonly most: number }
  | { readonly type: 'gap'; readonly most: number; readonly crossesSentences: boolean }
  | { readonly type: 'ahead'; readonly body: Sequence; readonly wanted: boolean }
  | { readonly type: 'notAfter'; readonly terms: ReadonlySet<number> }
  | { readonly type: 'any' | 'pause' | 'start' | 'end' };

export interface Choice {
  readonly type: 'choice';
  /** The alternatives that are one word long. */
  readonly terms: ReadonlySet<number>;
  readonly phrases: readonly Sequence[];
}

export type Sequence = readonly Element[];

const SYMBOLS = /~~?\d+|[A-Za-z0-9_]+|\S/gu;
const SIMPLE = { _: 'any', ',': 'pause', '^': 'start', $: 'end' } as const;
const MOST_REPEATS = 4;

function choiceOf(alternatives: readonly Sequence[]): Choice {
  const [only] = alternatives;
  if (alternatives.length === 1 && only?.length === 1 && only[0]?.type === 'choice') return only[0];
  const terms = new Set<number>();
  const phrases: Sequence[] = [];
  for (const alternative of alternatives) {
    const [element] = alternative;
    if (alternative.length === 1 && element?.type === 'choice') {
      for (const term of element.terms) terms.add(term);
      phrases.push(...element.phrases);
    } else phrases.push(alternative);
  }
  return { type: 'choice', terms, phrases };
}

/** Parses patterns against named word classes, and numbers every word they use. Term 0 is any other word. */
export class Notation {
  readonly terms = new Map<string, number>();
  private readonly parsed = new Map<string, Choice>();

  constructor(private readonly classes: Readonly<Record<string, string>>) {}

  parse(pattern: string): Choice {
    const symbols = (pattern.match(SYMBOLS) ?? []).reverse();
    const choice = this.alternatives(symbols);
    if (symbols.length > 0) throw new Error(`Unbalanced brackets in the pattern: ${pattern}`);
    return choice;
  }

  private alternatives(symbols: string[]): Choice {
    const alternatives: Element[][] = [[]];
    while (symbols.length > 0 && symbols.at(-1) !== ')') {
      if (symbols.at(-1) === '|') {
        symbols.pop();
        alternatives.push([]);
      } else alternatives.at(-1)!.push(this.repeated(symbols));
    }
    return choiceOf(alternatives);
  }

  private repeated(symbols: string[]): Element {
    const element = this.element(symbols);
    const suffix = symbols.at(-1);
    if (suffix !== '?' && suffix !== '*') return element;
    symbols.pop();
    return { type: 'repeat', body: [element], most: suffix === '?' ? 1 : MOST_REPEATS };
  }

  private element(symbols: string[]): Element {
    const symbol = symbols.pop();
    if (symbol === undefined) throw new Error('A pattern ends inside a bracket.');
    if (Object.hasOwn(SIMPLE, symbol)) return { type: SIMPLE[symbol as keyof typeof SIMPLE] };
    if (symbol.startsWith('~')) {
      return { type: 'gap', most: Number(symbol.replaceAll('~', '')), crossesSentences: symbol[1] === '~' };
    }
    if (symbol === '!' || symbol === '=') {
      return { type: 'ahead', body: [this.element(symbols)], wanted: symbol === '=' };
    }
    if (symbol === '-') return { type: 'notAfter', terms: choiceOf([[this.element(symbols)]]).terms };
    if (symbol === '(') {
      const choice = this.alternatives(symbols);
      if (symbols.pop() !== ')') throw new Error('A pattern ends inside a bracket.');
      return choice;
    }
    if (symbol === '[') {
      const items: Sequence[] = [];
      while (symbols.at(-1) !== ']') items.push([this.element(symbols)]);
      symbols.pop();
      return choiceOf(items);
    }
    return this.named(symbol);
  }

  private named(symbol: string): Choice {
    let choice = this.parsed.get(symbol);
    if (choice) return choice;
    if (/^[A-Z]/.test(symbol)) {
      const definition = this.classes[symbol];
      if (definition === undefined) throw new Error(`There is no word class named ${symbol}.`);
      choice = this.parse(definition);
    } else {
      this.terms.set(symbol, this.terms.size + 1);
      choice = { type: 'choice', terms: new Set([this.terms.size]), phrases: [] };
    }
    this.parsed.set(symbol, choice);
    return choice;
  }
}
