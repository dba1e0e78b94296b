import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { FileError } from '../file-error';

// These patterns run on strings that hold one byte a character.
const HIGH_RUN = /[\x80-\xff]+/g;
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Half a surrogate pair, as Java and Python write it. */
const SURROGATE = /^\xed[\xa0-\xbf][\x80-\xbf]$/;

/** Decodes bytes that are not valid UTF-8: Windows-1252, or UTF-8 that a Windows program has added to. */
export function decodeLegacy(piece: Buffer, note: (text: string) => void): string {
  const lines = piece.toString('latin1').split(/(?<=[\r\n])/);
  refuseOtherCodePages(lines.filter((line) => !isUtf8(bytesOf(line)) && !isMostlyUtf8(line)).join(''));
  note('Text that is not UTF-8 was read as Windows-1252. If that is wrong, pass --encoding.');
  return lines
    .map((line) => (isMostlyUtf8(line) ? line.replace(SEQUENCE, decodeSequence) : windows1252(line)))
    .join('');
}

function isMostlyUtf8(line: string): boolean {
  const sequences = line.match(SEQUENCE) ?? [];
  return sequences.filter(({ length }) => length === 1).length <= sequences.length / 2;
}

function decodeSequence(sequence: string): string {
  if (sequence.length === 1) return windows1252(sequence);
  if (!SURROGATE.test(sequence)) return bytesOf(sequence).toString();
  return String.fromCharCode(
    0xd000 | ((sequence.charCodeAt(1) & 0x3f) << 6) | (sequence.charCodeAt(2) & 0x3f),
  );
}

/** Western text has an accent here and there. Whole words of them are Cyrillic, Greek, Arabic or East Asian. */
function refuseOtherCodePages(text: string): void {
  const runs = text.match(HIGH_RUN) ?? [];
  const words = runs.filter(
    (run) => new Set(run.replace(/[\x85\x91-\x97\xa0\xa1\xab\xbb\xbf]/g, '')).size >= 3,
  );
  // The second byte of a Japanese character is often ASCII, but its first is one that Western text hardly uses.
  const japanese = text.match(/[\x81-\x83]/g) ?? [];
  const highBytes = runs.join('').length;
  if (words.join('').length <= highBytes / 2 && japanese.length <= Math.max(2, highBytes / 4)) return;
  const guess = chardet
    .analyse(bytesOf(text))
    .find(({ name }) => !/8859-[129]|125[024]|UTF|ASCII/.test(name));
  throw new FileError(
    'its encoding is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8, or name the encoding, ' +
      `for example --encoding ${guess?.name.toLowerCase() ?? 'windows-1251'}.`,
  );
}

function windows1252(text: string): string {
  return iconv.decode(bytesOf(text), 'windows-1252');
}

function bytesOf(text: string): Buffer {
  return Buffer.from(text, 'latin1');
}
