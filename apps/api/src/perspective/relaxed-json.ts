import { Refusal } from '@upstander/runtime';
import JSON5 from 'json5';
import { isUtf8 } from 'node:buffer';
import { parseJsonBody } from '../http/json-body';

/** JSON5 is slow, and a body is read before its key is checked. The longest comment fits, every byte escaped. */
const MOST_RELAXED_BYTES = 256 * 1024;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?/gs;
/** JSON5 refuses the first two in a string, and prints a warning for the others. */
const LINE_BREAK = /[\n\r\u2028\u2029]/g;

function escapeLineBreaks(quoted: string): string {
  return quoted.replace(LINE_BREAK, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function toStrictJson(relaxed: string): string {
  try {
    return JSON.stringify(JSON5.parse(relaxed.replace(STRING, escapeLineBreaks)));
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal('invalid', 'body: nested too deeply');
    // The parser's own message quotes the body.
    const place = /at (\d+):(\d+)$/.exec(String(error));
    throw new Refusal(
      'malformed',
      `body: not valid JSON${place ? ` at line ${place[1]}, column ${place[2]}` : ''}`,
    );
  }
}

/** Google also reads unquoted keys, single quotes and trailing commas, and its curl quick start relies on that. */
export function parseRelaxedJsonBody(body: Buffer): unknown {
  try {
    return parseJsonBody(body);
  } catch (error) {
    if (body.length > MOST_RELAXED_BYTES || !isUtf8(body)) throw error;
    // Parsed again, so that the limits on depth and size hold for both forms.
    return parseJsonBody(Buffer.from(toStrictJson(body.toString())));
  }
}
