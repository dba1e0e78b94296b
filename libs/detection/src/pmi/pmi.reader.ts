import type { Token } from '@upstander/text';
import type { Reader } from '../heads/heads';
import { sentencesOf } from '../heads/sentences';
import type { Term } from '../heads/terms';
import { arrayOf, type ModelFile } from '../model-file/model-file';

export interface PmiMeta {
  readonly seeds: Readonly<Record<string, readonly string[]>>;
  /** The array `relevances` has a row for each, and a column for each category of seeds. */
  readonly phrases: readonly string[];
  /** For each attribute, a weight for each category's maximum. The paper scores only harmfulness. */
  readonly attributeWeights: readonly (readonly number[])[];
}

/** A relevance in bits is stored as a byte. */
export const RELEVANCE_SCALE = 25;
/** The paper pairs words by a dependency parse. Pairing each word with the next few needs no parser. */
const REACH = 3;
const MOST_SHOWN = 3;

export interface Phrase {
  readonly key: string;
  readonly terms: readonly Term[];
}

export function phrasesOf(tokens: readonly Token[]): Phrase[] {
  return sentencesOf(tokens).flatMap((sentence) =>
    sentence.flatMap((first, place) => [
      { key: first.text, terms: [first] },
      ...sentence
        .slice(place + 1, place + 1 + REACH)
        .map((second) => ({ key: `${first.text} ${second.text}`, terms: [first, second] })),
    ]),
  );
}

/** Lempa et al. (2015), method B: the highest SO-PMI of any phrase with any category of seed words. */
export function pmiReader(file: ModelFile): Reader {
  const { seeds, phrases, attributeWeights } = file.meta as PmiMeta;
  const categories = Object.keys(seeds);
  const relevances = arrayOf(file, 'relevances', 'uint8');
  const rows = new Map(phrases.map((phrase, row) => [phrase, row]));

  return (tokens, text) => {
    const maxima = categories.map(() => 0);
    const found = new Map<string, { terms: readonly Term[]; category: string; relevance: number }>();
    for (const { key, terms } of phrasesOf(tokens)) {
      const row = rows.get(key);
      if (row === undefined) continue;
      for (const [column, category] of categories.entries()) {
        const relevance = relevances[row * categories.length + column]! / RELEVANCE_SCALE;
        maxima[column] = Math.max(maxima[column]!, relevance);
        if (relevance > (found.get(key)?.relevance ?? 0)) found.set(key, { terms, category, relevance });
      }
    }
    const attributes = attributeWeights.map((weights) =>
      weights.reduce((sum, weight, column) => sum + weight * maxima[column]!, 0),
    );
    return {
      margins: [Math.max(...maxima), ...attributes],
      evidence() {
        const shown = [...found.values()].sort((a, b) => b.relevance - a.relevance).slice(0, MOST_SHOWN);
        const spell = ({ start, end }: Term): string => text.slice(start, end).toLowerCase();
        return {
          spans: shown.flatMap(({ terms }) => terms),
          matches: shown.map(({ terms, category }) => `${terms.map(spell).join(' ')} (${category})`),
        };
      },
    };
  };
}
