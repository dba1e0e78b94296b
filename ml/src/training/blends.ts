import type { cascade } from '@upstander/detection';
import type { Row } from '../corpus/corpus';
import { type BlendExample, fitBlend } from './fit-blend';
import { CLOSE_SETS, labelOf } from './heads';

export interface Signalled {
  readonly row: Row;
  readonly signals: readonly number[];
}

type Label = (row: Row) => number | undefined;

/** The sets that were written to mislead teach most about negation and counter-speech, and their `dev` is small. */
const IDENTITY_WEIGHTS: Record<string, number> = {
  dynahate: 8,
  hatemoji: 1,
  'measuring-hate': 2,
  jigsaw: 0.5,
  goemotions: 0.5,
};

/** The set that the blend is calibrated to comes first. */
function examplesOf(
  rows: readonly Signalled[],
  label: Label,
  first: string,
  weightOf: (set: string) => number,
): BlendExample[] {
  return rows
    .flatMap(({ row, signals }) => {
      const target = label(row);
      return target === undefined ? [] : [{ signals, target, set: row.set, weight: weightOf(row.set) }];
    })
    .sort((a, b) => Number(b.set === first) - Number(a.set === first));
}

export function fitBlends(rows: readonly Signalled[], closest: string): cascade.CascadeModel['blends'] {
  const logistic = (examples: BlendExample[], hiddenUnits = 0): cascade.Blend =>
    fitBlend(examples, { loss: 'logistic', hiddenUnits, decay: 0.001 });
  const attribute = (
    head: Exclude<cascade.Output, 'bullying' | 'severity'>,
    first = 'jigsaw',
  ): cascade.Blend =>
    logistic(
      examplesOf(
        rows,
        (row) => labelOf(row, head),
        first,
        (set) => (set === first ? 1 : 0.3),
      ),
    );
  const identity = examplesOf(
    rows,
    ({ set, labels }) => (set in IDENTITY_WEIGHTS ? labels.identity_attack : undefined),
    closest,
    (set) => IDENTITY_WEIGHTS[set]!,
  );
  return {
    bullying: logistic(
      examplesOf(
        rows,
        ({ labels }) => labels.bullying,
        closest,
        (set) => (CLOSE_SETS.includes(set) ? 1 : 0.1),
      ),
      8,
    ),
    severity: fitBlend(
      examplesOf(
        rows,
        ({ severity }) => severity,
        closest,
        () => 1,
      ),
      { loss: 'squared', hiddenUnits: 0, decay: 0.5 },
    ),
    toxic: attribute('toxic'),
    severeToxic: attribute('severeToxic'),
    insult: attribute('insult'),
    threat: attribute('threat'),
    profanity: attribute('profanity'),
    sexual: attribute('sexual', 'convabuse'),
    identityAttack: logistic(
      identity.map((example) => ({ ...example, set: 'all' })),
      4,
    ),
  };
}
