import { type Token, tokenize } from '@upstander/text';
import { english } from '../grammar/english';
import { COMPOUNDS, fullFormOf } from '../lexicon/short-forms';
import { Break, breakOf } from './breaks';
import { Dictionary, IDENTITY, MENTION, NUMBER, type Vocabulary } from './dictionary';
import { Disguises } from './disguises';
import { Speller, type Spelling } from './speller';
import { Opens, type Reading, type Word } from './word';

const FEWEST_SPACED_LETTERS = 3;
const STRAY_LETTER_COST = 2;
const MOST_PIECES = 4;
const PAUSES = Break.Clause | Break.Sentence;

type Spellings = readonly (Spelling | undefined)[];

function isLetter(token: Token | undefined): boolean {
  return (
    token?.text.length === 1 && (token.kind === 'mark' ? '@$!|'.includes(token.text) : token.text <= 'z')
  );
}

function isSpelt(token: Token | undefined): boolean {
  return token?.kind === 'word' || token?.kind === 'number';
}

/** "You. Are. A. Loser." is one sentence: three pauses in a row are only emphasis. */
function dropEmphaticPauses(breaks: number[]): void {
  let run = 0;
  for (let at = 0; at <= breaks.length; at++) {
    if (at < breaks.length && (breaks[at]! & PAUSES) !== 0) run++;
    else {
      for (let inner = at - run + 1; run > 3 && inner < at - 1; inner++) {
        breaks[inner] = (breaks[inner]! & ~PAUSES) | Break.Soft;
      }
      run = 0;
    }
  }
}

/** Reads a text as plain words: contractions spelt out, disguises undone, names and identities made alike. */
export class Reader {
  private readonly disguises: Disguises;
  private readonly speller: Speller;
  private readonly people = english().termsOf('[PERSON RELATIVE IDENTITY]');
  private readonly copulas = english().termsOf('[am are being]');

  constructor(vocabulary: Vocabulary) {
    const dictionary = new Dictionary(vocabulary);
    this.disguises = new Disguises(dictionary);
    this.speller = new Speller(dictionary, this.disguises);
  }

  read(text: string): Reading {
    const reading: Reading = { words: [], terms: [], breaks: [Break.Sentence], starts: [], ends: [] };
    const tokens = tokenize(text);
    const spellings = tokens.map((token) => (token.kind === 'word' ? this.spell(token, text) : undefined));
    for (let at = 0; at < tokens.length;) {
      at = this.readSpacedLetters(reading, tokens, at) ?? this.readToken(reading, tokens, spellings, at);
    }
    reading.breaks[reading.words.length]! |= Break.Sentence;
    dropEmphaticPauses(reading.breaks);
    this.markIdentities(reading);
    return reading;
  }

  private spell(token: Token, text: string): Spelling {
    const first = text.charCodeAt(token.start);
    return this.speller.spell(token.text, first >= 65 && first <= 90 && text.charCodeAt(token.end - 1) >= 97);
  }

  /** Returns the position of the next unread token. */
  private readToken(reading: Reading, tokens: readonly Token[], spellings: Spellings, at: number): number {
    const token = tokens[at]!;
    const spelling = spellings[at];
    if (spelling) {
      const isSuspect =
        spelling.mayContinue &&
        !(spelling.isEveryday && (spellings[at + 1] ?? spellings[at + 2])?.isEveryday !== false);
      const next = isSuspect ? this.readPieces(reading, tokens, at) : undefined;
      if (next !== undefined) return next;
      this.add(reading, spelling.word, token.start, token.end);
      for (const word of spelling.more) this.add(reading, word, token.start, token.end);
    } else if (token.kind === 'mention') {
      const plain = this.disguises.respell(token.text);
      const word = this.speller.word(plain && this.disguises.isHurtful(plain) ? plain : MENTION);
      this.add(reading, word, token.start, token.end);
    } else {
      const isPunctuation = token.kind === 'mark' && token.text !== '&';
      const meaning = isPunctuation
        ? undefined
        : (fullFormOf(token.text) ?? (token.kind === 'number' ? [NUMBER] : undefined));
      if (meaning) this.addAll(reading, meaning, token.start, token.end);
      else reading.breaks[reading.words.length]! |= this.breakAt(tokens, at);
    }
    return at + 1;
  }

  private breakAt(tokens: readonly Token[], at: number): number {
    const token = tokens[at]!;
    const before = tokens[at - 1];
    const after = tokens[at + 1];
    const follows = before?.end === token.start;
    if (follows && token.text === ')' && ':;='.includes(before.text)) return Break.Warmth;
    const isInside = follows && after?.start === token.end && isSpelt(before) && isSpelt(after);
    if (isInside && '-_'.includes(token.text)) return 0;
    return token.text === '-' ? Break.Clause : breakOf(token.text);
  }

  /** `l o s e r`, `k.y.s` */
  private readSpacedLetters(reading: Reading, tokens: readonly Token[], first: number): number | undefined {
    if (!isLetter(tokens[first]) || tokens[first]!.text === '!' || (tokens[first + 1]?.text.length ?? 3) > 2)
      return undefined;
    const letters = [tokens[first]!];
    let next = first + 1;
    for (;;) {
      const token = tokens[next];
      const isSeparator = !isLetter(token) && (token?.kind === 'mark' || token?.kind === 'emoji');
      const at = isSeparator ? next + 1 : next;
      if (!isLetter(tokens[at])) break;
      letters.push(tokens[at]!);
      next = at + 1;
    }
    if (letters.at(-1)!.text === '!') {
      letters.pop();
      next--;
    }
    if (letters.length < FEWEST_SPACED_LETTERS) return undefined;
    const isNumber = letters.every((letter) => letter.kind !== 'word');
    const texts = letters.map((letter) => letter.text);
    const pieces = isNumber
      ? [{ text: NUMBER, from: 0, to: texts.length }]
      : this.disguises.split(texts, STRAY_LETTER_COST)!;
    for (const { text, from, to } of pieces) {
      this.addAll(reading, fullFormOf(text) ?? [text], letters[from]!.start, letters[to - 1]!.end);
    }
    return next;
  }

  /** `id iot`, `stu-pid` */
  private readPieces(reading: Reading, tokens: readonly Token[], first: number): number | undefined {
    let joined = tokens[first]!.text;
    let found: { text: string; last: number } | undefined;
    let last = first;
    for (let pieces = 1; pieces < MOST_PIECES && this.disguises.startsHurtfulWord(joined); pieces++) {
      const sign = tokens[last + 1];
      last +=
        !isSpelt(sign) && sign?.start === tokens[last]!.end && sign.end === tokens[last + 2]?.start ? 2 : 1;
      if (!isSpelt(tokens[last])) break;
      joined += tokens[last]!.text;
      if (this.disguises.isHurtful(joined)) found = { text: joined, last };
    }
    if (!found) return undefined;
    this.addAll(
      reading,
      fullFormOf(found.text) ?? [found.text],
      tokens[first]!.start,
      tokens[found.last]!.end,
    );
    return found.last + 1;
  }

  private addAll(reading: Reading, texts: readonly string[], start: number, end: number): void {
    for (const text of texts) this.add(reading, this.speller.word(text), start, end);
  }

  private add({ words, terms, breaks, starts, ends }: Reading, word: Word, start: number, end: number): void {
    const last = words.length - 1;
    const mayCompound = last >= 0 && word.endsCompound && breaks[last + 1] === 0;
    const compound = mayCompound ? COMPOUNDS[`${words[last]!.text} ${word.text}`] : undefined;
    if (compound) {
      words[last] = this.speller.word(compound);
      terms[last] = words[last].term;
      ends[last] = end;
      return;
    }
    words.push(word);
    terms.push(word.term);
    const opens = word.opens === Opens.Always || (word.opens === Opens.AtStart && breaks[last + 1] !== 0);
    breaks.push(opens ? Break.Opener : 0);
    starts.push(start);
    ends.push(end);
  }

  private markIdentities({ words, terms }: Reading): void {
    for (let at = 0; at < words.length; at++) {
      if (!words[at]!.mayBeIdentity) continue;
      if (this.people.has(terms[at + 1] ?? 0) || this.copulas.has(terms[at - 1] ?? 0)) {
        words[at] = this.speller.word(IDENTITY);
        terms[at] = words[at]!.term;
      }
    }
  }
}
