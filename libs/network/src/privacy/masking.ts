import type { Span } from '@upstander/contracts';
import { STOP_WORDS } from '../words/stop-words';
import { keysOf, type Word, wordsOf } from '../words/words';

export interface Mask extends Span {
  readonly label: string;
}

/** Each starts only at the edge of a token, which keeps the search linear in a text with no spaces. */
const CONTACT_DETAILS: readonly (readonly [RegExp, string])[] = [
  [/(?<![\p{L}\p{N}._+-])[\p{L}\p{N}._+-]+@[\p{L}\p{N}-]+\.[\p{L}\p{N}.-]*\p{L}/gu, '[email]'],
  [/\b(?:https?:\/\/|www\.)\S+|(?<![\w.-])[\w-][\w.-]*\.[a-z]{2,6}\/\S+/giu, '[link]'],
  [/[@＠][\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}\p{Cf}_.-]*[\p{L}\p{M}\p{N}_])?/gu, '[someone]'],
  [/\+?\d(?:[ ().-]{0,2}\d){6,}/gu, '[number]'],
];

const SOMEONE = '[someone]';
const SHORTEST_PART = 3;
/** Each costs a pass over the text, and a message may mention a thousand people. The rest are found as words. */
const MOST_SOUGHT_VERBATIM = 25;

/** Ids to find in text, however they are cased, accented or punctuated. */
export class NameList {
  private readonly names = new Set<string>();
  private readonly beginnings = new Set<string>();

  constructor(ids: Iterable<string>) {
    for (const id of ids) {
      let beginning = '';
      for (const key of keysOf(id)) this.beginnings.add((beginning += ` ${key}`));
      if (beginning) this.names.add(beginning);
    }
  }

  /** Also finds what friends would call each of them. Over many people this would hide ordinary words. */
  static withParts(ids: readonly string[]): NameList {
    return new NameList(ids.flatMap((id) => [id, ...partsOf(id)]));
  }

  *findIn(words: readonly Word[]): Generator<Span> {
    for (const [first, { start }] of words.entries()) {
      let run = '';
      for (let last = first; last < words.length; last++) {
        run += ` ${words[last]!.key}`;
        if (!this.beginnings.has(run)) break;
        if (this.names.has(run)) yield { start, end: words[last]!.end };
      }
    }
  }
}

/** What friends would call the owner of an id: `maya` for `maya_k11`, or for `MayaK`. */
function partsOf(id: string): string[] {
  const keys = keysOf(id);
  return [
    keys.join(''),
    ...[...keys, ...keysOf(id.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))].filter(
      (key) => key.length >= SHORTEST_PART && !STOP_WORDS.has(key),
    ),
  ];
}

/**
 * Where a text points to a person: mentions, contact details, the ids of `others`, and the ids of the message's own
 * `parties`, whole or in part. In order, with none overlapping.
 */
export function findMasks(text: string, parties: readonly string[], others: readonly NameList[]): Mask[] {
  const words = wordsOf(text);
  const lists = [NameList.withParts(parties), ...others];
  const found: Mask[] = [
    ...CONTACT_DETAILS.flatMap(([pattern, label]) =>
      Array.from(text.matchAll(pattern), ({ 0: match, index }) => ({
        start: index,
        end: index + match.length,
        label,
      })),
    ),
    ...lists.flatMap((list) => Array.from(list.findIn(words), (span) => ({ ...span, label: SOMEONE }))),
    ...parties.slice(0, MOST_SOUGHT_VERBATIM).flatMap((id) => [...verbatim(text, id)]),
  ];

  const masks: Mask[] = [];
  for (const mask of found.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = masks.at(-1);
    if (last && mask.start < last.end)
      masks[masks.length - 1] = { ...last, end: Math.max(last.end, mask.end) };
    else masks.push(mask);
  }
  return masks;
}

const SHORTEST_INSIDE_A_WORD = 5;

/** Finds an id that has no words in it, and a long one that is run into its neighbours, as in a hashtag. */
function* verbatim(text: string, id: string): Generator<Mask> {
  if (id.trim() === '' || (id.length < SHORTEST_INSIDE_A_WORD && keysOf(id).length > 0)) return;
  const escaped = id.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  for (const { 0: match, index } of text.matchAll(new RegExp(escaped, 'giu'))) {
    yield { start: index, end: index + match.length, label: SOMEONE };
  }
}

/** The text with each mask's label in its place, and `spans` moved to where their words now are. */
export function applyMasks(
  text: string,
  masks: readonly Mask[],
  spans: readonly Span[] = [],
): { text: string; spans: Span[] } {
  let masked = '';
  let copied = 0;
  const placed = masks.map((mask) => {
    masked += text.slice(copied, mask.start) + mask.label;
    copied = mask.end;
    return { ...mask, newEnd: masked.length };
  });
  const move = (offset: number, isEnd: boolean): number => {
    const mask = placed.findLast(({ start }) => start < offset);
    if (!mask) return offset;
    if (offset >= mask.end) return mask.newEnd + offset - mask.end;
    return isEnd ? mask.newEnd : mask.newEnd - mask.label.length;
  };
  return {
    text: masked + text.slice(copied),
    spans: spans.map(({ start, end }) => ({ start: move(start, false), end: move(end, true) })),
  };
}

/** The words of a text that could be someone's id, to be looked up among people whom no list here holds. */
export function possibleIds(text: string): string[] {
  const chunks = text.match(/[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_.-]*[\p{L}\p{M}\p{N}_])?/gu) ?? [];
  const spellings = chunks.flatMap((chunk) => {
    const lower = chunk.toLowerCase();
    return STOP_WORDS.has(lower) ? [] : [chunk, lower, lower.charAt(0).toUpperCase() + lower.slice(1)];
  });
  return [...new Set(spellings)];
}
