import { UpstanderClient } from 'upstander';
import { Chat } from './chat';

const down = new UpstanderClient({
  url: 'https://upstander.example',
  apiKey: 'key',
  retries: 0,
  fetch: () => Promise.reject(new TypeError('fetch failed')),
});

const sanctioned = (sequence, until) => ({
  type: 'sanction.applied',
  sequence,
  data: { userId: 'wren', standing: { status: until ? 'suspended' : 'banned', until } },
});

test('a ban that arrives after its own lifting is ignored', () => {
  const chat = new Chat(down);
  chat.apply({
    type: 'sanction.lifted',
    sequence: 2,
    data: { userId: 'wren', standing: { status: 'good' } },
  });
  chat.apply(sanctioned(1, null));
  expect(chat.viewFor('wren').sanction).toBeUndefined();
});

test('a suspension ends by the clock, with no webhook', () => {
  const chat = new Chat(down);
  chat.apply(sanctioned(1, new Date(Date.now() - 1).toISOString()));
  expect(chat.viewFor('wren').sanction).toBeUndefined();
});

test('while Upstander is down, people can post and a known ban still holds', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const chat = new Chat(down);
  chat.apply(sanctioned(1, null));
  chat.post({ author: 'kit', target: 'moss', text: 'hello', covered: false });
  await Promise.all([chat.learnStanding('wren'), chat.learnStanding('kit')]);
  expect(chat.viewFor('kit')).toMatchObject({ posts: [{ text: 'hello' }], sanction: undefined });
  expect(chat.viewFor('wren').sanction).toBeDefined();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('was not moderated'));
});
