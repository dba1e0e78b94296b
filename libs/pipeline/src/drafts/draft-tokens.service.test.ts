import { Links } from '@upstander/runtime';
import { DraftTokens } from './draft-tokens.service';

const links = new Links({}, { secret: Buffer.alloc(32, 1) });
const tokens = new DraftTokens(links, { take: async () => 0 });

afterEach(() => jest.useRealTimers());

test('a token stands for its author for fifteen minutes', async () => {
  jest.useFakeTimers();
  const { token } = tokens.issue('wren');
  jest.advanceTimersByTime(15 * 60_000 - 1);
  expect(await tokens.admit(token)).toBe('wren');
  jest.advanceTimersByTime(1);
  await expect(tokens.admit(token)).rejects.toMatchObject({
    kind: 'unauthenticated',
    message: expect.stringContaining('expired'),
  });
});

test('a link made for another purpose is not a draft token', async () => {
  const link = links.seal('help', 'wren', new Date(Date.now() + 60_000));
  await expect(tokens.admit(`draft_${link}`)).rejects.toThrow('is not valid');
});
