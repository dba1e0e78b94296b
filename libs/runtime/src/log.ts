import { messageOf } from '@upstander/storage';
import { destination, pino, stdTimeFunctions, type Logger } from 'pino';

const REPEAT_AFTER_MS = 10_000;
const MOST_REMEMBERED = 100;

type Fields = Record<string, string | number | boolean | undefined>;

/** JSON lines on standard error. Give it ids and counts, never what someone wrote. */
export class Log {
  private readonly logger: Logger;
  private readonly lastLogged = new Map<string, number>();

  constructor(level: string) {
    this.logger = pino(
      { level, timestamp: stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
      destination({ dest: 2, sync: true }),
    );
  }

  debug(message: string, fields: Fields = {}): void {
    this.logger.debug(fields, message);
  }

  info(message: string, fields: Fields = {}): void {
    this.logger.info(fields, message);
  }

  warn(message: string): void {
    this.logger.warn(message);
  }

  /** Takes only the message and stack: a failed query also carries its parameters, which may be message text. */
  error(message: string, error: unknown, fields: Fields = {}): void {
    const stack = error instanceof Error ? error.stack : undefined;
    this.logger.error({ ...fields, error: messageOf(error), stack }, message);
  }

  /** For a fault that repeats many times a second until it is mended, such as a server that is down. */
  recurring(message: string, error: unknown): void {
    const key = message + messageOf(error);
    if (Date.now() - (this.lastLogged.get(key) ?? 0) < REPEAT_AFTER_MS) return;
    if (this.lastLogged.size >= MOST_REMEMBERED) this.lastLogged.clear();
    this.lastLogged.set(key, Date.now());
    this.error(message, error);
  }
}
