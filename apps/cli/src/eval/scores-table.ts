import type { ModelScores } from '@upstander/contracts';
import { figure, textTable } from './text-table';

const ROWS: [title: string, key: keyof ModelScores, isPercent: boolean][] = [
  ['AUC', 'auc', false],
  ['F1', 'f1', false],
  ['Bullying caught (recall)', 'recall', true],
  ['Flags that are right (precision)', 'precision', true],
  ['Harmless flagged', 'harmlessFlagged', true],
  ['Harmless suspended or banned', 'harmlessSanctioned', true],
];

export function scoresTable(models: readonly { model: string; scores: ModelScores }[]): string {
  return textTable(
    ['With 95% intervals', ...models.map(({ model }) => model)],
    ROWS.map(([title, key, isPercent]) => [
      title,
      ...models.map(({ scores }) => figure(scores[key], isPercent)),
    ]),
  );
}
