import { type Graph, strengthsOf } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { louvain, type Partition } from './louvain';

export interface Communities extends Partition {
  readonly resolution: number;
}

const MOST_ROUNDS = 8;
const SETTLED_WITHIN = 0.03;
/** Louvain is noisy, so a split may save this much less than the best one and still be believed. */
const TOLERANCE = 0.05;

/**
 * Splits a graph with Louvain, at a resolution that the graph itself decides. Modularity is the likelihood of a
 * model with one rate of contact inside communities and one between them (Newman 2016). So split, measure the
 * rates, take the resolution that they imply, and repeat. On a sparse graph that alone runs away, as ever finer
 * splits fit the noise, so it also stops before a split that would describe the graph less briefly.
 */
export function findCommunities(messages: Graph, onProgress?: (done: number) => void): Communities {
  const graph = damped(messages);
  let communities = { ...louvain(graph, 1, seededRandom(0)), resolution: 1 };
  let fit = fitOf(graph, communities);
  let mostSaved = fit.saved;

  for (let round = 1; round < MOST_ROUNDS; round++) {
    onProgress?.(round / MOST_ROUNDS);
    const { resolution } = fit;
    if (!(resolution > communities.resolution * (1 + SETTLED_WITHIN))) break;
    const finer = { ...louvain(graph, resolution, seededRandom(round)), resolution };
    fit = fitOf(graph, finer);
    if (fit.saved < mostSaved - TOLERANCE * Math.abs(mostSaved)) break;
    communities = finer;
    mostSaved = Math.max(mostSaved, fit.saved);
  }
  return communities;
}

/** One run, for when the resolution is already known. */
export function splitAt(messages: Graph, resolution: number): Communities {
  return { ...louvain(damped(messages), resolution, seededRandom(0)), resolution };
}

/** The hundredth message between two friends says less about where they belong than the first. */
function damped(graph: Graph): Graph {
  return { ...graph, weights: graph.weights.map((count) => 1 + Math.log(count)) };
}

interface Fit {
  /** The resolution that the two rates imply. */
  readonly resolution: number;
  /** In nats: what knowing the communities saves in listing the edges, less the cost of saying who is in which. */
  readonly saved: number;
}

function fitOf(graph: Graph, { communityOf, count }: Partition): Fit {
  const volumes = new Float64Array(count);
  const sizes = new Float64Array(count);
  let inside = 0;
  let between = 0;
  strengthsOf(graph).forEach((strength, node) => {
    volumes[communityOf[node]!]! += strength;
    sizes[communityOf[node]!]!++;
    for (let at = graph.starts[node]!; at < graph.starts[node + 1]!; at++) {
      if (communityOf[graph.contacts[at]!] === communityOf[node]) inside += graph.weights[at]!;
      else between += graph.weights[at]!;
    }
  });
  // With no edge between communities, or none inside one, there are no two rates and nothing to refine.
  if (inside === 0 || between === 0) return { resolution: 0, saved: 0 };

  const total = inside + between;
  const insideByChance = volumes.reduce((sum, volume) => sum + volume ** 2, 0) / total;
  const insideRate = inside / insideByChance;
  const betweenRate = between / (total - insideByChance);
  const savedPerEdge = (inside * Math.log(insideRate) + between * Math.log(betweenRate)) / total;
  const costOfLabels = sizes.reduce((sum, size) => sum + size * Math.log(graph.size / size), 0);
  return {
    resolution: (insideRate - betweenRate) / Math.log(insideRate / betweenRate),
    saved: (savedPerEdge * graph.contacts.length) / 2 - costOfLabels,
  };
}
