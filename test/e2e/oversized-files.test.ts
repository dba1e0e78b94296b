import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { Zip } from 'fflate';
import { CLI } from '../support';

const MB = 1_000_000;
const HEAP_MB = 64;
/** More than the heap, so that a reader that holds it all is sure to crash. */
const HUGE = 80 * MB;
const ROW_LIMIT = 5_000_000;

const folder = mkdtempSync(join(tmpdir(), 'upstander-oversized-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A name of `-` pipes the content in. */
function classify(name, content) {
  const path = name === '-' ? name : join(folder, name);
  if (name !== '-') writeFileSync(path, content);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, CLI, 'classify', path, '--model', 'fast', '--json'],
    { input: name === '-' ? content : undefined, encoding: 'utf8' },
  );
  rmSync(join(folder, name), { force: true });
  return { status, stderr, ids: stdout.split('\n').flatMap((line) => (line ? JSON.parse(line).id : [])) };
}

const joined = (...pieces) =>
  Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)));
const filled = (unit, bytes) => Buffer.alloc(bytes - (bytes % Buffer.byteLength(unit)), unit);

const sheetRow = (...cells) =>
  joined('<row>', ...cells.flatMap((cell) => ['<c t="inlineStr"><is><t>', cell, '</t></is></c>']), '</row>');

/** `rows` lie between two good ones. Packed by zlib, as fflate is slow at this size. */
function workbook({ rows = '', strings = '', level = 1, claimedBytes = Infinity }) {
  const link = (type) => `<Relationship Id="${type}" Type="x/${type}" Target="${type}.xml"/>`;
  const parts = {
    'xl/workbook.xml': joined('<workbook><sheet name="Chat" r:id="worksheet"/></workbook>'),
    'xl/_rels/workbook.xml.rels': joined(
      `<Relationships>${link('worksheet')}${link('sharedStrings')}</Relationships>`,
    ),
    'xl/sharedStrings.xml': joined('<sst>', strings, '</sst>'),
    'xl/worksheet.xml': joined(
      '<worksheet>',
      sheetRow('id', 'text'),
      sheetRow('a', 'hi'),
      rows,
      sheetRow('z', 'bye'),
      '</worksheet>',
    ),
  };
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [filename, xml] of Object.entries(parts)) {
    const file = { filename, size: Math.min(xml.length, claimedBytes), crc: crc32(xml), compression: 8 };
    zip.add(file);
    file.ondata(null, deflateRawSync(xml, { level }), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

const csv = (...row) => joined('id,text\na,hi\n', ...row, '\nz,bye\n');
const jsonLines = (...row) => joined('{"id":"a","text":"hi"}\n', ...row, '\n{"id":"z","text":"bye"}\n');
const json = (...row) => joined('[{"id":"a","text":"hi"},\n', ...row, ',\n{"id":"z","text":"bye"}]');
const TOO_LONG = 'is longer than the limit of 5,000,000 characters a row';

test.each([
  ['a giant CSV row', 'a.csv', () => csv('m,', filled('x', HUGE)), TOO_LONG],
  ['a giant piped row', '-', () => csv('m,', filled('x', HUGE)), TOO_LONG],
  ['a CSV row of millions of cells', 'a.csv', () => csv(filled('ab,', ROW_LIMIT - 10)), '100,000 cells'],
  ['a quote that is never closed', 'a.csv', () => csv('m,"', filled('""', ROW_LIMIT - 10)), 'not closed'],
  ['a giant JSON line', 'a.jsonl', () => jsonLines('{"text":"', filled('x', HUGE), '"}'), TOO_LONG],
  ['a giant item of a JSON list', 'a.json', () => json('{"text":"', filled('x', HUGE), '"}'), TOO_LONG],
  [
    'a JSON item of millions of escapes',
    'a.json',
    () => json('{"text":"', filled('\\n', ROW_LIMIT + 10), '"}'),
    TOO_LONG,
  ],
  [
    'a JSON item of millions of values',
    'a.json',
    () => json('{"text":"hi","n":[', filled('1,', ROW_LIMIT + 10), '1]}'),
    TOO_LONG,
  ],
  [
    'a deeply nested JSON line',
    'a.jsonl',
    () => jsonLines('{"text":"hi","n":', filled('[', 2 * MB), filled(']', 2 * MB), '}'),
    'nested deeper',
  ],
  [
    'a sheet’s cell of millions of entities',
    'a.xlsx',
    () => workbook({ rows: sheetRow('m', joined(filled('&lt;', 8 * MB), filled('x', 4 * MB))) }),
    TOO_LONG,
  ],
])('%s is skipped, and the rows around it are read', (_, name, content, problem) => {
  expect(classify(name, content())).toEqual({
    status: 0,
    stderr: expect.stringMatching(new RegExp(`^line \\d skipped: .*${problem}.*\nClassified 2 messages`)),
    ids: ['a', 'z'],
  });
});

const gzipBomb = () => Buffer.concat(Array(1_000).fill(gzipSync(filled('hello\n', 10 * MB))));

test.each([
  ['a gzip bomb', 'a.txt.gz', gzipBomb, 'unpacks to a huge size'],
  ['a piped gzip bomb', '-', gzipBomb, 'unpacks to a huge size'],
  ['an xlsx bomb', 'a.xlsx', () => workbook({ rows: filled(' ', HUGE) }), 'unpacks to a huge size'],
  [
    'an xlsx bomb that understates its size',
    'a.xlsx',
    () => workbook({ rows: filled(' ', HUGE), claimedBytes: 1_000 }),
    'damaged',
  ],
  [
    '151 MB of shared strings',
    'a.xlsx',
    () => workbook({ strings: filled('<si><t>hello</t></si>', 151 * MB) }),
    'sharedStrings.xml is over the limit of 150 MB',
  ],
  [
    'a piped workbook of 51 MB',
    '-',
    () => workbook({ rows: filled(' ', 51 * MB), level: 0 }),
    'limit of 50 MB',
  ],
  [
    'a gzipped workbook of 51 MB',
    'a.xlsx.gz',
    () => gzipSync(workbook({ rows: filled(' ', 51 * MB), level: 0 }), { level: 0 }),
    'limit of 50 MB',
  ],
  ['endlessly nested JSON', 'a.json', () => filled('[', HUGE), 'nested deeper than the limit of 100 levels'],
  ['endlessly nested XML', 'a.xlsx', () => workbook({ rows: filled('<a>', 30 * MB) }), 'nested too deeply'],
])('%s is refused in one line', (_, name, content, cause) => {
  expect(classify(name, content())).toEqual({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`^error: Cannot read .*${cause}.*\n$`)),
    ids: [],
  });
});
