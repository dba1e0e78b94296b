/** Matches each string whole, so that what follows it in a pattern is found only outside strings. */
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*(?:"|$)`;
const LONG_INTEGER = new RegExp(String.raw`${STRING}|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])`, 'gs');
const SLIP = new RegExp(String.raw`${STRING}|,(?=\s*(?:[}\]]|$))|\bNaN\b|-?\bInfinity\b`, 'gs');

/** The value, or undefined if the text is not JSON. Integers too long for a double become strings of their digits. */
export function parseJson(text: string): unknown {
  const exact = /\d{16}/.test(text) ? outsideStrings(text, LONG_INTEGER, (digits) => `"${digits}"`) : text;
  // Trailing commas and Python's NaN and Infinity are not JSON, but mean only one thing.
  return tryParse(exact, () => tryParse(outsideStrings(exact, SLIP, (slip) => (slip === ',' ? '' : 'null'))));
}

function outsideStrings(text: string, pattern: RegExp, replace: (match: string) => string): string {
  return text.replace(pattern, (match) => (match.startsWith('"') ? match : replace(match)));
}

function tryParse(text: string, otherwise?: () => unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return otherwise?.();
  }
}
