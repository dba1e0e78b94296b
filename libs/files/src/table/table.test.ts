import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { openTable, TEXT_NAMES } from '..';

const folder = mkdtempSync(join(tmpdir(), 'upstander-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

const COLUMNS = {
  id: { names: ['id'] },
  author: { names: ['author', 'from'] },
  text: { names: TEXT_NAMES, required: true, flag: '--text-column' },
};

async function read(name, content, options = {}) {
  const path = join(folder, name);
  writeFileSync(path, content);
  const notes = [];
  const table = await openTable(path, { columns: COLUMNS, onNote: (note) => notes.push(note), ...options });
  const [values, bad] = [[], []];
  for await (const row of table.rows) {
    if ('problem' in row) bad.push(`${row.line}: ${row.problem}`);
    else values.push(row.values);
  }
  return { values, bad, notes, texts: values.map(({ text }) => text) };
}

function workbook(sheets, extra = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((name) => link(name, 'worksheet', `${name}.xml`)).join('')}${link('s', 'sharedStrings', '/xl/strings.xml')}${link('t', 'styles', 'styles.xml')}</Relationships>`,
    ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, `<worksheet>${sheets[name]}</worksheet>`])),
    ...extra,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
  });
}
const sheetRow = (...cells) =>
  `<row>${cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('')}</row>`;

const ROWS = [
  { id: '1', author: 'zoë', text: 'it’s late, go home' },
  { id: '2', author: 'kit', text: 'ok' },
];
const CSV = 'id,author,text\n1,zoë,"it’s late, go home"\n2,kit,ok\n';
const TSV = 'id\tauthor\ttext\n1\tzoë\tit’s late, go home\n2\tkit\tok\n';
const JSONL = ROWS.map((row) => JSON.stringify(row)).join('\n');
const XLSX = workbook({
  Notes: sheetRow('Exported on Monday'),
  Chat: sheetRow('id', 'author', 'text') + ROWS.map((row) => sheetRow(...Object.values(row))).join(''),
});

test.each([
  ['UTF-8 with a byte-order mark', 'a.csv', `\uFEFF${CSV}`],
  ['UTF-16 with a mark', 'a.csv', iconv.encode(CSV, 'utf-16be', { addBOM: true })],
  ['UTF-16 with no mark', 'a.csv', iconv.encode(CSV, 'utf-16le')],
  ['Windows-1252', 'a.csv', iconv.encode(CSV, 'windows-1252')],
  [
    'UTF-8 with one Windows byte',
    'a.csv',
    Buffer.from(Buffer.from(CSV).toString('latin1').replace('Ã«', 'ë'), 'latin1'),
  ],
  ['Excel’s Unicode Text', 'a.txt', iconv.encode(TSV, 'utf-16le', { addBOM: true })],
  ['semicolons and a sep= line', 'a.csv', `sep=;\n${TSV.replaceAll('\t', ';')}`],
  ['carriage returns alone', 'a.csv', CSV.replaceAll('\n', '\r')],
  [
    'a title and blank rows',
    'a.csv',
    `Chat log,,\nComment,for the head\n\n${CSV.replace('\n2', '\n,,\n \n2')}`,
  ],
  ['other names in capitals', 'A.CSV', CSV.replace('id,author,text', 'ID,From ,MESSAGE')],
  ['a space after each comma', 'a.csv', 'id, author, text\n1, zoë, "it’s late, go home"\n2, kit, ok'],
  ['two files joined', 'a.csv', CSV.replace('\n2', '\n\uFEFFid,author,text\n2')],
  ['gzip and no telling name', 'export', gzipSync(CSV)],
  ['JSON Lines named .json', 'a.json', JSONL],
  ['JSON Lines with no telling name', 'export', `\uFEFF${JSONL}\r\n\r\n`],
  ['an indented JSON list', 'a.jsonl', `// export\n${JSON.stringify(ROWS, null, 2).replace(/\n\]/, ',\n]')}`],
  ['a wrapped JSON list', 'a.json', JSON.stringify({ tags: ['a'], data: { messages: ROWS }, next: [1] })],
  ['a JSON list under any key', 'a.json', JSON.stringify({ log: ROWS })],
  ['indented objects in a row', 'a.json', ROWS.map((row) => JSON.stringify(row, null, 1)).join('\n')],
  [
    'authors as objects',
    'a.json',
    JSON.stringify(ROWS.map((row) => ({ ...row, author: { id: row.author } }))),
  ],
  ['xlsx with notes in front', 'a.xlsx', XLSX],
  ['gzipped xlsx', 'a.xlsx.gz', gzipSync(XLSX)],
])('the same rows are read from %s', async (_, name, content) => {
  expect(await read(name, content)).toMatchObject({ values: ROWS, bad: [] });
});

test('any text survives being written as CSV or JSON, wherever the chunks fall', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,;\t"\\\r\n\0é😀[]{}/#') });
  await fc.assert(
    fc.asyncProperty(fc.array(text, { minLength: 1 }), fc.nat(60), async (some, shift) => {
      const texts = ['x'.repeat(65_480 + shift), ...some];
      const csv = `id,text\r\n${texts.map((one, id) => `${id},"${one.replaceAll('"', '""')}"\r\n`).join('')}`;
      expect((await read('p.csv', csv)).texts).toEqual(texts);
      expect((await read('p.json', JSON.stringify(texts.map((one) => ({ text: one }))))).texts).toEqual(
        texts,
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('plain text is a message a line, commas and all', async () => {
  const lines = ['hey, message', '"so" what', '[sic] fine', 'text', 'a; b'];
  expect((await read('a.txt', lines.join('\r\n\r\n'))).texts).toEqual(lines);
});

test('plain text may begin with a piece of JSON or the name of a column', async () => {
  expect((await read('chat', '{"a": 1}\nwhat is that\nno idea')).texts).toHaveLength(3);
  expect((await read('chat', 'message\n')).texts).toEqual(['message']);
});

test('replies nested in a row are not passed over in silence', async () => {
  const post = JSON.stringify({ text: 'post', comments: [{ text: 'reply' }] }, null, 1);
  expect(await read('a.json', post)).toMatchObject({
    texts: ['post'],
    notes: [expect.stringContaining('"comments"')],
  });
});

test('a file of one column keeps the commas in its text', async () => {
  expect((await read('a.csv', 'Comment\nwell, no\n"yes, ""sir"""\n')).texts).toEqual([
    'well, no',
    'yes, "sir"',
  ]);
});

test('a bad row is reported with its line and the rest go on', async () => {
  const { texts, bad } = await read(
    'a.csv',
    'id,text\n1,"two\nlines"\n2,a,b\n3,"open\n4,fine\n5\n6,"ok, then"\n7,\n8,"end',
  );
  expect(texts).toEqual(['two\nlines', 'fine', 'ok, then', '']);
  expect(bad).toEqual([
    expect.stringMatching(/^4: has 3 cells/),
    expect.stringMatching(/^5: opens a quote/),
    '7: has no text',
    expect.stringMatching(/^10: opens a quote/),
  ]);
});

test('quotes that were never meant as quoting stay in the text', async () => {
  expect((await read('a.tsv', 'id\ttext\n1\t"start\n2\tend"\n')).texts).toEqual(['"start', 'end"']);
  expect((await read('a.csv', 'id,text\n1,"hi" she said\n2,"a \\"b\\" c"\n')).texts).toEqual([
    '"hi" she said',
    'a "b" c',
  ]);
});

test('a bad line of JSON is reported and the rest go on', async () => {
  const { texts, bad } = await read(
    'a.jsonl',
    '{"text": "cut\n{"text":"a"}\n{"id":1}\n{"text":null}\n7\n"b"\n',
  );
  expect(texts).toEqual(['a', 'b']);
  expect(bad).toEqual([
    '1: is not valid JSON',
    '3: has no text',
    '4: has no text',
    '5: is not a JSON object',
  ]);
});

test('a bad item of an indented JSON list is reported with its line', async () => {
  const { texts, bad } = await read(
    'a.json',
    '[\r\n{\r\n"text": "a"\r\n},\r\n{"text": oops},\r\n{"text": "b"}]',
  );
  expect([texts, bad]).toEqual([['a', 'b'], ['5: is not valid JSON']]);
});

test('a JSON document that is cut short gives its whole rows and says so', async () => {
  expect(await read('a.json', '[\n{"text":"a"},\n{"text":"b')).toMatchObject({
    texts: ['a'],
    bad: [expect.stringMatching(/^3: .*cut short/)],
  });
});

test('the exports of chat programs and document stores are read as they come', async () => {
  const rows = [
    {
      _id: { $oid: 'a1' },
      text: ['see ', { type: 'link', text: 'this' }],
      entities: [{ type: 'link', text: 'this' }],
    },
    { _id: 'internal', id: 2, from: { avatar: 'none' }, text: 'hi' },
  ];
  expect(await read('a.json', JSON.stringify({ name: 'Team', messages: rows }))).toMatchObject({
    values: [
      { id: 'a1', text: 'see this' },
      { id: '2', text: 'hi' },
    ],
    notes: [expect.stringContaining('not "_id"'), expect.stringContaining('author is not a string')],
  });
});

test('a sheet may spell emoji and control characters as numbers', async () => {
  const file = workbook({ Chat: sheetRow('text') + sheetRow('&#55357;&#56832; &#x1F600; &#27;&#0;') });
  expect((await read('a.xlsx', file)).texts).toEqual(['😀 😀 \x1b\0']);
});

test('long integer ids keep their digits', async () => {
  const { values } = await read('a.jsonl', '{"id":1234567890123456789,"text":"call 12345678901234567890"}');
  expect(values).toEqual([{ id: '1234567890123456789', text: 'call 12345678901234567890' }]);
});

test('a line of JSON may nest 100 levels, and brackets in its text do not count', async () => {
  const nested = (levels) =>
    `{"text":"\\"${'['.repeat(200)}","n":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`;
  const { texts, bad } = await read('a.jsonl', `${nested(100)}\n${nested(101)}`);
  expect([texts, bad]).toEqual([
    [`"${'['.repeat(200)}`],
    ['2: is nested deeper than the limit of 100 levels'],
  ]);
});

test('a row too long to hold is skipped, not the file', async () => {
  const { texts, bad } = await read('a.txt', `a\n${'x'.repeat(5_000_001)}\nb`);
  expect([texts, bad]).toEqual([['a', 'b'], [expect.stringMatching(/^2: is longer than the limit/)]]);
});

test('a sheet’s shared strings, gaps, escapes and dates are read as Excel shows them', async () => {
  const file = workbook(
    {
      Chat: `${sheetRow('id', 'notes', 'text')}<row r="5"><c r="A5" s="1"><v>46023.5</v></c><c r="C5" t="s"><v>0</v></c></row>`,
    },
    {
      'xl/strings.xml':
        '<sst><si><r><t>a &amp; </t></r><r><t>b_x000D_</t></r><rPh><t>no</t></rPh></si></sst>',
      'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    },
  );
  expect((await read('a.xlsx', file)).values).toEqual([{ id: '2026-01-01T12:00:00', text: 'a & b\r' }]);
});

test('a column, a nested key and an encoding can be named', async () => {
  const columns = (chosen) => ({ text: { ...COLUMNS.text, chosen } });
  const russian = iconv.encode('text,said\nx,привет всем\n', 'windows-1251');
  expect((await read('a.csv', russian, { columns: columns('Said'), encoding: 'cp1251' })).texts).toEqual([
    'привет всем',
  ]);
  expect((await read('a.jsonl', '{"a":{"b":"hi"}}\n', { columns: columns('a.b') })).texts).toEqual(['hi']);
});

test.each([
  ['two text columns', 'a.csv', 'message,body\na,b', /ambiguous.*"message" and "body".*--text-column/],
  ['no text column', 'a.csv', 'id,said\n1,hi', /no text column \(found "id", "said"\)/],
  ['no text column and no telling name', 'export', 'id,said\n1,hi\n2,yo', /no text column/],
  ['no text key', 'a.jsonl', '{"said":"hi"}\n{"said":"yo"}', /no text column \(found "said"\)/],
  ['no header', 'a.csv', 'hello\nthere', /no header.*--format text/],
  ['another code page', 'a.csv', iconv.encode('text\nпривет всем', 'windows-1251'), /--encoding/],
  ['an old Excel format', 'a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \(\.xls\)/],
  [
    'bytes that are no text',
    'a.csv',
    gzipSync(Array.from({ length: 2000 }, (_, n) => n * n).join()).subarray(10),
    /not text/,
  ],
  ['gzip that is cut short', 'a.csv.gz', gzipSync(CSV).subarray(0, 30), /cut short/],
  ['xlsx that is cut short', 'a.xlsx', XLSX.subarray(0, 200), /damaged or incomplete/],
  ['endless nesting', 'a.json', '['.repeat(100_000), /nested deeper/],
])('a file with %s is refused with the cause', async (_, name, content, cause) => {
  await expect(read(name, content)).rejects.toThrow(cause);
});

test('a file that unpacks to a huge size is refused before its first row', async () => {
  const path = join(folder, 'huge.txt.gz');
  writeFileSync(path, Buffer.concat(Array(2000).fill(gzipSync('hi\n'.repeat(1_000_000)))));
  await expect(openTable(path, { columns: COLUMNS })).rejects.toThrow(/unpacks to a huge size/);
  await expect(read('huge.xlsx', workbook({ Chat: ' '.repeat(51_000_000) }))).rejects.toThrow(/huge size/);
});
