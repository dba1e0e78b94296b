import { once } from 'node:events';
import { clearLine, cursorTo } from 'node:readline';
import type { BadRow } from '@upstander/files';
import progress, { type SingleBar } from 'cli-progress';
import { count } from '../terminal/numbers';
import { printable } from '../terminal/printable';

const BAR_STEPS = 1_000;

/** Results go to standard output. Bad rows, notes and the progress bar go to standard error. */
export class Reporter {
  skipped = 0;
  private bar: SingleBar | undefined;
  private readonly noted = new Set<string>();

  constructor() {
    for (const stream of [process.stdout, process.stderr]) stream.on('error', stopWriting);
  }

  /** `share` runs from 0 to 1, and is unknown for a pipe. */
  progress(share: number | undefined, status: string): void {
    if (!process.stderr.isTTY) return;
    if (!this.bar) {
      this.bar = new progress.SingleBar(
        {
          format: share === undefined ? '{status}' : '{bar} {percentage}%  {status}',
          barsize: 30,
          clearOnComplete: true,
          forceRedraw: true,
          // The default switches wrapping off, and Ctrl-C would leave it so.
          linewrap: true,
        },
        progress.Presets.shades_classic,
      );
      this.bar.start(BAR_STEPS, 0, { status });
    }
    this.bar.update(Math.floor((share ?? 0) * BAR_STEPS), { status });
  }

  /** Waits for a slow reader, so that results never pile up in memory. */
  async print(lines: string[]): Promise<void> {
    if (lines.length === 0) return;
    if (process.stdout.isTTY) this.clearBar();
    if (!process.stdout.write(`${lines.join('\n')}\n`)) await once(process.stdout, 'drain');
  }

  /** Says each thing once. */
  note(text: string): void {
    if (!this.noted.has(text)) this.warn(`note: ${text}`);
    this.noted.add(text);
  }

  skip({ line, problem }: BadRow): void {
    this.skipped++;
    this.warn(`line ${line} skipped: ${problem}`);
  }

  close(): void {
    this.bar?.stop();
  }

  /** A few bad rows are no failure, unless the user said so. A file of nothing else is. */
  failIfUnusable(goodRows: number, strict = false): void {
    if (this.skipped === 0) return;
    if (goodRows === 0) throw new Error('No row could be used.');
    if (strict) throw new Error(`Skipped ${count(this.skipped, 'row')}, and --strict allows none.`);
  }

  private warn(text: string): void {
    this.clearBar();
    process.stderr.write(`${printable(text)}\n`);
  }

  private clearBar(): void {
    if (!this.bar) return;
    cursorTo(process.stderr, 0);
    clearLine(process.stderr, 0);
  }
}

/** A closed pipe is no failure: a reader such as `head` has seen enough. */
function stopWriting(error: NodeJS.ErrnoException): never {
  if (error.code !== 'EPIPE') process.stderr.write(`error: Cannot write the results: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
}
