export const MAX_DEPTH = 100;
export const TOO_DEEP = `is nested deeper than the limit of ${MAX_DEPTH} levels`;

/** Few rows have this many brackets at all, and the others are spared the count. */
const MANY_BRACKETS = new RegExp(`^(?:[^[{]*[[{]){${MAX_DEPTH + 1}}`);

/** Asked before parsing, since each level takes some thirty times the memory of its two brackets. */
export function isTooDeep(json: string): boolean {
  if (!MANY_BRACKETS.test(json)) return false;
  let depth = 0;
  let inString = false;
  for (let at = 0; at < json.length && depth <= MAX_DEPTH; at++) {
    const character = json[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > MAX_DEPTH;
}
