import { fullFormOf } from '../lexicon/short-forms';
import { type Dictionary, NAME } from './dictionary';
import type { Disguises } from './disguises';
import { SpellingCache } from './spelling-cache';
import type { Word } from './word';

export interface Spelling {
  readonly word: Word;
  /** The rest of a contraction, or of words run together. */
  readonly more: readonly Word[] | undefined;
  /** The letters that would carry it on into a hurtful word typed in pieces, as in `id iot`. */
  readonly lettersAfter: number;
  readonly mayStartLink: boolean;
}

const MOST_REMEMBERED = 30_000;
const LONGEST_WORD = 40;
/** A capitalised word shorter than this is more likely a name than words run together. */
const LONGEST_NAME = 11;

/** Turns one token into plain words, and remembers the answer. */
export class Speller {
  readonly spellings = new SpellingCache((text, isCapitalised) => this.learn(text, isCapitalised));
  private readonly words = new Map<string, Word>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly disguises: Disguises,
  ) {}

  private learn(text: string, isCapitalised: boolean): Spelling {
    const [word, ...more] = this.plainWords(text, isCapitalised).map((plain) => this.word(plain));
    return {
      word: word!,
      more: more.length > 0 ? more : undefined,
      lettersAfter: this.disguises.lettersAfter(text),
      mayStartLink: text === 'www',
    };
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
    const pieces = bare.split(/[@$*!|+#%€£¡]+|\d+$/).filter((piece) => piece !== '');
    if (pieces.length > 1 && pieces.every((piece) => piece.length > 2 && this.dictionary.knows(piece))) {
      return pieces.flatMap((piece) => this.plainWords(piece, false));
    }
    const guessed = this.disguises.guess(bare);
    const parts = guessed ? [guessed] : this.disguises.separate(bare);
    if (parts) return parts.flatMap((part) => fullFormOf(part) ?? [part]);

    if (pieces.length === 0 || pieces[0] === bare) return [bare.slice(0, LONGEST_WORD)];
    return pieces.flatMap((piece) => this.plainWords(piece, false));
  }
}
