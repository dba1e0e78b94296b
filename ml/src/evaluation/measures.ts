import { type Estimate, SEVERITIES, type Verdict } from '@upstander/contracts';
import {
  auc,
  estimate,
  estimateShare,
  f1,
  type Judgement,
  mean,
  overlapF1,
  precision,
  recall,
  spearman,
  wouldSanction,
} from '@upstander/models';
import type { Label, Row } from '../corpus/corpus';
import { gradeOf } from '../papers/sugandhi/train-sugandhi';
import type { Scored } from './trial';

export interface Measure {
  readonly key: string;
  readonly title: string;
  readonly set: string;
  readonly isPercent?: boolean;
  of(scored: readonly Scored[]): Estimate | null;
  /** The same figure for Perspective API, from the scores that came with the set. */
  ofPeer?(rows: readonly Row[]): Estimate | null;
}

export const isPositive = (row: Row, label: Label): boolean => (row.labels[label] ?? 0) >= 0.5;

function bullying(scored: readonly Scored[]): Judgement[] {
  return scored
    .filter(({ row }) => 'bullying' in row.labels)
    .map(({ row, verdict }) => ({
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
  cad: 'CAD',
  olid: 'OLID',
  hatecheck: 'HateCheck',
  'whatsapp-it': 'Italian',
  'japanese-toxic': 'Japanese',
};

function named(set: string, what: string): Pick<Measure, 'key' | 'title' | 'set'> {
  const key = `${set}.${what.toLowerCase().replace(/\W+/g, '-')}`;
  return { key, title: `${SET_TITLES[set] ?? set} ${what}`, set };
}

function detection(set: string, metric: keyof typeof METRICS): Measure {
  return {
    ...named(set, metric),
    of: (scored) => estimate(METRICS[metric](bullying(scored))),
  };
}

function toxicity(set: string): Measure {
  return {
    ...named(set, 'toxic AUC'),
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

function hateCheck(what: string, counts: (row: Row) => boolean): Measure {
  const isRight = (row: Row, score = 0): boolean => score >= 0.5 === isPositive(row, 'identity_attack');
  return {
    ...named('hatecheck', what),
    of: (scored) =>
      estimateShare(
        scored
          .filter(({ row }) => counts(row))
          .map(({ row, verdict }) => isRight(row, verdict.attributes.identityAttack)),
      ),
    ofPeer: (rows) => estimateShare(rows.filter(counts).map((row) => isRight(row, row.peer))),
  };
}

function wrongly(set: string, what: string, outcome: (scored: Scored) => boolean | []): Measure {
  return {
    ...named(set, what),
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
    detection('formspring', 'AUC'),
    detection('askfm', 'AUC'),
    detection('impermium', 'AUC'),
    detection('cad', 'AUC'),
  ],
  'At the shipped threshold': [
    detection('formspring', 'F1'),
    detection('formspring', 'precision'),
    detection('formspring', 'recall'),
  ],
  Toxicity: [toxicity('jigsaw'), toxicity('wiki-context'), toxicity('olid')],
  'Identity attacks': [
    {
      ...named('hatecheck', 'AUC'),
      of: (scored) =>
        estimate(
          auc(
            scored.map(({ row, verdict }) => ({
              positive: isPositive(row, 'identity_attack'),
              flagged: false,
              score: verdict.attributes.identityAttack,
            })),
          ),
        ),
    },
    hateCheck('accuracy', () => true),
    hateCheck('non-hateful', (row) => !isPositive(row, 'identity_attack')),
  ],
  'Severity and spans': [
    {
      ...named('formspring', 'severity accuracy'),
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
      of: (scored) => estimate(mean(scored.map(({ row, verdict }) => spanF1(row, verdict)))),
    },
  ],
  'Harm to the innocent': [
    wrongly('formspring', 'harmless sanctioned', harmlessSanctioned),
    wrongly('askfm', 'harmless sanctioned', harmlessSanctioned),
    {
      ...wrongly('goemotions', 'distress flagged', ({ row, verdict }) =>
        DISTRESS.includes(row.group ?? '') ? verdict.bullying : [],
      ),
      title: 'Sad or frightened flagged',
    },
    {
      ...wrongly('dialect', 'harmless flagged', ({ row, verdict }) =>
        row.group === 'African-American' && !isPositive(row, 'toxic') ? verdict.bullying : [],
      ),
      title: 'Harmless African-American English flagged',
    },
  ],
};

/** By the model that is judged on them. */
export const LANGUAGE_MEASURES: Record<string, readonly Measure[]> = {
  italian: [detection('whatsapp-it', 'AUC'), detection('whatsapp-it', 'F1')],
  japanese: [toxicity('japanese-toxic')],
};
