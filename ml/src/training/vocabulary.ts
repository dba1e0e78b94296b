import type { cascade } from '@upstander/detection';
import { tokenize } from '@upstander/text';

const FEWEST_USES = 4;
const NAME_SHARE = 0.6;

interface Uses {
  all: number;
  /** Inside a sentence of a text that has capitals, where a capital says something. */
  inside: number;
  capitalised: number;
}

function countUses(texts: readonly string[]): Map<string, Uses> {
  const counts = new Map<string, Uses>();
  for (const text of texts) {
    const hasCapitals = /[A-Z][a-z]/.test(text);
    let followsWord = false;
    for (const { kind, text: word, start, end } of tokenize(text)) {
      if (kind === 'word') {
        let uses = counts.get(word);
        if (!uses) counts.set(word, (uses = { all: 0, inside: 0, capitalised: 0 }));
        uses.all++;
        if (followsWord && hasCapitals && text.charCodeAt(end - 1) >= 97) {
          uses.inside++;
          if (text.charCodeAt(start) <= 90) uses.capitalised++;
        }
      }
      followsWord = kind === 'word';
    }
  }
  return counts;
}

/** Leaves out stretched spellings such as `uglyy`, so that the reader undoes them. */
export function learnVocabulary(texts: readonly string[]): cascade.Vocabulary {
  const counts = countUses(texts);
  const isStretched = (word: string, { all }: Uses): boolean =>
    /(.)\1\1/.test(word) ||
    (/([^slfeo])\1$/.test(word) &&
      word !== 'butt' &&
      (counts.get(word.slice(0, -1))?.all ?? 0) > 10 * all &&
      word.length > 3);
  const kept = [...counts]
    .filter(
      ([word, uses]) => uses.all >= FEWEST_USES && /^[a-z]{1,20}$/.test(word) && !isStretched(word, uses),
    )
    .sort(([a, first], [b, second]) => second.all - first.all || (a < b ? -1 : 1));
  const isName = ([word, { inside, capitalised }]: [string, Uses]): boolean =>
    word.length > 2 && capitalised >= 2 && capitalised >= NAME_SHARE * inside;
  return {
    words: kept.filter((entry) => !isName(entry)).map(([word]) => word),
    names: kept
      .filter(isName)
      .map(([word]) => word)
      .sort(),
  };
}
