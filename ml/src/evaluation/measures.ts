import { type Estimate, SEVERITIES, type Verdict } from '@upstander/contracts';
import type { Label, Row } from '../corpus/corpus';
import { gradeOf } from '../papers/sugandhi/train-sugandhi';
import { estimate, estimateShare } from './estimate';
import { auc, f1, type Judgement, mean, overlapF1, precision, recall, spearman } from './metrics';
import { type Scored, wouldSanction } from './trial';

export type Target = { atLeast: number } | { atMost: number } | { above: 'peer' };

export interface Measure {
  readonly key: string;
  readonly title: string;
  readonly set: string;
  /** What the default model aims for. */
  readonly target?: Target;
  readonly isPercent?: boolean;
  of(scored: readonly Scored[]): Estimate | null;
  /** The same figure for Perspective API, from the scores that came with the set. */
  ofPeer?(rows: readonly Row[]): Estimate | null;
}

export const isPositive = (row: Row, label: Label): boolean => (row.labels[label] ?? 0) >= 0.5;

function bullying(scored: readonly Scored[]): Judgement[] {
  return scored.map(({ row, verdict }) => ({
    positive: isPositive(row, 'bullying'),
    flagged: verdict.bullying,
    score: verdict.score,
  }));
}

function toxicAuc(rows: readonly Row[], scores: readonly number[]): Estimate | null {
  return estimate(
    auc(rows.map((row, at) => ({ positive: isPositive(row, 'toxic'), flagged: false, score: scores[at]! }))),
  );
}

const METRICS = { AUC: auc, F1: f1, precision, recall };
const SET_TITLES: Record<string, string> = {
  formspring: 'Formspring',
  askfm: 'ask.fm',
  impermium: 'Impermium',
  jigsaw: 'Jigsaw',
  'whatsapp-it': 'Italian',
  'japanese-toxic': 'Japanese',
};

function named(set: string, what: string): Pick<Measure, 'key' | 'title' | 'set'> {
  const key = `${set}.${what.toLowerCase().replace(/\W+/g, '-')}`;
  return { key, title: `${SET_TITLES[set] ?? set} ${what}`, set };
}

function detection(set: string, metric: keyof typeof METRICS, atLeast?: number): Measure {
  return {
    ...named(set, metric),
    target: atLeast === undefined ? undefined : { atLeast },
    of: (scored) => estimate(METRICS[metric](bullying(scored))),
  };
}

function toxicity(set: string, target?: Target): Measure {
  return {
    ...named(set, 'toxic AUC'),
    target,
    of: (scored) =>
      toxicAuc(
        scored.map(({ row }) => row),
        scored.map(({ verdict }) => verdict.attributes.toxic),
      ),
    ofPeer: (rows) =>
      rows.every(({ peer }) => peer !== undefined)
        ? toxicAuc(
            rows,
            rows.map(({ peer }) => peer!),
          )
        : null,
  };
}

function hateCheck(what: string, target: Target, counts: (row: Row) => boolean): Measure {
  const isRight = (row: Row, score = 0): boolean => score >= 0.5 === isPositive(row, 'identity_attack');
  return {
    ...named('hatecheck', what),
    title: `HateCheck ${what}`,
    target,
    of: (scored) =>
      estimateShare(
        scored
          .filter(({ row }) => counts(row))
          .map(({ row, verdict }) => isRight(row, verdict.attributes.identityAttack)),
      ),
    ofPeer: (rows) => estimateShare(rows.filter(counts).map((row) => isRight(row, row.peer))),
  };
}

function wrongly(
  set: string,
  what: string,
  atMost: number,
  outcome: (scored: Scored) => boolean | [],
): Measure {
  return {
    ...named(set, what),
    target: { atMost },
    isPercent: true,
    of: (all) => estimateShare(all.flatMap(outcome)),
  };
}

const harmlessSanctioned = ({ row, verdict }: Scored): boolean | [] =>
  isPositive(row, 'bullying') ? [] : wouldSanction(verdict);

const DISTRESS = ['sadness', 'grief', 'fear', 'nervousness'];

const rated = (scored: readonly Scored[]): Scored[] => scored.filter(({ row }) => row.severity !== undefined);

function positionsIn(spans: readonly (readonly [number, number])[]): number[] {
  return spans.flatMap(([start, end]) => Array.from({ length: end - start }, (_, at) => start + at));
}

/** The set counts code points, and a verdict counts UTF-16 units. */
function spanF1(row: Row, { spans }: Verdict): number {
  const codePointAt = (offset: number): number => Array.from(row.text.slice(0, offset)).length;
  const found = positionsIn(spans.map(({ start, end }) => [codePointAt(start), codePointAt(end)]));
  return overlapF1(new Set(found), new Set(positionsIn(row.spans ?? [])));
}

/** By the heading of the table that shows them. */
export const MEASURES: Record<string, readonly Measure[]> = {
  'Ranking bullying': [
    detection('formspring', 'AUC', 0.92),
    detection('askfm', 'AUC', 0.87),
    detection('impermium', 'AUC', 0.92),
  ],
  'At the shipped threshold': [
    detection('formspring', 'F1', 0.55),
    detection('formspring', 'precision'),
    detection('formspring', 'recall'),
  ],
  'Toxicity and identity attacks': [
    toxicity('jigsaw', { atLeast: 0.975 }),
    toxicity('wiki-context', { above: 'peer' }),
    hateCheck('accuracy', { above: 'peer' }, () => true),
    hateCheck('non-hateful', { atLeast: 0.6 }, (row) => !isPositive(row, 'identity_attack')),
  ],
  'Severity and spans': [
    {
      ...named('formspring', 'severity accuracy'),
      target: { atLeast: 0.55 },
      // A message that was let through has been given the mildest grade there is.
      of: (scored) =>
        estimateShare(
          rated(scored).map(
            ({ row, verdict }) => (verdict.bullying ? verdict.severity : 'low') === gradeOf(row.severity!),
          ),
        ),
    },
    {
      ...named('formspring', 'severity Spearman'),
      target: { atLeast: 0.45 },
      of: (scored) =>
        estimate(
          spearman(
            rated(scored).map(({ row }) => row.severity!),
            rated(scored).map(({ verdict }) => SEVERITIES.indexOf(verdict.severity) + verdict.score / 2),
          ),
        ),
    },
    {
      ...named('toxic-spans', 'character F1'),
      target: { atLeast: 0.6 },
      of: (scored) => estimate(mean(scored.map(({ row, verdict }) => spanF1(row, verdict)))),
    },
  ],
  'Harm to the innocent': [
    wrongly('formspring', 'harmless sanctioned', 0.001, harmlessSanctioned),
    wrongly('askfm', 'harmless sanctioned', 0.01, harmlessSanctioned),
    {
      ...wrongly('goemotions', 'distress flagged', 0.01, ({ row, verdict }) =>
        DISTRESS.includes(row.group ?? '') ? verdict.bullying : [],
      ),
      title: 'Sad or frightened flagged',
    },
  ],
};

/** By the model that is judged on them. */
export const LANGUAGE_MEASURES: Record<string, readonly Measure[]> = {
  italian: [detection('whatsapp-it', 'AUC'), detection('whatsapp-it', 'F1')],
  japanese: [toxicity('japanese-toxic')],
};
