import { graphOf } from '../graph/graph';
import { cueReader } from './profile-cues';
import { pruneGroup } from './pruning';

describe('cues in a profile', () => {
  const read = cueReader(
    {
      excludeWords: ['photographer', 'blog*', '(a+)+$'],
      schoolPatterns: ['riverside high', 'year *'],
      ages: { from: 13, to: 17 },
    },
    2026,
  );

  test.each([
    ['Wedding PHOTOGRAPHER.', 'photographer'],
    ['food blogger', 'blog*'],
    ['I want to be like photographers', undefined],
    [`${'a'.repeat(5000)}!`, undefined],
  ])('excluded words match whole words, or beginnings with a star (%#)', (bio, rule) => {
    expect(read({ bio }).excludedBy).toBe(rule);
  });

  test.each([
    [{ bio: '15 y/o, netball' }, true],
    [{ bio: 'she/her | 14 | cats' }, true],
    [{ bio: "I'm 16" }, true],
    [{ bio: 'born in 2011' }, true],
    [{ birthYear: 2008 }, true],
    [{ bio: 'Year 9' }, true],
    [{ places: ['Riverside High School'] }, true],
    [{ bio: 'Maths at Riverside High, 41 years old' }, false],
    [{ birthYear: 1990, bio: '15 yo' }, false],
    [{ bio: "I'm 20 minutes late to everything" }, undefined],
    [{}, undefined],
  ])('%j fits: %s', (profile, fits) => {
    expect(read(profile).fits).toBe(fits);
  });
});

describe('pruning', () => {
  // A class (0 to 5), an office (6 to 9), and a hub (10) who knows the class and has fans (11 to 14).
  const clique = (nodes) => nodes.flatMap((a) => nodes.filter((b) => b < a).map((b) => [a, b]));
  const pairs = [
    ...clique([0, 1, 2, 3, 4, 5]),
    ...clique([6, 7, 8, 9]),
    [5, 6],
    ...[0, 1, 2, 11, 12, 13, 14].map((n) => [10, n]),
  ];
  const graph = graphOf(15, {
    authors: pairs.map(([a]) => a),
    targets: pairs.map(([, b]) => b),
    messages: pairs.map(() => 1),
  });
  const prune = (people, options = {}) =>
    pruneGroup(
      graph,
      Array.from({ length: 15 }, (_, node) => people[node] ?? {}),
      { hasKeepRules: false, keepUnstated: true, ...options },
    );

  test('a central person stays until someone confirms, while an ordinary one goes at once', () => {
    const { members, held } = prune({
      10: { excludedBy: 'photographer' },
      9: { excludedBy: 'photographer' },
    });
    expect(held).toEqual([{ node: 10, contacts: 7, excludedBy: 'photographer' }]);
    expect(members).toContain(10);
    expect(members).not.toContain(9);
  });

  test('removing a hub takes those known only through it, unless their own profile fits', () => {
    const { members, held, steps } = prune({
      10: { excludedBy: 'photographer', decision: 'remove' },
      14: { fits: true },
    });
    expect(members).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 14]);
    expect(held).toEqual([]);
    expect(steps.map(({ people }) => people)).toEqual([15, 11, 11, 11]);
    expect(steps.at(-1).communities).toBe(2);
  });

  test('a named seed, and someone a person chose to keep, are never pruned', () => {
    const people = { 10: { excludedBy: 'x', decision: 'keep' }, 9: { excludedBy: 'x', isNamed: true } };
    expect(prune(people)).toMatchObject({ members: { length: 15 }, held: [] });
  });

  test('an empty profile is not kept for knowing only someone who does not fit', () => {
    const people = { 10: { fits: false, decision: 'remove' }, 11: { fits: true }, 12: { fits: true } };
    const { members } = prune(people, { hasKeepRules: true });
    expect(members.filter((node) => node >= 10)).toEqual([11, 12]);
  });

  test('an empty profile is kept among pupils, and only if asked', () => {
    const people = { 0: { fits: true }, 1: { fits: true }, 7: { fits: false } };
    const kept = prune(people, { hasKeepRules: true }).members;
    expect(kept).toContain(4);
    expect(kept).not.toContain(8);
    expect(prune(people, { hasKeepRules: true, keepUnstated: false }).members).not.toContain(4);
  });
});
