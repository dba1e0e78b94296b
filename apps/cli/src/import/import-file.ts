import { ApiError, ConnectionError, UpstanderClient } from '@upstander/client';
import { isTimeZone, openTable, type Row } from '@upstander/files';
import { Reporter } from '../reading/reporter';
import { count, countTable, secondsSince } from '../terminal/numbers';
import { inBatches } from './batches';
import { importColumns, type Field, type ImportOptions } from './import-options';
import { toMessage, type NumberedMessage } from './row-message';
import { StableIds } from './stable-ids';
import { withTimes } from './times';
import { Upload, type Tally } from './upload';

export async function importFile(file: string, options: ImportOptions): Promise<void> {
  const start = performance.now();
  if (options.timeZone !== undefined && !isTimeZone(options.timeZone)) {
    throw new Error(`There is no time zone named "${options.timeZone}". Use a name such as Europe/Rome.`);
  }
  const reporter = new Reporter();
  const onNote = (note: string): void => reporter.note(note);
  const table = await openTable(file, { ...options, columns: importColumns(options), onNote });
  if (table.format === 'text') {
    if (options.enforce)
      throw new Error(
        'Plain text names no author, so nothing can be enforced. Use a table with an author column.',
      );
    onNote('The file was read as plain text: each line is a message by a different, unknown author.');
  }

  const upload = new Upload(await connect(options.url), reporter, !options.enforce);
  try {
    reporter.progress(table.progress() === undefined ? undefined : 0, 'sending');
    for await (const batch of inBatches(messagesOf(table.rows, options, reporter))) {
      await upload.send(batch, table.progress());
    }
    await upload.finish();
  } catch (error) {
    const { accepted } = upload.tally;
    if (accepted > 0)
      onNote(`Stopped after ${count(accepted, 'message')}. Run it again to go on; none will count twice.`);
    throw error;
  } finally {
    reporter.close();
  }
  await reporter.print(summarise(upload.tally, reporter.skipped, options, secondsSince(start)));
  reporter.failIfUnusable(upload.tally.accepted, options.strict);
}

/** Asks something harmless first, so that a wrong address or key fails at once and is not retried for a minute. */
async function connect(url: string): Promise<UpstanderClient> {
  const apiKey = process.env.UPSTANDER_API_KEY;
  if (!apiKey)
    throw new Error('Set UPSTANDER_API_KEY to a platform key. The server prints one at its first start.');
  const client = new UpstanderClient({ url, apiKey });
  try {
    await client.getOutcomes([], { retries: 2, timeoutMs: 10_000 });
  } catch (cause) {
    if (cause instanceof ConnectionError) {
      throw new Error(`${cause.message}. Start it with "upstander serve", or pass --url.`, { cause });
    }
    if (cause instanceof ApiError && cause.status === 401) {
      throw new Error(`The server refused the key in UPSTANDER_API_KEY: ${cause.detail}`, { cause });
    }
    if (!(cause instanceof ApiError && cause.status === 429)) throw cause;
  }
  return client;
}

async function* messagesOf(
  rows: AsyncIterable<Row<Field>>,
  options: ImportOptions,
  reporter: Reporter,
): AsyncGenerator<NumberedMessage> {
  const ids = new StableIds();
  const note = (text: string): void => reporter.note(text);
  for await (const row of withTimes(rows, options, note)) {
    const result = 'problem' in row ? row : toMessage(row, ids, note);
    if ('problem' in result) reporter.skip(result);
    else yield result;
  }
}

function summarise(tally: Tally, skipped: number, { enforce }: ImportOptions, time: string): string[] {
  const { accepted, repeated, actions, observed, setAside } = tally;
  const lines = [
    `Imported ${count(accepted, 'message')} in ${time}: ${count(accepted - repeated)} new, ` +
      `${count(repeated)} already imported, ${count(skipped, 'row')} skipped.`,
    enforce ? 'Actions:' : 'This import enforced nothing. What the policy would do:',
    ...countTable(actions),
  ];
  if (enforce && observed > 0) {
    lines.push(
      `Of those, ${count(observed)} stayed observations: they were first imported without --enforce, or the policy only observes.`,
    );
  }
  if (setAside > 0)
    lines.push(`${count(setAside)} could not be decided, and wait in the console for an admin.`);
  return lines;
}
