import fc from 'fast-check';
import { attackLevelOf, DAY, dayOf, HOUR } from './attack';
import { followEpisodes } from './episodes';
import { findRise } from './rising';

const NOON = 100.5 * DAY;
let count = 0;
const attack = (author, target, hours, level = 'low') => ({
  messageSeq: count++,
  author,
  target,
  at: NOON + hours * HOUR,
  level,
});
const chat = (author, target, messages) => ({ author, target, day: dayOf(NOON), messages, abusive: 0 });
const episodesIn = (attacks, edges = [], known = []) =>
  followEpisodes(
    { target: 'tam', attacks, edges },
    attacks.filter(({ target }) => target === 'tam'),
    known,
  );
const kindsIn = (...history) => episodesIn(...history).map(({ kind }) => kind);
const from = (author, hours, level) => hours.map((hour) => attack(author, 'tam', hour, level));
const crowd = (size, level) => Array.from({ length: size }, (_, n) => attack(`a${n}`, 'tam', n / 10, level));

describe('one author returning', () => {
  test('the third attack in a week is a pattern, with all three as evidence', () => {
    const attacks = from('ash', [0, 30, 100]);
    expect(kindsIn(attacks.slice(0, 2))).toEqual([]);
    expect(episodesIn(attacks)).toMatchObject([{ kind: 'repeated', author: 'ash', evidence: attacks }]);
    expect(kindsIn(from('ash', [0, 100, 200]))).toEqual([]);
  });

  test('insults that run both ways are banter, but one retort is not, and a threat never is', () => {
    const replies = [attack('tam', 'ash', 0.5), attack('tam', 'ash', 1.5)];
    expect(kindsIn([...from('ash', [0, 1, 2, 3]), ...replies])).toEqual([]);
    expect(kindsIn([...from('ash', [0, 1, 2, 3]), replies[0]])).toEqual(['repeated']);
    expect(kindsIn([...from('ash', [0, 1, 2], 'high'), ...replies])).toEqual(['repeated']);
  });

  test('three mild messages in a hundred are chance, but three serious ones or eight mild ones are not', () => {
    const edges = [chat('ash', 'tam', 100)];
    expect(kindsIn(from('ash', [0, 1, 2]), edges)).toEqual([]);
    expect(kindsIn(from('ash', [0, 1, 2], 'medium'), edges)).toEqual(['repeated']);
    expect(kindsIn(from('ash', [0, 1, 2, 3, 4, 5, 6, 7]), edges)).toEqual(['repeated']);
  });
});

describe('several authors at once', () => {
  test('three mild messages from three people are a pile-on, and six borderline ones are too', () => {
    expect([2, 3].map((size) => kindsIn(crowd(size)))).toEqual([[], ['pile_on']]);
    expect([5, 6].map((size) => kindsIn(crowd(size, 'borderline')))).toEqual([[], ['pile_on']]);
  });

  test('the same messages over a day are not', () => {
    expect(kindsIn([attack('a', 'tam', 0), attack('b', 'tam', 8), attack('c', 'tam', 16)])).toEqual([]);
  });

  test('hitting back at each attacker does not make it banter, but being friends with them does', () => {
    const attacks = [...crowd(3), ...[0, 1, 2].map((n) => attack('tam', `a${n}`, n / 10 + 0.01))];
    expect(kindsIn(attacks)).toEqual(['pile_on']);
    expect(
      kindsIn(
        attacks,
        [0, 1, 2].flatMap((n) => [chat('tam', `a${n}`, 5), chat(`a${n}`, 'tam', 5)]),
      ),
    ).toEqual([]);
  });

  test('it takes more than three when hundreds write to the target', () => {
    const edges = Array.from({ length: 200 }, (_, n) => chat(`fan${n}`, 'tam', 1));
    expect([3, 8].map((size) => kindsIn(crowd(size), edges))).toEqual([[], ['pile_on']]);
  });
});

describe('episodes', () => {
  test('a known episode is carried on, and a new one begins after a quiet spell', () => {
    const known = {
      id: 7,
      kind: 'pile_on',
      author: null,
      startedAt: NOON - 5 * HOUR,
      lastAt: NOON - 4 * HOUR,
    };
    expect(episodesIn(crowd(3), [], [known])).toMatchObject([
      { continues: known, startedAt: known.startedAt },
    ]);
    const old = { ...known, startedAt: NOON - 3 * DAY, lastAt: NOON - 2 * DAY };
    expect(episodesIn(crowd(3), [], [old]).map(({ continues }) => continues)).toEqual([undefined]);
  });

  test('in whatever order messages arrive, a pile-on begins exactly once', () => {
    const attacks = crowd(7);
    fc.assert(
      fc.property(fc.shuffledSubarray(attacks, { minLength: 3 }), (arrivals) => {
        const known = [];
        arrivals.forEach((fresh, n) => {
          const changes = followEpisodes(
            { target: 'tam', attacks: arrivals.slice(0, n + 1), edges: [] },
            [fresh],
            known,
          );
          known.push(...changes.filter(({ continues }) => !continues));
        });
        expect(known).toHaveLength(1);
      }),
      { seed: 3 },
    );
  });
});

describe('a rising community', () => {
  const pair = (author, target, abusive, pastAbusive = 0) => ({
    author,
    target,
    recent: { messages: 20, abusive },
    past: { messages: 80, abusive: pastAbusive },
  });

  test('a jump against its own past is found, with the person who got most of it', () => {
    expect(findRise([pair('a', 'kit', 2), pair('b', 'tam', 4), pair('c', 'tam', 3, 4)])).toMatchObject({
      target: 'tam',
      recentShare: 9 / 60,
      pastShare: 4 / 240,
    });
  });

  test('a community that was always rough, a single bully, banter and no past at all are not', () => {
    expect(findRise(['a', 'b', 'c'].map((author) => pair(author, 'tam', 4, 15)))).toBeUndefined();
    expect(findRise([pair('a', 'tam', 15), pair('b', 'tam', 0), pair('c', 'tam', 0)])).toBeUndefined();
    expect(
      findRise([pair('a', 'b', 5), pair('b', 'a', 4), pair('c', 'd', 5), pair('d', 'c', 5)]),
    ).toBeUndefined();
    const newcomers = ['a', 'b', 'c'].map((author) => ({
      ...pair(author, 'tam', 9),
      past: { messages: 0, abusive: 0 },
    }));
    expect(findRise(newcomers)).toBeUndefined();
  });
});

test('a cry for help is never a borderline attack', () => {
  expect(attackLevelOf({ severity: 'none', score: 0.2, selfHarm: false })).toBe('borderline');
  expect(attackLevelOf({ severity: 'none', score: 0.2, selfHarm: true })).toBeUndefined();
});
