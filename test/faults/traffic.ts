import { eventually, TEXTS } from '../support';

const BATCH = 100;
const SINGLES_PER_BATCH = 5;

/** Few enough people that two graders often meet on one. */
function messageNumber(index: number) {
  const author = index % 401;
  // Only some ever threaten, or a long run would end with everyone banned.
  const threatens = index % 97 === 0 && author % 2 === 0;
  const kind = threatens ? 'ban' : index % 53 === 0 ? 'suspend' : index % 23 === 0 ? 'reflect' : 'allow';
  return {
    id: `m${index}`,
    author: `author-${author}`,
    target: `target-${index % 7}`,
    text: TEXTS[kind],
  };
}

/** Sends as a careful platform does: to whichever API answers, again and again until it is acknowledged. */
export function trafficTo(apis) {
  const acknowledged = new Set<string>();
  let next = 0;
  let turn = 0;

  const post = (path, body) =>
    eventually(async () => (await apis[turn++ % apis.length].post(path, body)).status === 202, 120_000);

  async function sendSome() {
    const messages = Array.from({ length: BATCH }, () => messageNumber(next++));
    const singles = messages.slice(0, SINGLES_PER_BATCH).map((message) => post('/v1/messages', message));
    // The batch repeats the singles, so duplicates race with their originals.
    await Promise.all([...singles, post('/v1/messages/batch', { messages })]);
    for (const { id } of messages) acknowledged.add(id);
  }

  return {
    acknowledged,
    /** Starts `fault` a third of the way through `count` messages, so that work is under way when it strikes. */
    async through(count: number, fault: () => Promise<unknown>) {
      const [faultAt, end] = [next + count / 3, next + count];
      while (next < faultAt) await sendSome();
      const sending = async () => {
        while (next < end) await sendSome();
      };
      await Promise.all([sending(), sending(), fault()]);
    },
  };
}
