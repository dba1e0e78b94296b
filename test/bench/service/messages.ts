import { openTable, TEXT_NAMES } from '@upstander/files';

const MOST_ROWS = 100_000;

/** An endless supply of the file's messages. Each pass has new ids and new people, as a growing platform would. */
export async function messagesFrom(path: string) {
  const columns = {
    text: { names: TEXT_NAMES, required: true },
    author: { names: ['author'] },
    target: { names: ['target'] },
  };
  const rows = [];
  for await (const row of (await openTable(path, { columns })).rows) {
    if ('values' in row && rows.push(row.values) === MOST_ROWS) break;
  }
  if (rows.length === 0) throw new Error(`${path} has no messages.`);

  let count = 0;
  return () => {
    const [pass, index] = [Math.floor(count / rows.length), count % rows.length];
    const { text = '', author = `author${index}`, target = `target${index % 100}` } = rows[index];
    count += 1;
    // Scattered ids, because ids that arrive in order would flatter the index on them.
    const id = `${(Math.imul(count, 0x9e3779b1) >>> 0).toString(36)}-${count}`;
    return { id, author: `${author}-${pass}`, target: `${target}-${pass}`, text };
  };
}
