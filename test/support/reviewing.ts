import { startReceiver } from './receiver';
import { reviewDesk } from './review';
import { startUpstander } from './upstander';

export const LIFT = { outcome: 'lifted' };
export const UPHOLD = { outcome: 'upheld' };
export const BAN = { outcome: 'banned' };

/** A server with a webhook receiver, an admin and two moderators, the first of whom has the desk. */
export async function startReviewing() {
  const [upstander, receiver] = await Promise.all([startUpstander(), startReceiver()]);
  await receiver.register(upstander);
  const [admin, moderator, colleague] = await Promise.all([
    upstander.signIn(),
    upstander.addStaff('moderator'),
    upstander.addStaff('moderator'),
  ]);
  const desk = reviewDesk(upstander, moderator);
  return {
    upstander,
    receiver,
    admin,
    moderator,
    colleague,
    desk,
    status: async (person) => (await upstander.standing(person)).status,
    idsIn: async (query) => (await desk.list(query)).map(({ id }) => id),
    noticeOf: async (author) =>
      desk.notice((await receiver.waitFor('sanction.applied', author)).data.noticeUrl),
    published: async (person) =>
      (
        await upstander.sql('select type from events where person = $1 and published order by seq', [person])
      ).map(({ type }) => type),
  };
}
