import { fullFormOf } from '../lexicon/short-forms';
import { type Dictionary, NAME } from './dictionary';
import type { Disguises } from './disguises';
import type { Word } from './word';

export interface Spelling {
  readonly words: readonly Word[];
  /** It could be the first part of a hurtful word typed in pieces, as in `id iot`. */
  readonly mayContinue: boolean;
}

const MOST_REMEMBERED = 30_000;
const LONGEST_REMEMBERED = 40;
/** A capitalised word shorter than this is more likely a name than words run together. */
const LONGEST_NAME = 11;

/** Turns one token into plain words, and remembers the answer. */
export class Speller {
  private readonly lowerCase = new Map<string, Spelling>();
  private readonly capitalised = new Map<string, Spelling>();
  private readonly words = new Map<string, Word>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly disguises: Disguises,
  ) {}

  spell(text: string, isCapitalised: boolean): Spelling {
    const remembered = isCapitalised ? this.capitalised : this.lowerCase;
    let spelling = remembered.get(text);
    if (spelling) return spelling;
    // A slice of a long text would keep all of that text in memory, so what is remembered is a copy.
    const copy = Array.from(text).join('');
    spelling = {
      words: this.plainWords(copy, isCapitalised).map((plain) => this.word(plain)),
      mayContinue: this.disguises.startsHurtfulWord(copy),
    };
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    if (copy.length <= LONGEST_REMEMBERED) remembered.set(copy, spelling);
    return spelling;
  }

  word(text: string): Word {
    let word = this.words.get(text);
    if (!word) {
      if (this.words.size >= MOST_REMEMBERED) this.words.clear();
      this.words.set(text, (word = this.dictionary.word(text)));
    }
    return word;
  }

  private plainWords(text: string, isCapitalised: boolean): readonly string[] {
    const full = fullFormOf(text);
    if (full) return full;
    if (this.dictionary.isName(text)) return [NAME];
    if (this.dictionary.knows(text)) return [text];
    if (/^(?:a?(?:ha+h?){2,}h?|(?:he){2,}h?)$/.test(text)) return ['haha'];
    if (text.endsWith("'s"))
      return [...this.plainWords(text.slice(0, -2).replaceAll("'", ''), isCapitalised), 's'];

    const bare = text.replaceAll("'", '');
    const mayBeName =
      isCapitalised &&
      /^[a-z]+$/.test(bare) &&
      bare.length <= LONGEST_NAME &&
      !/(.)\1\1|^(?:you|ur|kill)/.test(bare);
    const plain = this.disguises.respell(bare);
    if (plain && !(mayBeName && bare.length < 6 && this.disguises.isHurtful(plain)))
      return fullFormOf(plain) ?? [plain];
    // A capital I passes for an l.
    const misread = bare.startsWith('i') && this.disguises.isHurtful(`l${bare.slice(1)}`);
    if (mayBeName && !misread) return [NAME];
    const guessed = this.disguises.guess(bare);
    const parts = guessed ? [guessed] : this.disguises.separate(bare);
    if (parts) return parts.flatMap((part) => fullFormOf(part) ?? [part]);

    const pieces = bare.split(/[@$*!|+#%€£]+|\d+$/).filter((piece) => piece !== '');
    if (pieces.length === 0 || pieces[0] === bare) return [bare.slice(0, LONGEST_REMEMBERED)];
    return pieces.flatMap((piece) => this.spell(piece, false).words.map((word) => word.text));
  }
}
