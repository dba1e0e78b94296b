const SLOT_BITS = 16;
const MOST_ENTRIES = 2 ** (SLOT_BITS - 1);
const LETTERS_A_HALF = 6;
const CAPITALISED = 1 << (5 * LETTERS_A_HALF);
const APOSTROPHE = 27;
const LONGEST_REMEMBERED = 40;

/** By character code: 1 for a space or mark that surely ends a word. */
const ENDS_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(' ,.?\n\r)"'.includes(String.fromCharCode(code))),
);

/** "Sam", and not "SAM". */
export function isCapitalised(text: string, start: number, end: number): boolean {
  const first = text.charCodeAt(start);
  return first >= 65 && first <= 90 && text.charCodeAt(end - 1) >= 97;
}

/**
 * A bounded cache by spelling. Nearly every word is a few plain letters, and such a word is looked up straight from
 * the text, packed five bits a letter into two integers, with no string made, hashed or compared.
 */
export class SpellingCache<Value> {
  /** Where the word that `plainAt` last found ends. */
  end = 0;
  /** By slot: the two halves of a key, and the place of its value. */
  private readonly slots = new Int32Array(3 << SLOT_BITS);
  private values: Value[] = [];
  private readonly others = new Map<string, Value>();

  constructor(private readonly compute: (text: string, isCapitalised: boolean) => Value) {}

  /** The value of the word at `start`, if it is at most twelve ASCII letters and plainly ends there. */
  plainAt(text: string, start: number): Value | undefined {
    let first = 0;
    let second = 0;
    let letter = 0;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      const lower = (code | 32) - 96;
      if (lower >= 1 && lower <= 26) letter = lower;
      else if (code === 39 && end > start) letter = APOSTROPHE;
      else if (code < 128 && ENDS_WORD[code] === 1) break;
      else return undefined;
      if (end - start < LETTERS_A_HALF) first = (first << 5) | letter;
      else if (end - start < 2 * LETTERS_A_HALF) second = (second << 5) | letter;
      else return undefined;
    }
    if (end === start || letter === APOSTROPHE) return undefined;
    this.end = end;
    const hasCapital = isCapitalised(text, start, end);
    if (hasCapital) first |= CAPITALISED;
    const slot = this.slotOf(first, second);
    if (this.slots[slot] !== 0) return this.values[this.slots[slot + 2]!];
    return this.add(first, second, this.compute(text.slice(start, end).toLowerCase(), hasCapital));
  }

  get(text: string, hasCapital: boolean): Value {
    let value = this.others.get(hasCapital ? ` ${text}` : text);
    if (value !== undefined) return value;
    // A slice of a long text would keep all of that text in memory, so only copies are kept.
    const copy = Array.from(text).join('');
    value = this.compute(copy, hasCapital);
    if (this.others.size >= MOST_ENTRIES / 2) this.others.clear();
    if (copy.length <= LONGEST_REMEMBERED) this.others.set(hasCapital ? ` ${copy}` : copy, value);
    return value;
  }

  /** The slot that holds the key, or the empty one where it belongs. */
  private slotOf(first: number, second: number): number {
    const { slots } = this;
    let slot = 3 * (Math.imul(first ^ Math.imul(second, 0x85ebca6b), 0x9e3779b1) >>> (32 - SLOT_BITS));
    while (slots[slot] !== 0 && (slots[slot] !== first || slots[slot + 1] !== second))
      slot = (slot + 3) % slots.length;
    return slot;
  }

  private add(first: number, second: number, value: Value): Value {
    if (this.values.length >= MOST_ENTRIES) {
      this.slots.fill(0);
      this.values = [];
    }
    this.slots.set([first, second, this.values.push(value) - 1], this.slotOf(first, second));
    return value;
  }
}
