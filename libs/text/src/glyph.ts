import { latinVariants, lookAlikes } from './look-alikes';

export type GlyphKind =
  | 'latin'
  /** A letter of another script that puts spaces between its words. */
  | 'letter'
  /** A letter of a script written without spaces. */
  | 'unspaced'
  | 'digit'
  /** A sign that can stand for a letter, as in `a$$` or `f*ck`. */
  | 'standIn'
  | 'apostrophe'
  | 'invisible'
  | 'space'
  | 'emoji'
  | 'mark';

/** What one code point means to the tokeniser. */
export interface Glyph {
  readonly kind: GlyphKind;
  /** Lower case, with no accents, width or styling. */
  readonly plain: string;
  /** The Latin letter that a letter of another script passes for. */
  readonly lookAlike: string | undefined;
}

// NUL and half a surrogate pair are stored as U+FFFD, so all three must read alike.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cc}\p{Cs}\p{M}\p{Emoji_Modifier}\uFFFD]/u;
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const LINE_BREAK = /[\n\r\u0085\u2028\u2029]/;
const STAND_INS = '@$*!|+#%€£¡';
const MARK_SPELLINGS: Record<string, string> = { '“': '"', '”': '"', '„': '"', '«': '"', '»': '"', '「': '"', '」': '"', '。': '.', '、': ',', '—': '-', '–': '-' }; // prettier-ignore
/** Where the circled, squared and flag alphabets start. Unicode does not decompose these. */
const ENCLOSED_ALPHABETS = [0x1f150, 0x1f170, 0x1f1e6];
const MOST_REMEMBERED = 20_000;

function glyph(kind: GlyphKind, plain: string, lookAlike?: string): Glyph {
  return { kind, plain, lookAlike };
}

function describe(codePoint: number): Glyph {
  const character = String.fromCodePoint(codePoint);
  if (LINE_BREAK.test(character)) return glyph('mark', '\n');
  if (/[^\S\uFEFF]|\u2800/.test(character)) return glyph('space', ' ');
  if (INVISIBLE.test(character)) return glyph('invisible', '');
  if ("'’‘`´ʼ＇".includes(character)) return glyph('apostrophe', "'");

  const alphabet = ENCLOSED_ALPHABETS.find((first) => codePoint >= first && codePoint < first + 26);
  if (alphabet) return glyph('latin', String.fromCharCode(97 + codePoint - alphabet));

  const bare = character.normalize('NFKD').replace(/\p{M}/gu, '');
  const lower = bare.toLowerCase();
  const latin = latinVariants.get(lower) ?? lower.replace(/^\((.)\)$/, '$1');
  if (/^[a-z]{1,3}$/.test(latin) && character !== '™') return glyph('latin', latin);
  if (/^\d$/.test(bare)) return glyph('digit', bare);
  if (bare.length === 1 && STAND_INS.includes(bare)) return glyph('standIn', bare);
  if (/[\p{L}\p{N}]/u.test(character)) {
    if (UNSPACED.test(character)) return glyph('unspaced', character.normalize('NFKC'));
    return glyph('letter', character.toLowerCase(), lookAlikes.get(bare));
  }
  if (/\p{Extended_Pictographic}/u.test(character)) return glyph('emoji', character);
  return glyph('mark', MARK_SPELLINGS[character] ?? /^[!-~]/.exec(bare)?.[0] ?? character);
}

const ascii = Array.from({ length: 128 }, (_, codePoint) => describe(codePoint));
const remembered = new Map<number, Glyph>();

export function glyphOf(codePoint: number): Glyph {
  if (codePoint < 128) return ascii[codePoint]!;
  let found = remembered.get(codePoint);
  if (!found) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    found = describe(codePoint);
    remembered.set(codePoint, found);
  }
  return found;
}
