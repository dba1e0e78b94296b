import type { GroupGraph } from '@upstander/contracts';
import Graph from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';

export interface Layout {
  /** By place in the graph's `people`. */
  positions: { x: number; y: number }[];
  settled: boolean;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Iterations times people, which keeps the wait to a few seconds at any size. */
const EFFORT = 400_000;
const ITERATIONS = { fewest: 40, most: 400 };
const PULL_BETWEEN_COMMUNITIES = 0.3;

function onSpiral(turn: number, radius: number): { x: number; y: number } {
  return { x: radius * Math.cos(turn * GOLDEN_ANGLE), y: radius * Math.sin(turn * GOLDEN_ANGLE) };
}

/** Each community starts as a disc of its own, so the first picture is already true and few iterations are needed. */
function startingGraph({ people, edges }: GroupGraph): Graph<{ x: number; y: number }> {
  const communities = new Map<number, number[]>();
  people.forEach(({ community }, place) => {
    const key = community ?? people.length + place;
    (communities.get(key) ?? communities.set(key, []).get(key))?.push(place);
  });

  const graph = new Graph<{ x: number; y: number }>({ type: 'undirected' });
  let placed = 0;
  [...communities.values()]
    .sort((a, b) => b.length - a.length)
    .forEach((members, turn) => {
      const centre = onSpiral(turn, 16 * Math.sqrt(placed + members.length / 2));
      members.forEach((place, rank) => {
        const { x, y } = onSpiral(rank, 8 * Math.sqrt(rank));
        graph.addNode(place, { x: centre.x + x, y: centre.y + y });
      });
      placed += members.length;
    });
  for (const { a, b } of edges) {
    graph.addEdge(a, b, {
      weight: people[a]?.community === people[b]?.community ? 1 : PULL_BETWEEN_COMMUNITIES,
    });
  }
  return graph;
}

// The library's own worker is made from a blob, which the content security policy forbids.
self.onmessage = ({ data }: MessageEvent<GroupGraph>): void => {
  const graph = startingGraph(data);
  const tell = (settled: boolean): void => {
    const layout: Layout = {
      positions: data.people.map((_, place) => graph.getNodeAttributes(place)),
      settled,
    };
    self.postMessage(layout);
  };
  tell(false);
  forceAtlas2.assign(graph, {
    iterations: Math.round(Math.min(ITERATIONS.most, Math.max(ITERATIONS.fewest, EFFORT / graph.order))),
    settings: {
      ...forceAtlas2.inferSettings(graph),
      barnesHutOptimize: graph.order > 500,
      barnesHutTheta: 1,
      gravity: 0.6,
    },
  });
  tell(true);
};
