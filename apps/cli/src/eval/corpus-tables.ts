import type { CorpusReport } from '@upstander/ml';
import { count } from '../terminal/numbers';
import type { Footprint } from './footprint';
import { figure, textTable } from './text-table';

function section(title: string, ...parts: string[]): string {
  return [`### ${title}`, ...parts].join('\n\n');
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
    const headings = ['Model', ...measures.map((measure) => measure.title)];
    return section(title, textTable(headings, [...body, ['Messages', ...sizes]]));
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
  return rows.length > 0 ? [section('Speed and size', textTable(headings, rows))] : [];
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

function byLanguageTable({ models: [first] }: CorpusReport): string[] {
  if (!first?.byLanguage.length) return [];
  const rows = first.byLanguage.map((row) => [
    row.language,
    row.set,
    figure(row.auc),
    figure(row.harmlessFlagged, true),
    figure(row.harmlessGrave, true),
    figure(row.shortReadAsEnglish, true),
  ]);
  const headings = [
    'Language',
    'Set',
    'AUC',
    'Harmless flagged',
    'Harmless found grave',
    'Short, read as English',
  ];
  return [section(`By language: ${first.model}`, textTable(headings, rows))];
}

function languageTable({ languages }: CorpusReport): string[] {
  const rows = languages.map((row) => [
    row.model,
    row.title,
    figure(row.figure),
    count(row.figure?.rows ?? 0),
  ]);
  const table = textTable(['Model', 'Measure', 'Figure', 'Messages'], rows);
  return rows.length > 0 ? [section('Models for one language', table)] : [];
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
    ...byLanguageTable(report),
    ...languageTable(report),
    ...sugandhiTable(report),
  ].join('\n\n');
}
