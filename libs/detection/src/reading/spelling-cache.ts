const SLOT_BITS = 16;
const MOST_ENTRIES = 2 ** (SLOT_BITS - 1);
const LETTERS_A_HALF = 6;
const CAPITALISED = 1 << (5 * LETTERS_A_HALF);
const LONGEST_REMEMBERED = 40;

/**
 * A bounded cache by spelling. Looking words up is most of the cost of reading, so a word of up to twelve plain
 * letters is packed into two integers, five bits a letter, and found with no string hashed or compared.
 */
export class SpellingCache<Value> {
  /** By slot: the two halves of a key, and the place of its value. */
  private readonly slots = new Int32Array(3 << SLOT_BITS);
  private values: Value[] = [];
  private readonly others = new Map<string, Value>();

  constructor(private readonly compute: (text: string, isCapitalised: boolean) => Value) {}

  get(text: string, isCapitalised: boolean): Value {
    if (text.length > 2 * LETTERS_A_HALF || text === '') return this.getOther(text, isCapitalised);
    let first = 0;
    let second = 0;
    for (let at = 0; at < text.length; at++) {
      const letter = text.charCodeAt(at) - 96;
      if (letter < 1 || letter > 26) return this.getOther(text, isCapitalised);
      if (at < LETTERS_A_HALF) first = (first << 5) | letter;
      else second = (second << 5) | letter;
    }
    if (isCapitalised) first |= CAPITALISED;
    const slot = this.slotOf(first, second);
    return this.slots[slot] === 0
      ? this.add(first, second, this.compute(text, isCapitalised))
      : this.values[this.slots[slot + 2]!]!;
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

  private getOther(text: string, isCapitalised: boolean): Value {
    const key = isCapitalised ? ` ${text}` : text;
    let value = this.others.get(key);
    if (value !== undefined) return value;
    // A slice of a long text would keep all of that text in memory, so only copies are kept.
    const copy = Array.from(text).join('');
    value = this.compute(copy, isCapitalised);
    if (this.others.size >= MOST_ENTRIES / 4) this.others.clear();
    if (copy.length <= LONGEST_REMEMBERED) this.others.set(isCapitalised ? ` ${copy}` : copy, value);
    return value;
  }
}
