import { type Graph, strengthsOf } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { louvain, type Partition } from './louvain';

export interface Communities extends Partition {
  readonly resolution: number;
}

const MOST_ROUNDS = 10;
const SETTLED_WITHIN = 0.02;

/**
 * Splits a graph with Louvain, at a resolution that the graph itself decides (Newman 2016). Modularity at a given
 * resolution is the likelihood of a model with one rate of contact inside communities and one between them. So
 * split, measure the two rates, take the resolution that they imply, and repeat until it settles.
 */
export function findCommunities(messages: Graph, onProgress?: (done: number) => void): Communities {
  // The hundredth message between two friends says less about where they belong than the first.
  const graph = { ...messages, weights: messages.weights.map((count) => 1 + Math.log(count)) };
  let resolution = 1;
  for (let round = 1; ; round++) {
    const partition = louvain(graph, resolution, seededRandom(round));
    const implied = impliedResolution(graph, partition) ?? resolution;
    const isSettled = Math.abs(implied - resolution) <= SETTLED_WITHIN * resolution;
    if (isSettled || round === MOST_ROUNDS) return { ...partition, resolution };
    onProgress?.(round / MOST_ROUNDS);
    resolution = implied;
  }
}

/** Undefined when no edge runs between communities, or none inside one: there is then no rate to compare. */
function impliedResolution(graph: Graph, { communityOf, count }: Partition): number | undefined {
  const volumes = new Float64Array(count);
  strengthsOf(graph).forEach((strength, node) => (volumes[communityOf[node]!]! += strength));
  let inside = 0;
  let between = 0;
  for (let node = 0; node < graph.size; node++) {
    for (let at = graph.starts[node]!; at < graph.starts[node + 1]!; at++) {
      if (communityOf[graph.contacts[at]!] === communityOf[node]) inside += graph.weights[at]!;
      else between += graph.weights[at]!;
    }
  }
  if (inside === 0 || between === 0) return undefined;

  const total = inside + between;
  const insideByChance = volumes.reduce((sum, volume) => sum + volume ** 2, 0) / total;
  const insideRate = inside / insideByChance;
  const betweenRate = between / (total - insideByChance);
  return insideRate > betweenRate
    ? (insideRate - betweenRate) / Math.log(insideRate / betweenRate)
    : undefined;
}
