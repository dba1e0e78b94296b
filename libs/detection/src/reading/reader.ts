import { type Token, tokenize } from '@upstander/text';
import { english } from '../grammar/english';
import { COMPOUNDS, fullFormOf } from '../lexicon/short-forms';
import { Break, breakOf } from './breaks';
import { Dictionary, MENTION, NUMBER, type Vocabulary } from './dictionary';
import { Disguises } from './disguises';
import { Speller } from './speller';
import { Group, type Reading, type Word } from './word';

const FEWEST_SPACED_LETTERS = 3;
const STRAY_LETTER_COST = 2;
const MOST_PIECES = 4;
/** Two words this common are read as typed, even when they would join into an insult. */
const EVERYDAY_RANK = 2500;
const COMPOUND_ENDS = new Set(Object.keys(COMPOUNDS).map((pair) => pair.split(' ')[1]));
const PAUSES = Break.Clause | Break.Sentence;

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
  private readonly dictionary: Dictionary;
  private readonly disguises: Disguises;
  private readonly speller: Speller;
  private readonly colours = english().termsOf('IDENTITY_IF_OF_PERSON');
  private readonly people = english().termsOf('[PERSON RELATIVE IDENTITY]');
  private readonly copulas = english().termsOf('[am are being]');

  constructor(vocabulary: Vocabulary) {
    this.dictionary = new Dictionary(vocabulary);
    this.disguises = new Disguises(this.dictionary);
    this.speller = new Speller(this.dictionary, this.disguises);
  }

  read(text: string): Reading {
    const reading: Reading = { words: [], terms: [], breaks: [Break.Sentence], starts: [], ends: [] };
    const tokens = tokenize(text);
    for (let at = 0; at < tokens.length;) {
      at = this.readSpacedLetters(reading, tokens, at) ?? this.readToken(reading, text, tokens, at);
    }
    reading.breaks[reading.words.length]! |= Break.Sentence;
    dropEmphaticPauses(reading.breaks);
    this.markIdentities(reading);
    return reading;
  }

  /** Returns the position of the next unread token. */
  private readToken(reading: Reading, text: string, tokens: readonly Token[], at: number): number {
    const token = tokens[at]!;
    if (token.kind === 'word') {
      const first = text.charCodeAt(token.start);
      const isCapitalised = first >= 65 && first <= 90 && text.charCodeAt(token.end - 1) >= 97;
      const { words, mayContinue } = this.speller.spell(token.text, isCapitalised);
      const next = mayContinue ? this.readPieces(reading, tokens, at) : undefined;
      if (next !== undefined) return next;
      for (const word of words) this.add(reading, word, token.start, token.end);
    } else if (token.kind === 'mention') {
      const plain = this.disguises.respell(token.text);
      const word = this.speller.word(plain && this.disguises.isHurtful(plain) ? plain : MENTION);
      this.add(reading, word, token.start, token.end);
    } else {
      const meaning = fullFormOf(token.text) ?? (token.kind === 'number' ? [NUMBER] : undefined);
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
    if (!isLetter(tokens[first]) || tokens[first]!.text === '!') return undefined;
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
    const isEveryday = ({ text }: Token): boolean =>
      text.length === 1 ? 'aiu'.includes(text) : this.dictionary.rankOf(text) < EVERYDAY_RANK;
    if (tokens.slice(first, found.last + 1).every(isEveryday)) return undefined;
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
    const mayCompound = last >= 0 && COMPOUND_ENDS.has(word.text) && breaks[last + 1] === 0;
    const compound = mayCompound ? COMPOUNDS[`${words[last]!.text} ${word.text}`] : undefined;
    if (compound) {
      words[last] = this.speller.word(compound);
      terms[last] = words[last].term;
      ends[last] = end;
      return;
    }
    words.push(word);
    terms.push(word.term);
    breaks.push(word.isOpener ? Break.Opener : 0);
    starts.push(start);
    ends.push(end);
  }

  private markIdentities({ words, terms }: Reading): void {
    for (let at = 0; at < words.length; at++) {
      if (!this.colours.has(terms[at]!)) continue;
      const isOfPerson = this.people.has(terms[at + 1] ?? 0) || this.copulas.has(terms[at - 1] ?? 0);
      if (!isOfPerson || words[at]!.group === Group.Identity) continue;
      words[at] = this.dictionary.asIdentity(words[at]!);
      terms[at] = words[at]!.term;
    }
  }
}
