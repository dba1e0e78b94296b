import fc from 'fast-check';
import { contactsOf, graphOf, strengthsOf } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { findCommunities } from './communities';
import { louvain } from './louvain';

const graphFrom = (size, pairs) =>
  graphOf(size, {
    authors: pairs.map(([a]) => a),
    targets: pairs.map(([, b]) => b),
    messages: pairs.map(() => 1),
  });

function ringOfCliques(cliques, size) {
  const pairs = [];
  for (let first = 0; first < cliques * size; first += size) {
    for (let a = 0; a < size; a++) for (let b = 0; b < a; b++) pairs.push([first + a, first + b]);
    pairs.push([first, (first + size + 1) % (cliques * size)]);
  }
  return graphFrom(cliques * size, pairs);
}

const anyPairs = fc.array(fc.tuple(fc.nat(29), fc.nat(29)), { maxLength: 120 });

test('both directions of a pair become one edge that holds all their messages', () => {
  fc.assert(
    fc.property(anyPairs, (pairs) => {
      const graph = graphFrom(30, pairs);
      const total = strengthsOf(graph).reduce((sum, strength) => sum + strength, 0);
      expect(total).toBe(2 * pairs.filter(([a, b]) => a !== b).length);
      for (let node = 0; node < 30; node++) {
        expect(new Set(contactsOf(graph, node)).size).toBe(contactsOf(graph, node).length);
      }
    }),
    { seed: 1 },
  );
});

test('the resolution rule keeps apart small classes that plain Louvain merges', () => {
  const graph = ringOfCliques(60, 5);
  expect(louvain(graph, 1, seededRandom(1)).count).toBeLessThan(45);

  const { communityOf, count } = findCommunities(graph);
  expect(count).toBe(60);
  communityOf.forEach((community, node) => expect(community).toBe(communityOf[node - (node % 5)]));
});

test('the rule does not invent communities in a sparse graph', () => {
  const random = seededRandom(1);
  const draw = (below) => Math.floor(random() * below);
  const pairs = Array.from({ length: 6000 }, (_, n) => [
    n % 2000,
    random() < 0.2 ? draw(2000) : (n % 10) + 10 * draw(200),
  ]);
  expect(findCommunities(graphFrom(2000, pairs)).count).toBeLessThan(14);
});

test('a class in which everyone writes to everyone is not split', () => {
  expect(findCommunities(ringOfCliques(1, 20)).count).toBe(1);
});

test('any graph is split the same way twice, largest community first, and strangers stay alone', () => {
  fc.assert(
    fc.property(anyPairs, (pairs) => {
      const graph = graphFrom(31, pairs);
      const found = findCommunities(graph);
      expect(findCommunities(graph)).toEqual(found);
      expect(Number.isFinite(found.resolution)).toBe(true);
      const sizes = Array.from(
        { length: found.count },
        (_, id) => found.communityOf.filter((c) => c === id).length,
      );
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
      expect(sizes[found.communityOf[30]]).toBe(1);
    }),
    { seed: 2 },
  );
});

test('an empty graph has no communities', () => {
  expect(findCommunities(graphFrom(0, [])).count).toBe(0);
});
