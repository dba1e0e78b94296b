import { withoutPrivateLinks } from './private-links';

test('links are dropped by name and by look, at any depth, and the rest is kept', () => {
  expect(
    withoutPrivateLinks({
      noticeUrl: 'https://a.test/anything',
      guardians: [{ url: 'x', name: 'mum' }],
      note: 'sent https://a.test/portal/help#Ab_c-9 and https://a.test/join#xyz today',
      until: null,
    }),
  ).toEqual({
    guardians: [{ name: 'mum' }],
    note: 'sent https://a.test/[private link] and https://a.test/[private link] today',
    until: null,
  });
});
