import { eventually, startReceiver, startUpstander, TEXTS } from '../support';
import { buildGroup, DAY, daysAgo, sendAll, upholdCaseOf } from '../support/network';

let upstander, receiver, admin, educator;
beforeAll(async () => {
  upstander = await startUpstander();
  receiver = await (await startReceiver()).register(upstander);
  [admin, educator] = await Promise.all([upstander.signIn(), upstander.addStaff('educator')]);
});
afterAll(() => Promise.all([upstander?.stop(), receiver?.stop()]));

const mild = (author, target, fields = {}) => ({ author, target, text: TEXTS.reflect, ...fields });
const hello = (author, target, fields = {}) => ({ author, target, text: TEXTS.allow, ...fields });
const everyPair = (people, make = hello) =>
  people.flatMap((a) => people.filter((b) => b !== a).map((b) => make(a, b)));
const named = (prefix, count) => Array.from({ length: count }, (_, n) => `${prefix}${n}`);
const announced = (target) =>
  upstander.sql("select data from events where type = 'pattern.detected' and person = $1", [target]);
const casesAbout = (target) =>
  upstander.sql(
    `select id, author, (select count(*)::int from case_messages where case_id = id) as messages
     from cases where target = $1 and 'pattern' = any(sources) order by id`,
    [target],
  );
const give = (recipe) => buildGroup(admin, { name: 'A school', recipe, educators: [educator.member.id] });
const read = async (path) => (await educator.get(path)).body;
const pseudonymOf = async (group, person) =>
  (
    await upstander.sql('select pseudonym from watch_group_members where group_id = $1 and person = $2', [
      group.id,
      person,
    ])
  )[0]?.pseudonym;

describe('patterns', () => {
  test('mild messages from several people open one case, tell the platform once, and ban no one', async () => {
    const crowd = named('piler', 5);
    for (const author of crowd.slice(0, 3)) {
      expect((await upstander.send(mild(author, 'piled'))).verdict.severity).toBe('low');
    }
    const { data } = await receiver.waitFor('pattern.detected', 'piled');
    expect(data).toMatchObject({ kind: 'pile_on', authorCount: 3, messageIds: { length: 3 } });

    await sendAll(
      upstander,
      crowd.slice(3).map((author) => mild(author, undefined, { mentions: ['piled'] })),
    );
    expect(await casesAbout('piled')).toEqual([{ id: data.caseId, author: null, messages: 5 }]);
    expect((await admin.get(`/api/cases/${data.caseId}/patterns`)).body.patterns).toMatchObject([
      { kind: 'pile_on', authors: 5 },
    ]);
    expect(await announced('piled')).toHaveLength(1);
    for (const person of [...crowd, 'piled']) expect((await upstander.standing(person)).status).toBe('good');
  });

  test('a pile-on that goes on after its case is decided comes back, with no second webhook', async () => {
    await upholdCaseOf(admin, 'piled');
    await sendAll(
      upstander,
      named('late', 2).map((author) => mild(author, 'piled')),
    );
    expect(await casesAbout('piled')).toHaveLength(1);
    await sendAll(upstander, [mild('later', 'piled')]);
    expect((await casesAbout('piled')).map(({ messages }) => messages)).toEqual([5, 3]);
    expect(await announced('piled')).toHaveLength(1);
    expect((await upstander.standing('piler0')).status).toBe('good');
  });

  test('one author returning is a pattern, banter is not, and a later episode is a new one', async () => {
    await sendAll(upstander, [
      ...[31, 33, 32, 2, 1, 0].map((days) => mild('hounder', 'hounded', { sentAt: daysAgo(days) })),
      ...[0, 1, 2, 3].flatMap(() => [mild('mate1', 'mate2'), mild('mate2', 'mate1')]),
    ]);
    expect((await announced('hounded')).map(({ data }) => data.kind)).toEqual(['repeated', 'repeated']);
    expect(await casesAbout('hounded')).toMatchObject([{ author: 'hounder', messages: 6 }]);
    expect([...(await announced('mate1')), ...(await announced('mate2'))]).toEqual([]);
  });

  test('observed messages show educators a pattern, but open no case and add to no live one', async () => {
    await sendAll(
      upstander,
      named('old', 3).map((author) => mild(author, 'observed')),
      { observe: true },
    );
    await sendAll(upstander, [mild('new', 'observed')]);
    expect([...(await casesAbout('observed')), ...(await announced('observed'))]).toEqual([]);

    const { path } = await give({ seeds: ['observed'], layers: 1 });
    const { patterns } = await read(`${path}/patterns`);
    expect(patterns).toMatchObject([{ kind: 'pile_on', status: 'observed', authors: 3 }]);
    expect(
      (await read(`${path}/patterns/${patterns[0].id}/messages`)).messages.map(({ author }) => author),
    ).toEqual([null, null, null]);
  });

  test('a community that turns abusive opens one case, however many groups hold it', async () => {
    const people = named('turning', 10);
    await sendAll(upstander, [
      ...everyPair(people, (a, b) => hello(a, b, { sentAt: daysAgo(20) })),
      ...people.slice(2).map((author, n) => mild(author, people[0], { sentAt: daysAgo(n / 2) })),
      mild(people[2], people[1]),
    ]);
    const { path } = await give({ seeds: people, layers: 1 });
    expect((await receiver.waitFor('pattern.detected', people[0])).data).toMatchObject({
      kind: 'rising',
      authorCount: 8,
    });
    expect((await read(`${path}/patterns`)).patterns).toMatchObject([
      { rise: { recentShare: 1, pastShare: 0 }, status: 'open' },
    ]);

    const second = await give({ seeds: [people[1]] });
    await eventually(
      async () =>
        (
          await upstander.sql('select from watch_groups where id = $1 and rises_checked_seq > 0', [second.id])
        )[0],
    );
    expect(await casesAbout(people[0])).toMatchObject([{ author: null, messages: 9 }]);
  });
});

describe('building a group', () => {
  test('it grows by layers, is pruned by cues, and keeps a central person until someone confirms', async () => {
    const pupils = named('pupil', 6);
    await sendAll(upstander, [
      ...everyPair(pupils),
      ...[...pupils.slice(0, 3), ...named('fan', 5)].map((author) => hello(author, 'studio')),
      hello('aunt', 'pupil0'),
      hello('distant', 'fan0'),
    ]);
    const birthYear = new Date().getFullYear() - 14;
    await upstander.platform.put('/v1/users/pupil0', { places: ['Hill School'], birthYear });
    await upstander.platform.put('/v1/users/pupil4', { bio: '15 y/o' });
    await upstander.platform.put('/v1/users/pupil5', { birthYear });
    await upstander.platform.put('/v1/users/studio', { bio: 'Wedding Photographer' });
    await upstander.platform.put('/v1/users/aunt', { birthYear: 1980 });

    const group = await give({
      places: ['hill school'],
      seeds: ['no-such-user'],
      layers: 3,
      excludeWords: ['photograph*'],
      ages: { from: 11, to: 18 },
    });
    expect(group.steps.slice(0, 5).map(({ people }) => people)).toEqual([1, 8, 13, 13, 13]);
    expect(group.steps[0].unknownSeeds).toBe(1);
    const [studio, pupil] = [await pseudonymOf(group, 'studio'), await pseudonymOf(group, 'pupil3')];
    expect(group.held).toEqual([{ pseudonym: studio, contacts: 8, excludedBy: 'photograph*' }]);

    const confirm = () =>
      educator.post(`${group.path}/held/${encodeURIComponent(studio)}`, { decision: 'remove' });
    expect([(await confirm()).status, (await confirm()).status]).toEqual([202, 409]);
    const rebuilt = await eventually(async () => {
      const latest = await read(group.path);
      return !latest.building && latest;
    });
    expect(rebuilt.steps.slice(3).map(({ people }) => people)).toEqual([13, 7, 6, 6]);
    expect(rebuilt.held).toEqual([]);
    expect(await pseudonymOf(group, 'pupil3')).toBe(pupil);
  });

  test('a build whose job was lost is swept up by the next server', async () => {
    const group = await give({ seeds: ['pupil0'] });
    await upstander.sql('update watch_groups set revision = revision + 1 where id = $1', [group.id]);
    const grader = await startUpstander({
      args: ['--role', 'grader'],
      env: { DATABASE_URL: upstander.databaseUrl },
    });
    try {
      await eventually(async () => (await read(group.path)).builtAt > group.builtAt);
    } finally {
      await grader.stop();
    }
  });

  test.each([
    [{ recipe: {} }, 'recipe: needs at least one seed user or place'],
    [{ recipe: { seeds: ['a'], layers: 4 } }, 'recipe.layers'],
    [{ recipe: { seeds: ['a'], ages: { from: 18, to: 11 } } }, 'recipe.ages'],
    [{ recipe: { seeds: ['a'] }, educators: [1] }, 'educators'],
  ])('%j is refused', async (setup, detail) => {
    const { status, body } = await admin.post('/api/network/groups', { name: 'x', ...setup });
    expect([status, body.detail]).toEqual([422, expect.stringContaining(detail)]);
  });
});

describe('what an educator sees', () => {
  const [BULLY, TARGET, FRIEND] = ['quillon_77', 'Wrenna.B', 'thessaly'];
  let group, bully, target, friend, pair;
  beforeAll(async () => {
    const both = (text, kind) => [
      hello(TARGET, FRIEND, { text, kind }),
      hello(FRIEND, TARGET, { text, kind }),
    ];
    await sendAll(upstander, [
      ...both('the science fair with wrenna and zebedee', 'comment'),
      ...both('my locker code is 4417', 'direct'),
      ...both('hidden treasure', undefined),
      hello('zebedee', 'someone-far'),
      hello(BULLY, TARGET, { sentAt: daysAgo(10) }),
      { author: BULLY, target: TARGET, text: `@${TARGET} ${TEXTS.suspend}, ask Thessaly or zebedee` },
    ]);
    group = await give({ seeds: [TARGET] });
    [bully, target, friend] = await Promise.all(
      [BULLY, TARGET, FRIEND].map((person) => pseudonymOf(group, person)),
    );
    pair = `${group.path}/messages?${new URLSearchParams({ between: target, and: bully })}`;
  });
  const edgeOfBully = async (query = '') => {
    const { people, edges } = await read(`${group.path}/graph${query}`);
    const { messages, abusiveFromA, abusiveFromB, a } = edges.find((edge) =>
      [edge.a, edge.b].some((end) => people[end].pseudonym === bully),
    );
    return { messages, abusive: people[a].pseudonym === bully ? abusiveFromA : abusiveFromB };
  };
  const reveal = (pseudonym, reason = 'To speak with their tutor') =>
    educator.post(`${group.path}/people/${encodeURIComponent(pseudonym)}/reveal`, { reason });

  test('only the groups given to them, and never how one is set up', async () => {
    const other = await upstander.addStaff('educator');
    expect((await other.get('/api/network/groups')).body.groups).toEqual([]);
    for (const path of ['', '/graph', '/trend', '/patterns', `/people/${target}`]) {
      expect((await other.get(group.path + path)).status).toBe(404);
    }
    expect((await educator.get(`${group.path}/setup`)).status).toBe(403);
    expect(
      (await educator.post('/api/network/groups', { name: 'x', recipe: { seeds: [TARGET] } })).status,
    ).toBe(403);
  });

  test('no real id, in any reply or error', async () => {
    const paths = [
      '',
      '/graph',
      '/trend',
      '/patterns',
      `/people/${target}`,
      `/people/${TARGET}`,
      `/messages?between=${BULLY}&and=${TARGET}`,
    ];
    const replies = await Promise.all(
      [...paths.map((path) => group.path + path), pair, '/api/network/groups'].map(read),
    );
    expect(JSON.stringify(replies)).not.toMatch(/quillon|wrenna|thessaly|zebedee/i);
  });

  test('abusive messages with people masked, and no harmless ones', async () => {
    expect((await read(pair)).messages).toMatchObject([
      { author: bully, target, text: `[someone] ${TEXTS.suspend}, ask [someone] or [someone]` },
    ]);
    const [{ seq }] = await upstander.sql('select seq from messages where author = $1 order by seq', [BULLY]);
    expect((await educator.post(`${group.path}/messages/${seq}/harmless`)).status).toBe(404);
  });

  test('key phrases from public messages alone', async () => {
    expect((await read(`${group.path}/people/${friend}`)).phrases).toEqual([
      { phrase: 'science fair', messages: 2 },
    ]);
  });

  test('counts for a time range', async () => {
    expect(await edgeOfBully()).toEqual({ messages: 2, abusive: 1 });
    expect(await edgeOfBully(`?to=${daysAgo(5).slice(0, 10)}`)).toEqual({ messages: 1, abusive: 0 });
    const { days } = await read(`${group.path}/trend`);
    expect(days).toMatchObject([
      { messages: 1, abusive: 0 },
      { messages: 7, abusive: 1 },
    ]);
    expect(Date.parse(days[1].day) - Date.parse(days[0].day)).toBe(10 * DAY);
    expect((await educator.get(`${group.path}/graph?from=2026-02-01&to=2026-01-01`)).status).toBe(422);
  });

  test('a name only after a moderator confirms the case, with a reason that is logged', async () => {
    expect((await reveal(bully)).status).toBe(403);
    await upholdCaseOf(admin, BULLY);
    const [{ ref }] = (await read(pair)).messages;
    expect((await educator.post(`${group.path}/messages/${ref}/harmless`)).status).toBe(409);

    expect((await reveal(friend)).status).toBe(403);
    expect((await reveal(bully, '          ')).status).toBe(422);
    expect((await reveal(bully)).body).toEqual({ userId: BULLY });
    expect(
      await upstander.sql(
        "select actor, person, data->>'reason' as reason from events where type = 'name.revealed'",
      ),
    ).toEqual([{ actor: educator.member.email, person: BULLY, reason: 'To speak with their tutor' }]);
  });

  test('the same graph after the text is purged', async () => {
    await upstander.sql('update messages set text = null where author = $1', [BULLY]);
    expect(await edgeOfBully()).toEqual({ messages: 2, abusive: 1 });
    expect((await read(pair)).messages).toMatchObject([{ text: null }]);
  });

  test('a verdict that they correct leaves the graph, and the sanction waits for a moderator', async () => {
    await sendAll(upstander, [{ author: FRIEND, target: BULLY, text: TEXTS.suspend }]);
    const between = `${group.path}/messages?${new URLSearchParams({ between: friend, and: bully })}`;
    const [{ ref }] = (await read(between)).messages;
    expect((await educator.post(`${group.path}/messages/${ref}/harmless`)).status).toBe(204);

    expect((await read(between)).messages).toEqual([]);
    expect((await read(`${group.path}/trend`)).days.at(-1)).toMatchObject({ messages: 8, abusive: 1 });
    expect((await upstander.standing(FRIEND)).status).not.toBe('good');
  });

  test('nothing of a person who has been erased', async () => {
    expect((await upstander.platform.delete(`/v1/users/${TARGET}`)).status).toBeLessThan(300);
    expect((await read(`${group.path}/graph`)).people.map(({ pseudonym }) => pseudonym)).not.toContain(
      target,
    );
    for (const table of ['edges', 'attacks', 'patterns', 'watch_groups', 'watch_group_members']) {
      expect(
        await upstander.sql(`select from ${table} row where row::text like $1`, [`%${TARGET}%`]),
      ).toEqual([]);
    }
  });
});
