import { fullFormOf } from '../lexicon/short-forms';
import type { Dictionary } from './dictionary';
import { UNKNOWN_RANK } from './word';

const STAND_INS: Readonly<Record<string, readonly string[]>> = {
  '0': ['o'], '1': ['i', 'l'], '3': ['e'], '4': ['a'], '5': ['s'], '6': ['g', 'b'], '7': ['t'], '8': ['b', 'a'], '9': ['g'],
  '@': ['a', 'o', 'u'], $: ['s'], '!': ['i', 'l'], '|': ['l', 'i'], '+': ['t'], '¡': ['i'], '€': ['e'], '£': ['e', 'l'],
}; // prettier-ignore
/** A stretch of undoubled letters, or else a run of one sign. */
const RUNS = /((?:([a-z])(?!\2))+)|(.)\3*/gsu;
const MASKS = /[*#%]/;
const MOST_SPELLINGS = 48;
const LONGEST_WORD = 16;
const LONGEST_DISGUISE = 80;
/** Run-together and spaced-out text is split only into words at least this common. */
const COMMON_RANK = 3000;
const EVERYDAY_RANK = 2500;
const SHORT_WORDS = new Set(
  'a i u r am an as at be by do go he if in is it me my no of on or so to up ur us we im'.split(' '),
);

/** Every way to read the stand-ins as letters and the stretched letters as one or two. */
function plainSpellings(text: string): string[] {
  let spellings = [''];
  for (const [run, plain] of text.matchAll(RUNS)) {
    if (plain) {
      spellings = spellings.map((start) => start + plain);
      continue;
    }
    const sign = Array.from(run)[0]!;
    const letters = STAND_INS[sign] ?? [sign];
    const options = run === sign ? letters : letters.flatMap((letter) => [letter + letter, letter]);
    // When there are too many, the least stretched are the likeliest.
    spellings = spellings.flatMap((start) => options.map((option) => start + option));
    if (spellings.length > MOST_SPELLINGS) {
      spellings = spellings.sort((a, b) => a.length - b.length).slice(0, MOST_SPELLINGS);
    }
  }
  return spellings;
}

/** Spellings that look or sound alike share a skeleton: `ldiot`, `phuck`, `sl00t`. */
function skeletonOf(text: string): string {
  return text
    .replaceAll('ph', 'f')
    .replaceAll('vv', 'w')
    .replace(/ck|[cq]/g, 'k')
    .replace(/[ly]/g, 'i')
    .replaceAll('z', 's')
    .replaceAll('v', 'u');
}

/** A word with its vowels left out, or two of its inner letters swapped. */
function slipsOf(word: string): string[] {
  if (word.length < 5) return [];
  const slips = [word.charAt(0) + word.slice(1).replace(/[aeiou]/g, '')].filter((slip) => slip.length >= 4);
  for (let at = 1; at < word.length - 1; at++) {
    slips.push(word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2));
    if ('aeiou'.includes(word.charAt(at))) {
      slips.push(word.slice(0, at) + word.slice(at + 1), `${word.slice(0, at)}x${word.slice(at + 1)}`);
    }
  }
  return slips;
}

/** The bit of an ASCII letter in a set of letters, or 0. */
export function letterBit(code: number): number {
  const place = (code | 32) - 97;
  return place >= 0 && place < 26 ? 1 << place : 0;
}

export interface Piece {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** Finds the plain words behind a spelling that the dictionary does not know. */
export class Disguises {
  private readonly hurtful: ReadonlySet<string>;
  private readonly nextLetters = new Map<string, number>();
  private readonly bySkeleton = new Map<string, string>();
  private readonly bySlip = new Map<string, string>();

  constructor(private readonly dictionary: Dictionary) {
    const byRank = dictionary.hurtfulWords().sort((a, b) => dictionary.rankOf(a) - dictionary.rankOf(b));
    this.hurtful = new Set([...byRank, 'kys']);
    for (const word of [...this.hurtful].reverse()) {
      if (word.length >= 4) this.bySkeleton.set(skeletonOf(word), word);
      for (const slip of slipsOf(word)) this.bySlip.set(slip, word);
      for (let end = 1; end < word.length; end++) {
        const start = word.slice(0, end);
        this.nextLetters.set(start, this.lettersAfter(start) | letterBit(word.charCodeAt(end)));
      }
    }
  }

  isHurtful(text: string): boolean {
    return this.hurtful.has(text);
  }

  /** The letters that can follow this start of a hurtful word. */
  lettersAfter(start: string): number {
    return this.nextLetters.get(start) ?? 0;
  }

  isEveryday(text: string): boolean {
    return text.length === 1 ? 'aiu'.includes(text) : this.dictionary.rankOf(text) < EVERYDAY_RANK;
  }

  /** Leetspeak, stretching and masking. */
  respell(text: string): string | undefined {
    if (text.length > LONGEST_DISGUISE) return undefined;
    if (MASKS.test(text)) return this.unmask(text);
    let best: string | undefined;
    let bestCost = Infinity;
    for (const spelling of plainSpellings(text)) {
      const cost = this.costOf(spelling);
      if (cost < bestCost) [best, bestCost] = [spelling, cost];
    }
    return best;
  }

  /** Looser guesses, which would turn some people's names into insults. */
  guess(text: string): string | undefined {
    if (text.length > LONGEST_WORD) return undefined;
    for (const spelling of plainSpellings(text)) {
      const found = this.bySkeleton.get(skeletonOf(spelling)) ?? this.bySlip.get(spelling);
      if (found) return found;
    }
    return undefined;
  }

  /** Words run together, as in `killyourself`, if common words account for every letter. */
  separate(text: string): string[] | undefined {
    if (text.length < 5 || text.length > LONGEST_DISGUISE) return undefined;
    const pieces = this.split(Array.from(text), Infinity)?.map((piece) => piece.text);
    const isTelling = pieces?.some(
      (piece) => piece === 'you' || (piece.length > 3 && this.hurtful.has(piece)) || piece === 'die',
    );
    return isTelling ? pieces : undefined;
  }

  /** The cheapest reading of some letters as words, where a letter left over costs `strayCost`. */
  split(letters: readonly string[], strayCost: number): Piece[] | undefined {
    const readings = [0, -1].map((choice) =>
      letters.map((letter) => STAND_INS[letter]?.at(choice) ?? letter),
    );
    const costs = [0];
    const lastPieces: Piece[] = [];
    for (let to = 1; to <= letters.length; to++) {
      costs[to] = costs[to - 1]! + strayCost;
      lastPieces[to] = { text: letters[to - 1]!, from: to - 1, to };
      for (const reading of readings) {
        let text = '';
        for (let from = to - 1; from >= Math.max(0, to - LONGEST_WORD); from--) {
          text = reading[from]! + text;
          const cost = costs[from]! + this.pieceCost(text);
          if (cost < costs[to]!) [costs[to], lastPieces[to]] = [cost, { text, from, to }];
        }
      }
    }
    if (costs[letters.length] === Infinity) return undefined;
    const pieces: Piece[] = [];
    for (let to = letters.length; to > 0; to = lastPieces[to]!.from) pieces.push(lastPieces[to]!);
    return pieces.reverse();
  }

  private pieceCost(text: string): number {
    if (text.length <= 2) return SHORT_WORDS.has(text) ? 1.1 : Infinity;
    if (this.hurtful.has(text)) return 0.9;
    if (this.dictionary.isTerm(text) || fullFormOf(text)) return 1;
    return this.dictionary.rankOf(text) < COMMON_RANK ? 1.2 : Infinity;
  }

  /** The commonest spelling wins, and a hurtful one counts as fairly common: people disguise those. */
  private costOf(spelling: string): number {
    const rank = this.dictionary.rankOf(spelling);
    if (this.hurtful.has(spelling)) return Math.min(rank, COMMON_RANK) / 4;
    if (fullFormOf(spelling)) return Math.min(rank, COMMON_RANK);
    return rank < UNKNOWN_RANK || this.dictionary.isTerm(spelling) ? rank : Infinity;
  }

  private unmask(text: string): string | undefined {
    const signs = Array.from(text);
    const fits = (word: string): boolean =>
      word.length === signs.length &&
      signs.every(
        (sign, at) => MASKS.test(sign) || sign === word[at] || STAND_INS[sign]?.includes(word.charAt(at)),
      );
    for (const word of this.hurtful) if (fits(word)) return word;
    const bare = text.replace(/[*#%]/g, '');
    return this.hurtful.has(bare) ? bare : undefined;
  }
}
