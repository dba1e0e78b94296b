import { parse } from 'csv-parse/sync';
import { eventually, startReceiver, startUpstander, TEXTS } from '../support';
import { reviewDesk } from '../support/review';

let upstander, receiver, admin, moderator, colleague, desk;

beforeAll(async () => {
  [upstander, receiver] = await Promise.all([startUpstander(), startReceiver()]);
  await receiver.register(upstander);
  [admin, moderator, colleague] = await Promise.all([
    upstander.signIn(),
    upstander.addStaff('moderator'),
    upstander.addStaff('moderator'),
  ]);
  desk = reviewDesk(upstander, moderator);
});
afterAll(() => Promise.all([upstander?.stop(), receiver?.stop()]));

const LIFT = { outcome: 'lifted' };
const UPHOLD = { outcome: 'upheld' };
const BAN = { outcome: 'banned' };

const status = async (person) => (await upstander.standing(person)).status;
const idsIn = async (query) => (await desk.list(query)).map(({ id }) => id);
const report = (reporter, messageId, reason?) =>
  upstander.platform.post('/v1/reports', { reporter, messageId, reason });
const noticeOf = async (author) =>
  desk.notice((await receiver.waitFor('sanction.applied', author)).data.noticeUrl);
const published = async (person) =>
  (await upstander.sql('select type from events where person = $1 and published order by seq', [person])).map(
    ({ type }) => type,
  );

describe('queues', () => {
  test('each case is in its queue, the worst first', async () => {
    const medium = await desk.offend(TEXTS.suspend);
    const high = await desk.offend(TEXTS.ban);
    expect(await idsIn({ queue: 'all' })).toEqual([high.id, medium.id]);
    expect(await idsIn({ queue: 'all', order: 'oldest' })).toEqual([medium.id, high.id]);
    expect(await idsIn({ queue: 'all', order: 'ending' })).toEqual([medium.id]);
    expect(await idsIn({ queue: 'urgent' })).toEqual([high.id]);
    expect(await idsIn({ queue: 'medium' })).toEqual([medium.id]);
    expect((await moderator.get('/api/cases/counts')).body).toMatchObject({
      all: 2,
      urgent: 1,
      medium: 1,
      held: 0,
    });
  });

  test('a case is found by either person, its number, a message’s id or its words', async () => {
    const { id, author, target, messageId } = await desk.offend(`${TEXTS.ban} behind the Boathouse`);
    for (const q of [author, target, `#${id}`, messageId, 'boathouse BEHIND'])
      expect(await idsIn({ q })).toEqual([id]);
    for (const q of ["'; drop table cases; --", 'zq:* & !(', '%', '\0', '#99999999999'])
      expect(await idsIn({ q })).toEqual([]);
  });

  test('a case holds the talk around the message, and says when insults run both ways', async () => {
    const pair = { author: 'ash', target: 'birch' };
    await upstander.send({ author: 'cedar', thread: 'game', text: 'who is playing?' });
    await upstander.send({ author: 'birch', target: 'ash', text: TEXTS.reflect });
    await upstander.send({ author: 'ash', target: 'someone else', text: 'a private matter' });
    const { id, messageId } = await desk.offend(TEXTS.suspend, { ...pair, thread: 'game' });

    const file = await desk.read(id);
    expect(file.conversation.map(({ text, inCase }) => [text, inCase])).toEqual([
      ['who is playing?', false],
      [TEXTS.reflect, false],
      [TEXTS.suspend, true],
    ]);
    expect(file).toMatchObject({ worstId: messageId, rapport: { kind: 'both-ways' } });
    expect(file.histories).toMatchObject([
      { id: 'ash', strikes: 1, standing: { status: 'suspended' } },
      { id: 'birch', strikes: 1, standing: { status: 'good' } },
    ]);
  });
});

describe('decisions', () => {
  test('a lift restores the standing, removes the strike, labels the message and tells the author', async () => {
    const { id, author, messageId } = await desk.offend();
    await desk.decide(id, LIFT);
    expect([await status(author), await desk.strikes(author)]).toEqual(['good', 0]);
    expect((await desk.read(id)).conversation[0].label).toBe('none');
    expect((await receiver.waitFor('case.decided', author)).data).toMatchObject({
      outcome: 'lifted',
      messageIds: [messageId],
      standing: { status: 'good' },
    });
  });

  test('a set length replaces a ban, and the first link shows it', async () => {
    const { id, author } = await desk.offend();
    await desk.decide(id, { outcome: 'suspended', hours: 72, explanation: 'Take three days.' });
    const { until } = await upstander.standing(author);
    expect((Date.parse(until) - Date.now()) / 3_600_000).toBeCloseTo(72, 0);
    expect(await (await noticeOf(author)).read()).toMatchObject({
      state: 'running',
      until,
      decidedByMachine: false,
      decision: { outcome: 'suspended', explanation: 'Take three days.' },
    });
  });

  test('upholding changes no sanction, and a ban for life replaces a suspension', async () => {
    const [kept, banned] = [await desk.offend(TEXTS.suspend), await desk.offend(TEXTS.suspend)];
    const before = await upstander.standing(kept.author);
    await desk.decide(kept.id, UPHOLD);
    await desk.decide(banned.id, BAN);
    expect([await upstander.standing(kept.author), await status(banned.author)]).toEqual([before, 'banned']);
    expect(await idsIn({ queue: 'decided', outcome: 'banned' })).toEqual([banned.id]);
  });

  test('the platform never hears of a decision that was undone', async () => {
    const { id, author } = await desk.offend();
    const ids = [(await desk.make(id, LIFT)).body.id];
    expect([await status(author), await idsIn({ q: author })]).toEqual(['banned', []]);
    expect((await colleague.post('/api/decisions/undo', { ids })).status).toBe(403);
    expect((await moderator.post('/api/decisions/undo', { ids })).status).toBe(204);
    expect((await moderator.post('/api/decisions/apply', { ids })).status).toBe(404);
    expect([await status(author), await idsIn({ q: author })]).toEqual(['banned', [id]]);
    expect(await published(author)).toEqual(['sanction.applied']);
  });

  test('a decision takes effect by itself, and after that the case can only be reopened', async () => {
    const { id, author } = await desk.offend();
    const ids = [(await desk.make(id, LIFT)).body.id];
    await upstander.sql('update decisions set due_at = now() where id = $1', ids);
    await eventually(async () => (await status(author)) === 'good');
    expect((await moderator.post('/api/decisions/undo', { ids })).body.detail).toMatch(/Reopen/);

    await moderator.post(`/api/cases/${id}/reopening`);
    await desk.decide(id, BAN);
    expect([await status(author), await desk.strikes(author)]).toEqual(['banned', 1]);
    expect(await (await noticeOf(author)).read()).toMatchObject({ state: 'running', decision: BAN });
  });

  test('of two moderators who decide at once, one does, and the other is told who', async () => {
    for (let round = 0; round < 5; round += 1) {
      const { id } = await desk.offend();
      const replies = await Promise.all(
        [moderator, colleague].map((by) => by.post(`/api/cases/${id}/decision`, { ...UPHOLD, revision: 1 })),
      );
      const [won, lost] = replies.sort((a, b) => a.status - b.status);
      expect([won.status, lost.status]).toEqual([201, 409]);
      expect(lost.body.detail).toContain(`${won.body.by} upheld it`);
    }
  });

  test('a case that a message has joined unseen cannot be decided', async () => {
    const { id, author, target } = await desk.offend(TEXTS.suspend);
    const { revision } = await desk.read(id);
    await upstander.send({ author, target, text: TEXTS.reflect });
    const refused = await desk.make(id, { ...LIFT, revision });
    expect([refused.status, refused.body.detail]).toEqual([409, expect.stringContaining('Something new')]);
  });

  test('a threat sent while a lift is waiting keeps its ban, and its case stays open', async () => {
    const { id, author, target } = await desk.offend(TEXTS.suspend);
    const ids = [(await desk.make(id, LIFT)).body.id];
    await upstander.sql("update decisions set due_at = now() + interval '1 hour' where id = $1", ids);
    await upstander.send({ author, target, text: TEXTS.ban });
    await moderator.post('/api/decisions/apply', { ids });
    expect([await status(author), await desk.strikes(author)]).toEqual(['banned', 1]);
    expect(await idsIn({ queue: 'urgent', q: author })).toEqual([id]);
  });

  test('lifting one case leaves the ban from another', async () => {
    const first = await desk.offend();
    await desk.offend(TEXTS.ban, { author: first.author });
    expect((await desk.read(first.id)).sanctionedElsewhere).toBe(true);
    await desk.decide(first.id, LIFT);
    expect([await status(first.author), await desk.strikes(first.author)]).toEqual(['banned', 1]);
  });

  test('dismissing a case leaves the strikes that an earlier case upheld', async () => {
    const pair = { author: 'repeater', target: 'repeated' };
    for (let sent = 0; sent < 2; sent += 1) await upstander.send({ ...pair, text: TEXTS.reflect });
    const first = await desk.offend(TEXTS.reflect, pair);
    await eventually(async () => (await desk.read(first.id)).sources.includes('pattern'));
    await desk.decide(first.id, UPHOLD);
    const second = await desk.offend(TEXTS.reflect, pair);
    await eventually(() => desk.decide(second.id, LIFT).then(() => true));
    expect([await status('repeater'), await desk.strikes('repeater')]).toEqual(['good', 3]);
  });

  test('in bulk, a case that cannot be decided does not stop the rest', async () => {
    const [free, taken] = [await desk.offend(), await desk.offend()];
    await colleague.put(`/api/cases/${taken.id}/claim`, {});
    const cases = [taken.id, 999_999, free.id].map((id) => ({ id, revision: 1 }));
    const { body } = await moderator.post('/api/decisions', { ...UPHOLD, cases });
    expect(body.decisions).toMatchObject([{ caseId: free.id }]);
    expect(body.refused).toMatchObject([{ caseId: taken.id }, { caseId: 999_999 }]);
  });

  test('a suspension needs a length, and nothing else takes one', async () => {
    const { id } = await desk.offend();
    for (const choice of [{ outcome: 'suspended' }, { outcome: 'suspended', hours: 0 }, { ...BAN, hours: 1 }])
      expect((await desk.make(id, choice)).body).toMatchObject({
        status: 422,
        detail: expect.stringMatching(/^hours/),
      });
  });

  test('a pile-on sanctions no one, and a case can be opened on each author', async () => {
    for (const author of 'abcdef')
      await upstander.send({ author: `crowd-${author}`, target: 'lone', text: TEXTS.reflect });
    const { id } = await eventually(async () => (await desk.list({ queue: 'patterns', q: 'lone' }))[0]);
    await eventually(async () => (await desk.read(id)).messageCount === 6);
    expect((await desk.make(id, BAN)).status).toBe(422);
    await desk.decide(id, LIFT);
    expect(await desk.strikes('crowd-a')).toBe(1);

    const [{ id: messageId, author }] = (await desk.read(id)).conversation;
    await desk.decide((await moderator.post('/api/cases', { messageId })).body.id, {
      outcome: 'suspended',
      hours: 24,
    });
    expect(await status(author)).toBe('suspended');
  });
});

describe('casework', () => {
  test('a claim keeps others out until it expires or is taken over', async () => {
    const { id } = await desk.offend();
    const claim = (by, body = {}) => by.put(`/api/cases/${id}/claim`, body).then((reply) => reply.status);
    expect([await claim(colleague), await claim(moderator)]).toEqual([204, 409]);
    expect((await desk.make(id, LIFT)).body.detail).toBe(`${colleague.member.email} is reviewing this case.`);
    expect([await claim(moderator, { takeOver: true }), await claim(colleague)]).toEqual([204, 409]);
    await upstander.sql('update cases set claimed_until = now() where id = $1', [id]);
    expect(await claim(colleague)).toBe(204);
  });

  test('an escalated case is decided by an admin', async () => {
    const { id } = await desk.offend();
    await moderator.put(`/api/cases/${id}/escalation`, { escalated: true });
    expect(await idsIn({ queue: 'escalated' })).toEqual([id]);
    expect((await desk.make(id, LIFT, colleague)).status).toBe(409);
    expect((await desk.make(id, LIFT, admin)).status).toBe(201);
  });

  test('a corrected severity moves the case, and outlasts the decision', async () => {
    const { id, author, messageId } = await desk.offend();
    await moderator.post(`/api/cases/${id}/corrections`, { messageId, severity: 'low' });
    expect([
      await idsIn({ queue: 'urgent', q: author }),
      await idsIn({ queue: 'medium', q: author }),
    ]).toEqual([[], [id]]);
    await desk.decide(id, LIFT);
    expect((await desk.read(id)).conversation).toMatchObject([
      { label: 'low', verdict: { severity: 'high' } },
    ]);
    expect(await desk.strikes(author)).toBe(0);
  });
});

describe('reports', () => {
  test('a report counts once, opens a case, and is answered', async () => {
    const { author, messageId } = await desk.offend(TEXTS.allow);
    const replies = await Promise.all(
      [1, 2, 3].map(() => report('witness', messageId, 'It is a code word.')),
    );
    expect(replies.map((reply) => reply.status)).toEqual([202, 202, 202]);
    const [id] = await idsIn({ queue: 'reports', q: author });
    expect((await desk.read(id)).reports).toMatchObject([{ reason: 'It is a code word.', weight: 1 }]);

    await desk.decide(id, { outcome: 'suspended', hours: 24 });
    expect((await receiver.waitFor('report.resolved', 'witness')).data).toMatchObject({
      userId: 'witness',
      messageId,
      outcome: 'upheld',
    });
    await receiver.waitFor('case.decided', author);
    const told = JSON.stringify([
      await (await noticeOf(author)).read(),
      receiver.about(author).map(({ data }) => ({ ...data, noticeUrl: '' })),
    ]);
    expect(told).not.toMatch(/witness|code word|report|example\.test/);

    await report('latecomer', messageId);
    expect((await receiver.waitFor('report.resolved', 'latecomer')).data.outcome).toBe('upheld');
    expect(await idsIn({ q: author })).toEqual([]);
  });

  test('a dismissed report lowers its reporter’s weight, and the author never hears of it', async () => {
    const first = await desk.offend(TEXTS.allow);
    await report('crier', first.messageId);
    await desk.decide((await idsIn({ q: first.author }))[0], LIFT);
    expect((await receiver.waitFor('report.resolved', 'crier')).data.outcome).toBe('dismissed');
    expect(await published(first.author)).toEqual([]);

    const [doubted, trusted] = [await desk.offend(TEXTS.allow), await desk.offend(TEXTS.allow)];
    await report('crier', doubted.messageId);
    await report('newcomer', trusted.messageId);
    expect((await desk.list({ queue: 'reports' })).map(({ author }) => author)).toEqual([
      trusted.author,
      doubted.author,
    ]);
  });

  test('a reporter can appeal against a dismissal once, to another moderator', async () => {
    const { author, messageId } = await desk.offend(TEXTS.allow);
    await report('insister', messageId);
    const [id] = await idsIn({ q: author });
    await desk.decide(id, LIFT);
    const { noticeUrl } = (await receiver.waitFor('report.resolved', 'insister')).data;
    const notice = desk.notice(noticeUrl);
    expect((await desk.notice(noticeUrl.replace('/report#', '/notice#')).read()).status).toBe(401);
    await notice.appeal();
    expect(await idsIn({ queue: 'appeals', q: author })).toEqual([id]);
    expect((await desk.make(id, LIFT)).status).toBe(409);
    await desk.decide(id, LIFT, colleague);
    expect([(await notice.read()).outcome, (await notice.appeal()).status]).toEqual(['dismissed', 409]);
  });

  test('a report of a message in an open case joins it without holding up its decision', async () => {
    const { id, messageId } = await desk.offend();
    await report('bystander', messageId);
    expect(await desk.read(id)).toMatchObject({ revision: 1, sources: ['sanction', 'report'] });
  });

  test('a muted reporter opens no case until the mute ends', async () => {
    const { author, messageId } = await desk.offend(TEXTS.allow);
    await moderator.put('/api/mutes', { reporter: 'pest', days: 30 });
    expect((await report('pest', messageId)).status).toBe(202);
    expect((await receiver.waitFor('report.resolved', 'pest')).data.outcome).toBe('not_reviewed');
    expect(await idsIn({ q: author })).toEqual([]);
    await moderator.put('/api/mutes', { reporter: 'pest', days: 0 });
    await report('pest', messageId);
    expect(await idsIn({ q: author })).toHaveLength(1);
  });

  test('a report of an unknown message names the field', async () => {
    expect((await report('witness', 'unknown')).body).toMatchObject({
      status: 404,
      detail: expect.stringMatching(/^messageId/),
    });
  });
});

describe('appeals', () => {
  test('another moderator hears an appeal, and winning lifts the ban and the strike', async () => {
    const { id, author } = await desk.offend();
    await desk.decide(id, UPHOLD);
    const notice = await noticeOf(author);
    expect([(await notice.appeal()).status, (await notice.appeal()).status]).toEqual([204, 409]);
    expect([
      await idsIn({ queue: 'appeals', q: author }),
      await idsIn({ queue: 'urgent', q: author }),
    ]).toEqual([[id], []]);
    expect((await desk.make(id, UPHOLD)).body.detail).toMatch(/another moderator/);

    await desk.decide(id, LIFT, colleague);
    expect((await receiver.waitFor('appeal.decided', author)).data).toMatchObject({
      outcome: 'won',
      standing: { status: 'good' },
    });
    await receiver.waitFor('sanction.lifted', author);
    expect(await desk.strikes(author)).toBe(0);
    expect(await notice.read()).toMatchObject({
      state: 'lifted',
      appeal: { outcome: 'won' },
      appealUntil: null,
    });
  });

  test('the only moderator hears an appeal against their own decision', async () => {
    const { id, author } = await desk.offend();
    await desk.decide(id, UPHOLD);
    await (await noticeOf(author)).appeal();
    await upstander.sql('update staff set disabled_at = now() where id <> $1', [moderator.member.id]);
    const made = await desk.make(id, LIFT);
    await upstander.sql('update staff set disabled_at = null');
    expect(made.status).toBe(201);
  });

  test('an appeal against the machine leaves one against the moderator, and then no more', async () => {
    const { id, author } = await desk.offend();
    const notice = await noticeOf(author);
    await notice.appeal();
    expect(await idsIn({ queue: 'urgent', q: author })).toEqual([id]);
    await desk.decide(id, BAN);
    expect((await notice.appeal('Please look again.')).status).toBe(204);
    await desk.decide(id, { outcome: 'suspended', hours: 24 }, colleague);
    expect(await notice.read()).toMatchObject({ appeal: { outcome: 'shortened' }, appealUntil: null });
    expect((await notice.appeal()).status).toBe(409);
  });

  test('an appeal cannot lengthen a suspension, and can be won after it has ended', async () => {
    const { id, author } = await desk.offend(TEXTS.suspend);
    await desk.decide(id, UPHOLD);
    const notice = await noticeOf(author);
    await notice.appeal();
    for (const choice of [BAN, { outcome: 'suspended', hours: 48 }])
      expect((await desk.make(id, choice, colleague)).status).toBe(422);

    await upstander.sql('update sanctions set until = now() where person = $1', [author]);
    await receiver.waitFor('sanction.expired', author);
    await desk.decide(id, LIFT, colleague);
    expect([(await notice.read()).state, await desk.strikes(author)]).toEqual(['lifted', 0]);
  });

  test('appeals close after six months', async () => {
    const { author } = await desk.offend();
    const notice = await noticeOf(author);
    await upstander.sql("update sanctions set applied_at = now() - interval '190 days' where person = $1", [
      author,
    ]);
    expect((await notice.appeal()).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('six months'),
    });
  });

  test('a ban that outlives the erasure of its case can still be appealed', async () => {
    const { author } = await desk.offend();
    const notice = await noticeOf(author);
    await upstander.platform.delete(`/v1/users/${author}`);
    expect(await notice.read()).toMatchObject({ state: 'running', messages: [] });
    await notice.appeal();
    await desk.decide((await idsIn({ queue: 'appeals', q: author }))[0], LIFT);
    expect(await status(author)).toBe('good');
  });

  test('erasing a target takes their id out of what others wrote in the case', async () => {
    const { id } = await desk.offend(TEXTS.ban, { target: 'a.b(c' });
    await moderator.post(`/api/cases/${id}/notes`, { text: 'Spoke to a.b(c, not to axb(c.' });
    await upstander.platform.delete(`/v1/users/${encodeURIComponent('a.b(c')}`);
    expect((await desk.read(id)).notes[0].text).toMatch(/^Spoke to erased:\S+, not to axb\(c\.$/);
  });

  test('there is a statement of reasons for each sanction, and none names anyone', async () => {
    const { statements } = (await admin.get('/api/statements.json')).body;
    expect(statements).toHaveLength((await upstander.sql('select from sanctions')).length);
    expect(new Set(statements.map((one) => one.automated_decision))).toEqual(
      new Set([
        'AUTOMATED_DECISION_FULLY',
        'AUTOMATED_DECISION_PARTIALLY',
        'AUTOMATED_DECISION_NOT_AUTOMATED',
      ]),
    );
    expect(JSON.stringify(statements)).not.toMatch(/author-|target-|witness|kill you/);
    const rows = parse((await admin.get('/api/statements.csv')).body, { columns: true, bom: true });
    expect(rows.map(({ puid }) => puid)).toEqual(statements.map(({ puid }) => puid));
    expect((await admin.get('/api/statements.json?to=2020-01-01')).body).toEqual({ statements: [] });
  });
});

describe('the live stream', () => {
  async function listen({ url }, { headers }) {
    const { body } = await fetch(`${url}/api/live`, { headers });
    const heard = [];
    // This rejects if the connection is cut off.
    const ended = body
      .pipeThrough(new TextDecoderStream())
      .pipeTo(new WritableStream({ write: (text) => void heard.push(text) }));
    const changed = () => eventually(() => heard.splice(0).join('').includes('data: changed'));
    await changed();
    return { changed, ended };
  }

  test('it ends when its session does', async () => {
    const viewer = await upstander.addStaff('viewer');
    const { ended } = await listen(upstander, viewer);
    await viewer.delete('/api/session');
    await expect(ended).resolves.toBeUndefined();
  });

  test('it tells of a change made in another process, and ends cleanly when its own stops', async () => {
    const other = await startUpstander({
      args: ['--role', 'api'],
      env: { DATABASE_URL: upstander.databaseUrl },
    });
    const { changed, ended } = await listen(other, moderator);
    await desk.offend();
    await changed().finally(other.stop);
    await expect(ended).resolves.toBeUndefined();
  });
});
