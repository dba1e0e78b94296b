import { FileError } from '../file-error';
import { openBytes, STDIN } from '../source/bytes';
import { decode } from '../source/decode';
import type { Table, TableOptions } from './table';
import { readText } from './text-formats';

/**
 * Streams a file of messages as people save them; `-` is standard input. A bad row is handed on with its
 * line. What spoils the whole file throws a `FileError`, here or while the rows are read.
 */
export async function openTable<Key extends string>(
  path: string,
  options: TableOptions<Key>,
): Promise<Table<Key>> {
  const noted = new Set<string>();
  const note = (text: string): void => {
    if (!noted.has(text)) options.onNote?.(text);
    noted.add(text);
  };
  try {
    const bytes = await openBytes(path);
    const reading = bytes.isZip
      ? await (await import('../workbook/workbook-rows')).readWorkbook(bytes, options, note)
      : await readText(decode(bytes.chunks, options.encoding, note), path, options, note);
    const batches = named(reading.batches, path);
    return { progress: bytes.progress, ...reading, batches, rows: flatten(batches) };
  } catch (error) {
    throw withName(error, path);
  }
}

async function* named<T>(batches: AsyncIterable<T>, path: string): AsyncGenerator<T> {
  try {
    yield* batches;
  } catch (error) {
    throw withName(error, path);
  }
}

async function* flatten<T>(batches: AsyncIterable<T[]>): AsyncGenerator<T> {
  for await (const batch of batches) yield* batch;
}

const SYSTEM_CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EACCES: 'permission denied.',
};

function withName(error: unknown, path: string): unknown {
  const cause =
    error instanceof FileError ? error.message : SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new FileError(`Cannot read ${path === STDIN ? 'standard input' : path}: ${cause}`) : error;
}
