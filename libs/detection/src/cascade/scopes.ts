import type { Meaning } from '../frames/frame';
import type { FrameMatch } from '../grammar/frame-index';
import { Break } from '../reading/breaks';
import { Person, type Reading } from '../reading/word';

/** Bit flags of what bears on a word. */
export const Scope = {
  /** In a clause that is denied or supposed. */
  Denied: 1,
  /** At the head of such a clause, where the denial reverses an attack. */
  Reversed: 2,
  Quoted: 4,
  /** Perhaps still part of what was said to the author, who is asking for help. */
  Recounted: 8,
  /** Perhaps someone else's words, perhaps the author's. */
  Hearsay: 16,
  Harmless: 32,
  GameInSentence: 64,
  /** Part of an attack that a game or a joke explains. */
  Played: 16384,
  // The rest say that a cue of that kind is near.
  helpSeeking: 128,
  endorsement: 256,
  game: 512,
  realWorld: 1024,
  trivial: 2048,
  laughter: 4096,
  affection: 8192,
} as const;

/** How many words away a cue still counts. */
const CUE_REACH = 25;
const CLOSE_REACH = 6;
const FAR_CUES = Scope.helpSeeking | Scope.endorsement | Scope.realWorld;
const LONGEST_DENIAL = 12;
const LONGEST_QUOTATION = 40;
const PAUSES = Break.Clause | Break.Sentence;
const LEAD_INS = new Set('you her him them someone people anyone that to go just like'.split(' '));

export function cover(scopes: number[], from: number, to: number, scope: number): void {
  for (let at = Math.max(0, from); at < Math.min(to, scopes.length); at++) scopes[at]! |= scope;
}

/** The first position after `from` with one of these breaks before it, at most `most` words on. */
function nextBreak({ words, breaks }: Reading, from: number, kinds: number, most: number): number {
  let to = from + 1;
  while (to < words.length && to < from + most && (breaks[to]! & kinds) === 0) to++;
  return to;
}

/** Where the sentence that holds word `at` begins, at most `most` words back. */
function sentenceStart({ breaks }: Reading, at: number, most: number): number {
  let from = at;
  while (from > Math.max(0, at - most) && (breaks[from]! & Break.Sentence) === 0) from--;
  return from;
}

/** "But" and "so I" go back to the author's own voice, as does "and you" unless the words are another's own. */
function nextTurn({ words }: Reading, from: number, limit: number, isWordForWord = false): number {
  for (let at = from; at < Math.min(limit, words.length); at++) {
    const { text } = words[at]!;
    const next = words[at + 1]?.person;
    const isNewSubject = next === Person.Author || (next === Person.Addressee && !isWordForWord);
    if (text === 'but' || text === 'anyway' || ((text === 'so' || text === 'and') && isNewSubject)) return at;
  }
  return limit;
}

function coverDenial(reading: Reading, scopes: number[], from: number): void {
  const before = reading.breaks[from]!;
  if ((before & PAUSES) !== 0 && (before & Break.Quote) === 0) return;
  const to = nextTurn(reading, from, nextBreak(reading, from, PAUSES, LONGEST_DENIAL));
  cover(scopes, from, to, Scope.Denied);
  let head = from;
  while (head < to && LEAD_INS.has(reading.words[head]?.text ?? '')) head++;
  cover(scopes, from, Math.min(to, head + 1), Scope.Reversed);
}

/** `"Go away", he wrote.` */
function coverQuotationBefore({ breaks }: Reading, scopes: number[], start: number): void {
  const quoteBefore = (from: number, most: number): number => {
    for (let at = from; at >= Math.max(0, from - most); at--)
      if ((breaks[at]! & Break.Quote) !== 0) return at;
    return -1;
  };
  const closing = quoteBefore(start, 4);
  const opening = closing > 0 ? quoteBefore(closing - 1, LONGEST_QUOTATION) : -1;
  if (opening >= 0) cover(scopes, opening, closing, Scope.Quoted);
}

function coverSpeech(
  reading: Reading,
  scopes: number[],
  { meaning: { role }, from: start, to: from }: FrameMatch<Meaning>,
): void {
  const { breaks, words } = reading;
  const near = scopes[start]!;
  if ((near & Scope.endorsement) !== 0) return;
  coverQuotationBefore(reading, scopes, start);
  const opening = [from, from + 1, from + 2, from + 3].find(
    (at) => at < words.length && (breaks[at]! & Break.Quote) !== 0,
  );
  if (opening !== undefined) {
    cover(scopes, opening, nextBreak(reading, opening, Break.Quote, LONGEST_QUOTATION), Scope.Quoted);
    return;
  }

  const isAskingForHelp = (near & Scope.helpSeeking) !== 0;
  const pause = nextBreak(reading, from, PAUSES, LONGEST_QUOTATION);
  // In "he said I know you and I will hurt you", the second "I" may be as much his as the first.
  const keepsVoice = role === 'hearsay' && words[from]?.text === 'i';
  const clauseEnd = keepsVoice ? pause : nextTurn(reading, from, pause, role !== 'retelling');
  const sentenceEnd = nextBreak(reading, from, Break.Sentence, LONGEST_QUOTATION);
  if (role === 'retelling') {
    // The last word of "he told me I" belongs to what was said.
    cover(scopes, from - 1, (breaks[from]! & PAUSES) === 0 ? clauseEnd : from, Scope.Quoted);
  } else if (isAskingForHelp) {
    cover(scopes, from, clauseEnd, Scope.Quoted);
    cover(scopes, from, role === 'quotation' ? from + LONGEST_QUOTATION : sentenceEnd, Scope.Recounted);
  } else if (role === 'quotation' && (breaks[from]! & Break.Sentence) === 0) {
    cover(scopes, from, clauseEnd, Scope.Quoted);
    cover(scopes, from, sentenceEnd, Scope.Hearsay);
  } else if (role === 'quotation' || (breaks[from]! & Break.Sentence) === 0)
    cover(scopes, from, clauseEnd, Scope.Hearsay);
}

/** `Go away. That is what he wrote to me.` */
function coverSentenceBefore(reading: Reading, scopes: number[], start: number): void {
  if ((scopes[start]! & Scope.endorsement) !== 0) return;
  const from = sentenceStart(reading, start - 1, LONGEST_QUOTATION - 1);
  cover(scopes, from, start, Scope.Quoted);
  cover(scopes, start - LONGEST_QUOTATION, from, Scope.Hearsay);
}

/** Words in quotation marks, amid others, may be anyone's even when no speaker is named. */
function coverQuotationMarks({ words, breaks }: Reading, scopes: number[]): void {
  let opening: number | undefined;
  for (let at = 0; at < breaks.length; at++) {
    if ((breaks[at]! & Break.Quote) === 0) continue;
    if (opening === undefined || at - opening > LONGEST_QUOTATION) opening = at;
    else {
      const near = scopes[opening]!;
      if (at - opening < words.length && at - opening > 1 && (near & Scope.endorsement) === 0)
        cover(scopes, opening, at, (near & Scope.helpSeeking) === 0 ? Scope.Hearsay : Scope.Quoted);
      opening = undefined;
    }
  }
}

function coverSentence(reading: Reading, scopes: number[], at: number, scope: number): void {
  const from = sentenceStart(reading, at, CUE_REACH);
  cover(scopes, from, nextBreak(reading, at, Break.Sentence, CUE_REACH), scope);
}

/** A cue that softens an attack must be close to it, or any padding would do. */
function coverClosely(reading: Reading, scopes: number[], at: number, scope: number): void {
  coverSentence(reading, scopes, at, scope);
  cover(scopes, at - CLOSE_REACH, at + CLOSE_REACH, scope);
}

/** By word, the `Scope` flags that the frames of context give it. */
export function scopesOf(reading: Reading, matches: readonly FrameMatch<Meaning>[]): number[] {
  const scopes = reading.terms.map(() => 0);
  const { breaks } = reading;
  for (let at = 0; at < breaks.length; at++) {
    if ((breaks[at]! & Break.Laughter) !== 0)
      coverClosely(reading, scopes, Math.max(0, at - 1), Scope.laughter);
    if ((breaks[at]! & Break.Warmth) !== 0)
      coverClosely(reading, scopes, Math.max(0, at - 1), Scope.affection);
  }
  for (const { meaning, from, to } of matches) {
    if (meaning.role !== 'cue') continue;
    const scope = Scope[meaning.cue];
    if ((scope & FAR_CUES) !== 0) cover(scopes, from - CUE_REACH, to + CUE_REACH, scope);
    else coverClosely(reading, scopes, from, scope);
    if (meaning.cue === 'game') coverSentence(reading, scopes, from, Scope.GameInSentence);
  }
  coverQuotationMarks(reading, scopes);
  for (const match of matches) {
    const { role } = match.meaning;
    if (role === 'harmless') cover(scopes, match.from, match.to, Scope.Harmless);
    else if (role === 'denial') coverDenial(reading, scopes, match.to);
    else if (role === 'attribution') coverSentenceBefore(reading, scopes, match.from);
    else if (role === 'retelling' || role === 'quotation' || role === 'hearsay')
      coverSpeech(reading, scopes, match);
  }
  return scopes;
}
