function withS(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return /(s|x|z|ch|sh)$/.test(word) ? `${word}es` : `${word}s`;
}

function stemOf(verb: string): string {
  if (/^[^aeiou]*[aeiou][^aeiouwxy]$/.test(verb)) return verb + verb.slice(-1);
  return verb.replace(/([^e])e$/, '$1');
}

function pastOf(verb: string): string {
  return /[^aeiou]y$/.test(verb) ? `${verb.slice(0, -1)}ied` : `${stemOf(verb).replace(/e$/, '')}ed`;
}

function inflect(list: string, forms: (word: string) => string[]): string {
  return `[${list.trim().split(/\s+/).flatMap(forms).join(' ')}]`;
}

/** A word class of these nouns, singular and plural. */
export function nouns(list: string): string {
  return inflect(list, (noun) => [noun, withS(noun)]);
}

/** A word class of these verbs in every regular form. */
export function verbs(list: string): string {
  return inflect(list, (verb) => [verb, withS(verb), pastOf(verb), `${stemOf(verb)}ing`]);
}
