/** Control characters, and the marks that reorder text, can redraw a terminal or disguise what is on it. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Users' text on one line, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(UNSAFE, escape);
}

/** JSON for the same value. `JSON.stringify` alone leaves the C1 controls raw. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, escape);
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
