import type { CorpusReport } from '@upstander/ml';
import { count } from '../terminal/numbers';
import type { Footprint } from './footprint';
import { figure, textTable } from './text-table';

type Heading = CorpusReport['tables'][number]['measures'][number];

function section(title: string, ...parts: string[]): string {
  return [`### ${title}`, ...parts].join('\n\n');
}

function targetOf({ key, target, isPercent }: Heading, { models, perspective }: CorpusReport): string {
  if (!target) return '';
  const value = models.find(({ model }) => model === 'default')?.figures[key]?.value;
  const shown = (limit: number): string => (isPercent ? `${limit * 100}%` : String(limit));
  const judged = (words: string, isMet: (reached: number) => boolean): string =>
    value === undefined ? words : `${words}: ${isMet(value) ? 'met' : 'missed'}`;
  if ('atLeast' in target) return judged(shown(target.atLeast), (reached) => reached >= target.atLeast);
  if ('atMost' in target)
    return judged(`at most ${shown(target.atMost)}`, (reached) => reached <= target.atMost);
  return judged('above Perspective', (reached) => reached > (perspective[key]?.value ?? Infinity));
}

function measureTables(report: CorpusReport): string[] {
  const rows = [...report.models, { model: 'Perspective API', figures: report.perspective }];
  return report.tables.flatMap(({ title, measures }) => {
    const body = rows
      .filter(({ figures }) => measures.some(({ key }) => figures[key]))
      .map(({ model, figures }) => [
        model,
        ...measures.map(({ key, isPercent }) => figure(figures[key], isPercent)),
      ]);
    if (body.length === 0) return [];
    const sizes = measures.map(({ key }) => count(report.models[0]?.figures[key]?.rows ?? 0));
    const targets = measures.map((measure) => targetOf(measure, report));
    const headings = ['Model', ...measures.map((measure) => measure.title)];
    return section(title, textTable(headings, [...body, ['Target', ...targets], ['Messages', ...sizes]]));
  });
}

function costTable({ models }: CorpusReport, footprints: Readonly<Record<string, Footprint>>): string[] {
  const rows = models.map(({ model, speed }) => [
    model,
    speed ? count(Number(speed.messagesPerSecond.toPrecision(2))) : '–',
    speed?.timesWordList?.toFixed(1) ?? '–',
    `${footprints[model]?.fileMegabytes.toFixed(1)} MB`,
    `${footprints[model]?.loadSeconds.toFixed(2)} s`,
    `${footprints[model]?.memoryMegabytes.toFixed(0)} MB`,
  ]);
  const headings = ['Model', 'Messages a second', 'Times `obscenity`', 'File', 'Load', 'Process memory'];
  const targets = ['Target', '', '3', '15 MB', '0.5 s', '150 MB'];
  return rows.length > 0 ? [section('Speed and size', textTable(headings, [...rows, targets]))] : [];
}

function identityTable({ models: [first] }: CorpusReport): string[] {
  if (!first) return [];
  const rows = first.identityTerms.map(({ term, bullying, identityAttack, swappedIn }) => [
    term,
    count(bullying?.rows ?? 0),
    figure(bullying, true),
    figure(identityAttack, true),
    swappedIn ? `${Math.round(swappedIn.value * swappedIn.rows)} of ${swappedIn.rows}` : '–',
  ]);
  const headings = [
    'Term',
    'Harmless messages',
    'Flagged',
    '`identityAttack` from 0.5',
    'Swapped in, flagged',
  ];
  return [section(`False positives by identity term: ${first.model}`, textTable(headings, rows))];
}

function languageTable({ languages }: CorpusReport): string[] {
  const rows = languages.map((row) => [
    row.model,
    row.title,
    figure(row.figure),
    count(row.figure?.rows ?? 0),
  ]);
  const table = textTable(['Model', 'Measure', 'Figure', 'Messages'], rows);
  return rows.length > 0 ? [section('Other languages, not trusted to sanction', table)] : [];
}

function sugandhiTable({ sugandhi }: CorpusReport): string[] {
  if (!sugandhi) return [];
  const rows = sugandhi.classifiers.map(({ name, ours, paper, bullyingF1 }) => [
    name,
    ...(['precision', 'recall', 'f1', 'accuracy'] as const).map(
      (key) =>
        `${ours[key].toFixed(3)}${paper ? ` / ${paper[key].toFixed(key === 'accuracy' ? 3 : 2)}` : ''}`,
    ),
    figure(bullyingF1),
  ]);
  const { ours, paper } = sugandhi.severityAccuracy;
  return [
    section(
      "Sugandhi et al.'s comparison on Formspring: ours / the paper's",
      textTable(['Classifier', 'Precision', 'Recall', 'F1', 'Accuracy', 'F1 of bullying alone'], rows),
      'The first three figures are means of both classes, weighted by size.\n' +
        `One-against-one severity accuracy: ${figure(ours)} / ${paper.toFixed(3)}.`,
    ),
  ];
}

export function corpusTables(report: CorpusReport, footprints: Readonly<Record<string, Footprint>>): string {
  return [
    `Figures on the \`${report.split}\` splits, with 95% confidence intervals in brackets.`,
    ...measureTables(report),
    ...costTable(report, footprints),
    ...identityTable(report),
    ...languageTable(report),
    ...sugandhiTable(report),
  ].join('\n\n');
}
