import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { text } from 'node:stream/consumers';
import { csvFile, csvLine } from './csv';

const readBack = (cells) => parse(csvLine(cells), { record_delimiter: '\r\n' })[0];

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '  =1', '＝1'])('%j is written as text', (formula) => {
  expect(readBack([formula])[0]).toMatch(/^'/);
});

test('numbers, times and ordinary text are written as they are', () => {
  const cells = [-3, new Date(0), null, 'a "b", c', 'x=1'];
  expect(readBack(cells)).toEqual(['-3', '1970-01-01T00:00:00.000Z', '', 'a "b", c', 'x=1']);
});

test('no text starts a formula, whichever delimiter the spreadsheet splits on, and none is lost', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t\r\n a') });
  fc.assert(
    fc.property(awkward, (cell) => {
      const [, read] = readBack(['first', cell, 'last']);
      for (const part of read.split(/[;\t\r\n]/)) expect(part).not.toMatch(/^[ "]*[=+\-@]/);
      expect(read.replaceAll("'", '')).toBe(cell);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a file has a heading even with no rows', async () => {
  expect(await text(csvFile('a.csv', { id: String, at: String }, []).getStream())).toBe('id,at\r\n');
});
