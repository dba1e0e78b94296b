import { pipeline, Readable } from 'node:stream';
import { constants, createGunzip, type ZlibOptions } from 'node:zlib';
import { FileError, megabytes } from '../file-error';
import { atLeast, peek } from './peek';

/** Real text packs to a tenth of its size at best; a file made to exhaust memory or time packs to a thousandth. */
const MAX_RATIO = 100;
const ALWAYS_ALLOWED_BYTES = 50_000_000;
const TRIAL_BYTES = 500_000;

export function refuseIfHuge(packedBytes: number, unpackedBytes: number): void {
  if (unpackedBytes <= Math.max(ALWAYS_ALLOWED_BYTES, packedBytes * MAX_RATIO)) return;
  throw new FileError(
    `it unpacks to a huge size: over the limit of ${megabytes(ALWAYS_ALLOWED_BYTES)} and ${MAX_RATIO} times its ` +
      'packed size. If you trust it, unpack it yourself, or save it as CSV.',
  );
}

export async function* gunzip(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  // A dry run of the start refuses such a file at once, and not after millions of its rows were acted on.
  const { head, all } = await peek(packed, atLeast(TRIAL_BYTES));
  const trial = unpack(head, { finishFlush: constants.Z_SYNC_FLUSH });
  while (!(await trial.next()).done);
  yield* unpack(all);
}

async function* unpack(
  packed: Iterable<Buffer> | AsyncIterable<Buffer>,
  options?: ZlibOptions,
): AsyncGenerator<Buffer> {
  const stream = createGunzip({ chunkSize: 65_536, ...options });
  // A failure reaches us through the loop below.
  pipeline(Readable.from(packed, { highWaterMark: 1 }), stream, () => undefined);
  let unpackedBytes = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      unpackedBytes += chunk.length;
      refuseIfHuge(stream.bytesWritten, unpackedBytes);
      yield chunk;
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new FileError(`its gzip data is ${code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged'}.`);
  }
}
