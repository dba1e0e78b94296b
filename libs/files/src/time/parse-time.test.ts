import fc from 'fast-check';
import { parseTime, provenOrder } from './parse-time';

function iso(value, options) {
  const parsed = parseTime(value, options);
  return typeof parsed === 'string' ? parsed : parsed.time.toISOString();
}

test.each([
  '2026-01-31T14:30:00Z',
  '2026-01-31 14:30',
  '2026-01-31 14:30:00 UTC',
  '2026-01-31 15:30:00.000000+01',
  '2026-01-31T20:00:00+0530',
  '20260131T143000Z',
  '20260131143000',
  '2026/1/31 14:30',
  '31/01/2026 14:30',
  '31/01/2026, 14:30:00',
  '1/31/26 2:30\u202fPM',
  '31.01.2026 14:30',
  '31-Jan-26 14:30',
  'January 31st, 2026 at 2:30 p.m.',
  'Sat, 31 Jan 2026 09:30:00 EST',
  'Sat Jan 31 14:30:00 +0000 2026',
  'Sat Jan 31 2026 15:30:00 GMT+0100 (Central European Standard Time)',
  '2026年1月31日 14:30',
  '1769869800',
  '1769869800000',
  '1769869800.000000',
  '46053.6041666667',
])('%s is half past two on the last of January', (value) => {
  expect(iso(value)).toBe('2026-01-31T14:30:00.000Z');
});

test.each([
  'yesterday',
  '2026-02-30',
  '31/31/2026',
  '2026-01-31 25:00',
  '14:30',
  '7',
  '2026-01-31 14:30 IST',
])('%s is not guessed at', (value) => expect(iso(value)).toBe('invalid'));

test('a date that reads both ways needs an order, which another date can prove', () => {
  expect(iso('01/02/2026')).toBe('ambiguous');
  expect(iso('01/02/2026', { order: provenOrder('25/12/2026 10:00') })).toBe('2026-02-01T00:00:00.000Z');
  expect(iso('01/02/2026', { order: provenOrder('12/25/2026') })).toBe('2026-01-02T00:00:00.000Z');
  expect(iso('12/25/2026', { order: 'dmy' })).toBe('invalid');
});

test('a time with no offset follows the given zone through daylight saving', () => {
  const zone = 'America/New_York';
  expect(iso('2026-03-08 01:30', { zone })).toBe('2026-03-08T06:30:00.000Z');
  expect(iso('2026-03-08 03:30', { zone })).toBe('2026-03-08T07:30:00.000Z');
  expect(iso('2026-07-01T12:00:00Z', { zone })).toBe('2026-07-01T12:00:00.000Z');
});

test('every instant is read back from the ways JavaScript writes it', () => {
  const instants = fc.date({ min: new Date('1990-01-01'), max: new Date('2099-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(instants, (date) => {
      expect(iso(date.toISOString())).toBe(date.toISOString());
      expect(iso(String(date.getTime()))).toBe(date.toISOString());
      expect(iso(date.toUTCString())).toBe(date.toISOString().replace(/\.\d+/, '.000'));
    }),
    { seed: 1 },
  );
});
