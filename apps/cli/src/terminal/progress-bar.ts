const WIDTH = 30;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/**
 * A bar on the last line of a terminal, which other output may clear and write over. cli-progress ends by
 * moving the cursor back to where it began, and so overwrites whatever was printed meanwhile.
 */
export class ProgressBar {
  private drawnAt: number | undefined;

  constructor(private readonly terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>) {}

  show(share: number | undefined, status: string): void {
    const now = performance.now();
    if (!this.terminal.isTTY || (this.drawnAt !== undefined && now - this.drawnAt < REDRAW_MS)) return;
    this.drawnAt = now;
    const line = share === undefined ? status : `${barOf(Math.min(share, 1))}  ${status}`;
    // A line that wraps could not be erased.
    this.terminal.write(ERASE_LINE + line.slice(0, (this.terminal.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawnAt !== undefined) this.terminal.write(ERASE_LINE);
    this.drawnAt = undefined;
  }
}

function barOf(share: number): string {
  return `${'█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░')} ${`${Math.floor(share * 100)}%`.padStart(4)}`;
}
