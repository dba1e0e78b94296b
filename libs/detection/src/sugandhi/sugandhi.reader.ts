import { type Grade, HEADS, type Reader } from '../heads/heads';
import { strongest } from '../heads/terms';
import { arrayOf, type ModelFile } from '../model-file/model-file';
import { sentimentOf } from './senti-net';
import { sugandhiTerms } from './sugandhi.terms';
import { marginOf, TfIdf } from './tf-idf';

export interface SugandhiMeta {
  /** Formspring's stems, which are all that the paper's classifiers see. */
  readonly words: readonly string[];
  /** The paper scores no attributes. Theirs are SVMs of the same kind, learnt from the other sets too. */
  readonly attributeWords: readonly string[];
}

/** One SVM for each pair, in which a positive margin is a vote for the second. */
export const SEVERITY_PAIRS = [
  ['low', 'medium'],
  ['low', 'high'],
  ['medium', 'high'],
] as const;

/** Most votes wins. Summed margins settle a tie, as in scikit-learn. */
export function voteOnSeverity(margins: readonly number[]): Grade {
  const support = { low: 0, medium: 0, high: 0 };
  for (const [pair, [first, second]] of SEVERITY_PAIRS.entries()) {
    const margin = margins[pair]!;
    support[margin > 0 ? second : first] += 1;
    support[first] -= margin / 1000;
    support[second] += margin / 1000;
  }
  return (['low', 'medium', 'high'] as const).reduce((best, grade) =>
    support[grade] > support[best] ? grade : best,
  );
}

/** Sugandhi et al. (2016): a linear SVM, AFINN-111 on what it passes, and one-against-one severity. */
export function sugandhiReader(file: ModelFile): Reader {
  const { words, attributeWords } = file.meta as SugandhiMeta;
  const floats = (name: string): Float32Array => arrayOf(file, name, 'float32');
  const tfIdf = new TfIdf(words, floats('idf'));
  const attributeTfIdf = new TfIdf(attributeWords, floats('attributeIdf'));
  const bullying = floats('bullying');
  const attributes = HEADS.slice(1).map(floats);
  const severities = SEVERITY_PAIRS.map((pair) => floats(pair.join('-')));

  return (tokens) => {
    const terms = sugandhiTerms(tokens);
    const stems = terms.map(({ text }) => text);
    const vector = tfIdf.vectorOf(stems);
    const attributeVector = attributeTfIdf.vectorOf(stems);
    const margin = marginOf(bullying, vector);
    const sentiment = margin > 0 ? undefined : sentimentOf(tokens);
    const isBullying = !sentiment || sentiment.polarity < 0;
    const pushOf = (stem: string): number => {
      const column = tfIdf.columns.get(stem);
      return column === undefined ? 0 : bullying[column]! * tfIdf.idf[column]!;
    };
    return {
      margins: [margin, ...attributes.map((weights) => marginOf(weights, attributeVector))],
      severity: isBullying ? voteOnSeverity(severities.map((weights) => marginOf(weights, vector))) : 'none',
      evidence: () => ({
        spans: isBullying && sentiment ? sentiment.negative : strongest(terms, stems.map(pushOf)),
      }),
    };
  };
}
