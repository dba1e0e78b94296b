import { cascade } from '@upstander/detection';
import type { Row } from '../corpus/corpus';
import { type Example, fitSvm, packModels, type SparseVector, VectorBuilder } from './linear-svm';
import { writtenRows } from './written-rows';

const OPTIONS = { buckets: 2 ** 16, cost: 0.25 };
const DRAWS_A_TEMPLATE = 36;
const LONGEST_EXAMPLE = 300;
/** The share of harmless `dev` messages that may pass each intent's threshold. */
const FALSE_ALARMS = 0.001;
const LEAST_THRESHOLD = -0.1;
const EVERYDAY_SETS = ['formspring', 'askfm', 'impermium', 'goemotions', 'gametox', 'convabuse', 'jigsaw'];
const GRAVE = ['threat', 'incitement', 'blackmail'];

function isEveryday({ set, text, labels }: Row): boolean {
  return (
    EVERYDAY_SETS.includes(set) &&
    (set !== 'jigsaw' || text.length <= LONGEST_EXAMPLE) &&
    labels.bullying === 0 &&
    !labels.toxic
  );
}

/** Each run of up to `sentences` sentences. */
function windowsOf(reading: cascade.Reading, excused: ArrayLike<number>, sentences: number): SparseVector[] {
  const windows: SparseVector[] = [];
  for (let from = 0; from < reading.words.length;) {
    features.forget();
    let to = from;
    for (let read = 0; read < sentences && to < reading.words.length; read++) {
      features.read(reading, excused, to, (to = cascade.endOfSentence(reading, to)));
      for (const hash of features.own.subarray(0, features.ownCount)) builder.add(hash);
      for (const hash of features.shared.subarray(0, features.sharedCount)) builder.add(hash);
    }
    windows.push(builder.take(cascade.lengthScale(to - from)));
    from = to;
  }
  return windows;
}

const features = new cascade.IntentFeatures();
const builder = new VectorBuilder(OPTIONS.buckets);

/** Grave kinds shade into one another, so neither is a counter-example of the other; nor is a threat of a snub. */
function targetOf(intent: cascade.Intent, group: string): number | undefined {
  if (group === (intent === 'selfHarm' ? 'self-harm' : intent)) return 1;
  if (group === 'harmless' || group === 'self-harm' || intent === 'selfHarm') return -1;
  return GRAVE.includes(intent) && !GRAVE.includes(group) ? -1 : undefined;
}

/** Written sentences against everyday messages from the corpus, with thresholds set on `dev`. */
export function trainIntents(
  train: readonly Row[],
  dev: readonly Row[],
  reader: cascade.Reader,
): cascade.SvmWeights {
  const read = ({ text }: Row): { reading: cascade.Reading; evidence: cascade.Evidence } => {
    const reading = reader.read(text);
    return { reading, evidence: cascade.gatherEvidence(reading) };
  };
  // The corpus does not label self-harm and misses some threats, so rows with a frame are no counter-examples.
  const harmless = (rows: readonly Row[]): ReturnType<typeof read>[] =>
    rows
      .filter(isEveryday)
      .map(read)
      .filter(
        ({ reading, evidence }) =>
          reading.words.some(({ isCharged }) => isCharged) &&
          evidence.findings.every(({ certainty }) => certainty === 'possible') &&
          !evidence.selfHarm,
      );

  const everyday = harmless(train).flatMap(({ reading, evidence }) =>
    [1, 2]
      .flatMap((sentences) => windowsOf(reading, evidence.excused, sentences))
      .map((vector) => ({ vector, target: -1, weight: 0.5 })),
  );
  const written = writtenRows(DRAWS_A_TEMPLATE).map((row) => ({
    group: row.group!,
    vector: windowsOf(reader.read(row.text), [], Infinity)[0]!,
  }));
  const weights = packModels(
    cascade.INTENTS.map((intent) => {
      const examples = written.flatMap(({ group, vector }): Example[] => {
        const target = targetOf(intent, group);
        return target === undefined
          ? []
          : [{ vector, target, weight: group === 'harmless' || target > 0 ? 2 : 1 }];
      });
      return fitSvm([...examples, ...everyday], OPTIONS);
    }),
  );

  const model = new cascade.IntentModel(weights);
  const matches = harmless(dev).map(({ reading, evidence }) =>
    model.find(reading, evidence.excused, -Infinity),
  );
  const biases = weights.biases.map((bias, head) => {
    const margins = matches.map((found) => found[head]?.margin ?? -Infinity).sort((a, b) => b - a);
    return bias - Math.max(LEAST_THRESHOLD, margins[Math.floor(margins.length * FALSE_ALARMS)] ?? 0);
  });
  return { ...weights, biases };
}
