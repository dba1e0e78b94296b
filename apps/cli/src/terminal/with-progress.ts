import { count } from './numbers';
import { printable } from './printable';
import { ProgressBar } from './progress-bar';

export type ShowProgress = (step: string, done: number, total: number) => void;

/** Shows a bar on standard error for as long as the work runs. */
export async function withProgress<Result>(work: (show: ShowProgress) => Promise<Result>): Promise<Result> {
  const bar = new ProgressBar(process.stderr);
  try {
    return await work((step, done, total) =>
      bar.show(done / total, printable(`${step}: ${count(done)} of ${count(total)}`)),
    );
  } finally {
    bar.clear();
  }
}
