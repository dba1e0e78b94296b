import type { ModelFile } from '@upstander/detection';
import {
  type Grade,
  HEADS,
  SEVERITY_PAIRS,
  type SugandhiMeta,
  sugandhiReader,
  sugandhiTerms,
  type TfIdf,
} from '@upstander/detection/papers';
import { tokenize } from '@upstander/text';
import type { Row } from '../../corpus/corpus';
import { calibrated } from '../calibrate';
import { type Examples, isLabelled } from '../examples';
import { fitSvm, fitTfIdf, type Sample } from './classifiers';

/** The one set of the paper's two that is in the corpus. */
export const PAPER_SET = 'formspring';
const LEAST_ATTRIBUTE_DOCUMENTS = 25;

export function stemsOf(text: string): string[] {
  return sugandhiTerms(tokenize(text)).map((term) => term.text);
}

export function gradeOf(severity: number): Grade {
  if (severity < 0.4) return 'low';
  return severity < 0.7 ? 'medium' : 'high';
}

export function bullyingSamples(rows: readonly Row[], tfIdf: TfIdf): Sample[] {
  return rows.map(({ text, labels }) => ({
    vector: tfIdf.vectorOf(stemsOf(text)),
    positive: (labels.bullying ?? 0) >= 0.5,
  }));
}

/** The SVM of each of `SEVERITY_PAIRS`, learnt from the bullying rows alone. */
export function fitSeverities(rows: readonly Row[], tfIdf: TfIdf): Float32Array[] {
  const graded = rows.flatMap(({ text, severity }) =>
    severity === undefined ? [] : { vector: tfIdf.vectorOf(stemsOf(text)), grade: gradeOf(severity) },
  );
  return SEVERITY_PAIRS.map(([first, second]) =>
    fitSvm(
      graded
        .filter(({ grade }) => grade === first || grade === second)
        .map(({ vector, grade }) => ({ vector, positive: grade === second })),
      tfIdf.words.length,
    ),
  );
}

function fitAttributes(examples: Examples): {
  words: readonly string[];
  arrays: Record<string, Float32Array>;
} {
  const rows = examples.of('train').filter(isLabelled);
  const documents = rows.map(({ text }) => stemsOf(text));
  const tfIdf = fitTfIdf(documents, LEAST_ATTRIBUTE_DOCUMENTS);
  const vectors = documents.map((stems) => tfIdf.vectorOf(stems));
  const heads = [...HEADS.entries()].slice(1).map(([head, name]) => {
    const samples = rows.flatMap(({ targets }, row) =>
      Number.isNaN(targets[head]) ? [] : { vector: vectors[row]!, positive: targets[head]! >= 0.5 },
    );
    return [name, fitSvm(samples, tfIdf.words.length)] as const;
  });
  return { words: tfIdf.words, arrays: { attributeIdf: tfIdf.idf, ...Object.fromEntries(heads) } };
}

export function trainSugandhi(examples: Examples): ModelFile {
  if (!examples.sets.includes(PAPER_SET)) {
    throw new Error(`The sugandhi recipe learns from "${PAPER_SET}", which is not among the sets allowed.`);
  }
  const rows = examples.corpus.rows(PAPER_SET, 'train');
  const tfIdf = fitTfIdf(rows.map(({ text }) => stemsOf(text)));
  const severities = fitSeverities(rows, tfIdf);
  const attributes = fitAttributes(examples);
  const file: ModelFile<SugandhiMeta> = {
    kind: 'sugandhi',
    name: 'sugandhi',
    meta: { words: tfIdf.words, attributeWords: attributes.words },
    arrays: {
      idf: tfIdf.idf,
      bullying: fitSvm(bullyingSamples(rows, tfIdf), tfIdf.words.length),
      ...Object.fromEntries(SEVERITY_PAIRS.map((pair, at) => [pair.join('-'), severities[at]!])),
      ...attributes.arrays,
    },
  };
  return calibrated(file, sugandhiReader(file), examples, [PAPER_SET]);
}
