import { Refusal } from '@upstander/runtime';

const DEEPEST = 32;
/** Ten megabytes of `{},` would parse into hundreds of megabytes of objects. */
const MOST_PARTS = 100_000;
/** An integer of up to 15 digits is always exact as a double. */
const LONG_INTEGER = /(?<![\d.eE+-])-?[1-9]\d{15,}(?![\d.eE])/y;

function endOfString(json: string, opening: number): number {
  for (let quote = json.indexOf('"', opening + 1); quote !== -1; quote = json.indexOf('"', quote + 1)) {
    let escapes = 0;
    while (json[quote - 1 - escapes] === '\\') escapes += 1;
    if (escapes % 2 === 0) return quote;
  }
  return json.length;
}

/** Checks the shape before anything is built, and quotes integers, such as 64-bit ids, that parsing would round. */
function vetted(json: string): string {
  let [depth, parts, copied] = [0, 0, 0];
  let quoted = '';
  for (let at = 0; at < json.length; at += 1) {
    const character = json.charAt(at);
    if (character === '"') at = endOfString(json, at);
    else if (character === '}' || character === ']') depth -= 1;
    else if (character === '{' || character === '[' || character === ':') {
      if (character !== ':' && (depth += 1) > DEEPEST)
        throw new Refusal('invalid', `body: nested deeper than the limit of ${DEEPEST} levels`);
      if ((parts += 1) > MOST_PARTS)
        throw new Refusal(
          'invalid',
          `body: has more than the limit of ${MOST_PARTS} fields, objects and arrays`,
        );
    } else if (character === '-' || (character >= '1' && character <= '9')) {
      LONG_INTEGER.lastIndex = at;
      const digits = LONG_INTEGER.exec(json)?.[0];
      if (digits === undefined || Number.isSafeInteger(Number(digits))) continue;
      quoted += `${json.slice(copied, at)}"${digits}"`;
      copied = at + digits.length;
      at = copied - 1;
    }
  }
  return quoted + json.slice(copied);
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

function decoded(body: Uint8Array): string {
  try {
    return utf8.decode(body);
  } catch {
    throw new Refusal('malformed', 'body: not valid UTF-8');
  }
}

export function parseJsonBody(body: Uint8Array): unknown {
  if (body.length === 0) return undefined;
  const json = vetted(decoded(body));
  try {
    return JSON.parse(json);
  } catch (error) {
    // The parser's own message quotes the body.
    const position = /at position \d+/.exec(String(error))?.[0];
    throw new Refusal('malformed', `body: not valid JSON${position ? ` ${position}` : ''}`);
  }
}
