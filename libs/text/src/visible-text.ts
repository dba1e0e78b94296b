import { decodeHTMLStrict } from 'entities/decode';

/** A text as a reader sees it, with the way back to the text as sent. */
export interface VisibleText {
  readonly text: string;
  /** Where a range of `text` lies in the original. */
  locate(start: number, end: number): { start: number; end: number };
}

const INLINE_TAGS = 'a|b|i|u|s|em|strong|del|ins|mark|small|big|sub|sup|span|font|code|tt|strike';
const BLOCK_TAGS = 'p|br|div|li|ul|ol|pre|h[1-6]';
const BB_TAGS = 'b|i|u|s|color|colour|size|font|url|spoiler|code|center';
/** A value with words in it is left in sight, as a platform that shows tags as text would show those too. */
const ATTRIBUTES = String.raw`(?:\s[\w-]{1,20}=(?:"(?:[:;] |[^\s"]){0,200}"|'[^\s']{0,200}'|[^\s"'<>]{1,200})){0,5}\s?/?`;
const COLOUR = '[0-9a-fk-or]';

type Rule = readonly [pattern: string, shown: (match: string) => string];

const RULES: readonly Rule[] = [
  [String.raw`&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,10});`, (entity) => decodeHTMLStrict(entity)],
  [String.raw`</?blockquote${ATTRIBUTES}>|\[/?quote(?:=[^\]\s]{1,60})?\]`, () => '"'],
  [`</?(?:${BLOCK_TAGS})${ATTRIBUTES}>`, () => '\n'],
  [String.raw`</?(?:${INLINE_TAGS})${ATTRIBUTES}>|\[/?(?:${BB_TAGS})(?:=[^\]\s]{1,200})?\]`, () => ''],
  [String.raw`<@[!&]?\w{1,24}>`, () => '@user'],
  [String.raw`<a?:\w{1,32}:\d{1,24}>`, (emoji) => ` ${emoji.split(':')[1]!} `],
  [':regional_indicator_[a-z]:', (emoji) => emoji.charAt(emoji.length - 2)],
  [String.raw`§${COLOUR}|\|\||~~|${'`'}{3}`, () => ''],
];

/** Minecraft's `&c`. "R&B" and "Q&A" have the same shape, so some word must begin with a code. */
const AMPERSAND_COLOUR: Rule = [`&${COLOUR}`, (code) => (code === code.toLowerCase() ? '' : code)];
const HAS_AMPERSAND_COLOURS = new RegExp(String.raw`(?:^|\s)(?:&${COLOUR})+(?![a-z]{1,9};)\p{L}`, 'u');

function compile(rules: readonly Rule[]): { rules: readonly Rule[]; pattern: RegExp } {
  return { rules, pattern: new RegExp(rules.map(([pattern]) => `(${pattern})`).join('|'), 'gi') };
}

const USUAL = compile(RULES);
const WITH_AMPERSANDS = compile([...RULES, AMPERSAND_COLOUR]);

/** Takes out the formatting that chat programs do not show: HTML, BBCode, colour codes and Discord's tokens. */
export function visibleText(original: string): VisibleText {
  const { rules, pattern } = HAS_AMPERSAND_COLOURS.test(original) ? WITH_AMPERSANDS : USUAL;
  const matches = [...original.matchAll(pattern)];
  if (matches.length === 0) return { text: original, locate: (start, end) => ({ start, end }) };

  let text = '';
  let read = 0;
  const starts: number[] = [];
  const ends: number[] = [];
  const copyUpTo = (to: number): void => {
    text += original.slice(read, to);
    for (; read < to; read++) {
      starts.push(read);
      ends.push(read + 1);
    }
  };
  for (const match of matches) {
    copyUpTo(match.index);
    const [, show] = rules.find((_, at) => match[at + 1] !== undefined)!;
    text += show(match[0]);
    read += match[0].length;
    while (starts.length < text.length) {
      starts.push(match.index);
      ends.push(read);
    }
  }
  copyUpTo(original.length);
  return { text, locate: (start, end) => ({ start: starts[start]!, end: ends[end - 1]! }) };
}

const QUOTED_BLOCK =
  /^[ \t]{0,3}(?:>|&gt;)(?![:;._=<]).*|<blockquote\b[^]*?(?:<\/blockquote>|$(?![^]))|\[quote\b[^]*?(?:\[\/quote\]|$(?![^]))/gim;

/** The ranges that are marked up as a quotation: `>` lines, `<blockquote>` and `[quote]`. */
export function quotedBlocksOf(original: string): { start: number; end: number }[] {
  return [...original.matchAll(QUOTED_BLOCK)].map(({ index, 0: block }) => ({
    start: index,
    end: index + block.length,
  }));
}
