import { type Graph, regroup, strengthsOf } from '../graph/graph';
import { type Random, shuffledRange } from '../graph/random';

export interface Partition {
  /** The community of each node, from 0 up to `count`. */
  readonly communityOf: Int32Array;
  readonly count: number;
}

/** Gains smaller than this are rounding, and following them could move a node back and forth for ever. */
const LEAST_GAIN = 1e-10;

/**
 * Louvain (Blondel et al. 2008): move nodes to the neighbouring community that raises modularity most, merge
 * each community into one node, and repeat. On the way back down each level's nodes may move once more, which
 * frees those that an early merge put on the wrong side.
 */
export function louvain(graph: Graph, resolution: number, random: Random): Partition {
  const alone = Int32Array.from({ length: graph.size }, (_, node) => node);
  const fine = moveNodes(graph, alone, resolution, random);
  if (fine.count === graph.size) return fine;

  const coarse = louvain(regroup(graph, fine.communityOf, fine.count), resolution, random);
  const merged = fine.communityOf.map((community) => coarse.communityOf[community]!);
  return moveNodes(graph, merged, resolution, random);
}

/** After its first turn a node is looked at again only if a contact has moved, which saves most of the work. */
function moveNodes(graph: Graph, communityOf: Int32Array, resolution: number, random: Random): Partition {
  const { size, starts, contacts, weights } = graph;
  const strengths = strengthsOf(graph);
  const volumes = new Float64Array(size);
  strengths.forEach((strength, node) => (volumes[communityOf[node]!]! += strength));
  const crowding = resolution / (strengths.reduce((sum, strength) => sum + strength, 0) || 1);

  const ring = shuffledRange(size, random);
  const isWaiting = new Uint8Array(size).fill(1);
  const pull = new Float64Array(size);
  const nearby = new Int32Array(size);

  for (let head = 0, waiting = size; waiting > 0;) {
    const node = ring[head]!;
    head = (head + 1) % size;
    waiting--;
    isWaiting[node] = 0;

    let nearbyCount = 0;
    for (let at = starts[node]!; at < starts[node + 1]!; at++) {
      if (contacts[at] === node) continue;
      const community = communityOf[contacts[at]!]!;
      if (pull[community] === 0) nearby[nearbyCount++] = community;
      pull[community]! += weights[at]!;
    }

    const home = communityOf[node]!;
    const cost = crowding * strengths[node]!;
    volumes[home]! -= strengths[node]!;
    let best = home;
    let bestGain = pull[home]! - cost * volumes[home]! + LEAST_GAIN;
    for (let place = 0; place < nearbyCount; place++) {
      const community = nearby[place]!;
      const gain = pull[community]! - cost * volumes[community]!;
      pull[community] = 0;
      if (gain <= bestGain) continue;
      best = community;
      bestGain = gain;
    }
    volumes[best]! += strengths[node]!;
    if (best === home) continue;

    communityOf[node] = best;
    for (let at = starts[node]!; at < starts[node + 1]!; at++) {
      const contact = contacts[at]!;
      if (isWaiting[contact] || communityOf[contact] === best) continue;
      isWaiting[contact] = 1;
      ring[(head + waiting++) % size] = contact;
    }
  }
  return largestFirst(communityOf);
}

/** Renumbers without gaps, so that community 0 is the largest. */
function largestFirst(labels: Int32Array): Partition {
  const sizes = new Int32Array(labels.length);
  for (const label of labels) sizes[label]!++;
  const used = [...new Set(labels)].sort((a, b) => sizes[b]! - sizes[a]!);
  const numberOf = new Int32Array(labels.length);
  used.forEach((label, number) => (numberOf[label] = number));
  return { communityOf: labels.map((label) => numberOf[label]!), count: used.length };
}
