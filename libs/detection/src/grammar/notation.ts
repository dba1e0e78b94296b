import { Element, MOST_TERMS, type Sequence, Step } from './element';

const SYMBOLS = /~~?\d+|\w+|\S/gu;
const MOST_REPEATS = 4;
const SIGNS = new Map([
  ['_', new Element(Step.Any)],
  [',', new Element(Step.Pause)],
  ['^', new Element(Step.Start)],
  ['$', new Element(Step.End)],
]);

function choiceOf(alternatives: readonly Sequence[]): Element {
  const terms: number[] = [];
  const phrases: Sequence[] = [];
  for (const alternative of alternatives) {
    const only = alternative.length === 1 ? alternative[0]! : undefined;
    if (only && only.step <= Step.Choice) {
      if (alternatives.length === 1) return only;
      terms.push(...only.terms);
      phrases.push(...only.phrases);
    } else phrases.push(alternative);
  }
  return new Element(Step.Choice, terms, phrases);
}

/**
 * Parses the patterns that word classes and frames are written in, and numbers every word they use from 1.
 *
 * | Written | Matches |
 * | --- | --- |
 * | `word`, `CLASS`, `_` | that word, that class, any word |
 * | `[a b CLASS]` | one of these |
 * | `(a b \| c)` | one of these sequences |
 * | `x?`, `x*` | x at most once; at most four times |
 * | `~3`, `~~3` | up to three words: within the sentence and none a negation; any, across sentences |
 * | `,` | nothing, but punctuation may stand here |
 * | `^`, `$` | the start, the end of a clause |
 * | `!x`, `=x`, `-x` | nothing, if x does not follow; if x follows; if the word before is not x |
 *
 * Every repetition is bounded, so matching takes linear time.
 */
export class Notation {
  readonly terms = new Map<string, number>();
  private readonly parsed = new Map<string, Element>();

  constructor(private readonly classes: Readonly<Record<string, string>>) {}

  parse(pattern: string): Element {
    const symbols = (pattern.match(SYMBOLS) ?? []).reverse();
    const choice = this.alternatives(symbols);
    if (symbols.length > 0) throw new Error(`A bracket is closed that was not opened: ${pattern}`);
    return choice;
  }

  private alternatives(symbols: string[]): Element {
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
    return new Element(Step.Repeat, [], [[element]], suffix === '?' ? 1 : MOST_REPEATS);
  }

  private element(symbols: string[]): Element {
    const symbol = symbols.pop();
    switch (symbol) {
      case undefined:
        throw new Error('A pattern ends inside a bracket.');
      case '=':
      case '!':
        return new Element(symbol === '=' ? Step.Ahead : Step.NotAhead, [], [[this.element(symbols)]]);
      case '-':
        return new Element(Step.NotAfter, this.element(symbols).terms);
      case '(': {
        const choice = this.alternatives(symbols);
        if (symbols.pop() !== ')') throw new Error('A pattern ends inside a bracket.');
        return choice;
      }
      case '[': {
        const items: Sequence[] = [];
        while (symbols.at(-1) !== ']') items.push([this.element(symbols)]);
        symbols.pop();
        return choiceOf(items);
      }
      default:
        if (!symbol.startsWith('~')) return SIGNS.get(symbol) ?? this.named(symbol);
        return new Element(
          symbol[1] === '~' ? Step.LongGap : Step.Gap,
          [],
          [],
          Number(symbol.replaceAll('~', '')),
        );
    }
  }

  private named(symbol: string): Element {
    let element = this.parsed.get(symbol);
    if (!element)
      this.parsed.set(symbol, (element = /^[A-Z]/.test(symbol) ? this.wordClass(symbol) : this.word(symbol)));
    return element;
  }

  private wordClass(name: string): Element {
    const definition = this.classes[name];
    if (definition === undefined) throw new Error(`There is no word class named ${name}.`);
    return this.parse(definition);
  }

  private word(text: string): Element {
    if (!/^\w+$/.test(text)) throw new Error(`"${text}" is out of place in a pattern.`);
    const term = this.terms.size + 1;
    if (term >= MOST_TERMS) throw new Error(`The grammar names more than ${MOST_TERMS} words.`);
    this.terms.set(text, term);
    return new Element(Step.Word, [term]);
  }
}
