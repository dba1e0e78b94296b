import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';

/*
 * A backup is gzipped text. First a line of JSON, the header. Then for each table a line of JSON that
 * names it, its rows in the text format of COPY, and `\.`. Last a line of JSON with the sequences.
 */

export const FORMAT = 'upstander-backup';
export const VERSION = 1;
export const END_OF_ROWS = '\\.\n';
const MAX_JSON_BYTES = 1_000_000;

const formatSchema = z.object({ format: z.literal(FORMAT), version: z.int() });
const headerSchema = formatSchema.extend({ createdAt: z.string(), migrations: z.array(z.string()).min(1) });
const tableSchema = z.object({ table: z.string(), columns: z.array(z.string()) });
const endSchema = z.object({ sequences: z.record(z.string(), z.string()) });
const sectionSchema = z.union([tableSchema, endSchema]);

export type BackupHeader = z.infer<typeof headerSchema>;
export type BackupTable = z.infer<typeof tableSchema>;
export type BackupSection = z.infer<typeof sectionSchema>;

export interface BackupSummary {
  createdAt: string;
  /** The number of rows in each table. */
  rows: Record<string, number>;
}

const NOT_A_BACKUP = 'it is not a file that "upstander backup" wrote';
const CUT_SHORT = 'the file is cut short or damaged';

export class BackupReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private buffer: Buffer = Buffer.alloc(0);

  constructor(file: Readable) {
    // A failure reaches us through the iterator.
    const unpacked = pipeline(file, createGunzip({ chunkSize: 65_536 }), () => undefined);
    this.chunks = unpacked[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
  }

  async header(): Promise<BackupHeader> {
    const json = await this.json();
    const version = formatSchema.safeParse(json).data?.version;
    if (version !== undefined && version > VERSION)
      throw new Error('a newer release wrote it. Upgrade Upstander');
    const { data } = headerSchema.safeParse(json);
    if (!data) throw new Error(NOT_A_BACKUP);
    return data;
  }

  async section(): Promise<BackupSection> {
    const { data } = sectionSchema.safeParse(await this.json());
    if (!data) throw new Error(CUT_SHORT);
    // Only at the very end does gzip check its sum.
    if ('sequences' in data && (this.buffer.length > 0 || (await this.next()))) throw new Error(CUT_SHORT);
    return data;
  }

  /** The rows of the table that `section` has just named. */
  async *rows(): AsyncGenerator<Buffer> {
    while (this.buffer.toString('latin1', 0, END_OF_ROWS.length) !== END_OF_ROWS) {
      const end = this.buffer.indexOf(`\n${END_OF_ROWS}`);
      const length = (end < 0 ? this.buffer.lastIndexOf('\n') : end) + 1;
      if (length > 0) yield this.take(length);
      else await this.fill();
    }
    this.take(END_OF_ROWS.length);
  }

  private async json(): Promise<unknown> {
    while (!this.buffer.includes('\n') && this.buffer.length < MAX_JSON_BYTES) await this.fill();
    try {
      return JSON.parse(this.take(this.buffer.indexOf('\n') + 1).toString());
    } catch {
      return undefined;
    }
  }

  private take(length: number): Buffer {
    const taken = this.buffer.subarray(0, length);
    this.buffer = this.buffer.subarray(length);
    return taken;
  }

  private async fill(): Promise<void> {
    const chunk = await this.next();
    if (!chunk) throw new Error(CUT_SHORT);
    this.buffer = Buffer.concat([this.buffer, chunk]);
  }

  private async next(): Promise<Buffer | undefined> {
    try {
      const result = await this.chunks.next();
      return result.done ? undefined : result.value;
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      if (!code?.startsWith('Z_')) throw cause;
      throw new Error(message.includes('header check') ? NOT_A_BACKUP : CUT_SHORT, { cause });
    }
  }
}
