import { findCommunities, graphOf, louvain, seededRandom, shuffledRange } from '@upstander/network';

const ORDERS = 10;

function entropy(labels: unknown[]): number {
  const counts = new Map<unknown, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return -[...counts.values()].reduce((sum, n) => sum + (n / labels.length) * Math.log(n / labels.length), 0);
}

/** Normalised by the mean of the two entropies. */
function mutualInformation(a: number[], b: number[]): number {
  const joint = entropy(a.map((label, place) => `${label} ${b[place]}`));
  return (2 * (entropy(a) + entropy(b) - joint)) / (entropy(a) + entropy(b));
}

const spread = (values: number[]): string =>
  `${(values.reduce((sum, value) => sum + value) / values.length).toFixed(3)} ` +
  `(${Math.min(...values).toFixed(3)} to ${Math.max(...values).toFixed(3)})`;

/** Louvain depends on the order of nodes, so each figure is a mean and range over several numberings. */
export function benchDepartments(edges: number[][], departments: number[][]): void {
  const truth = departments.map(([, department]) => department!);
  const runs = Array.from({ length: ORDERS }, (_, seed) => {
    const numberOf = shuffledRange(truth.length, seededRandom(seed));
    const graph = graphOf(truth.length, {
      authors: edges.map(([author]) => numberOf[author!]!),
      targets: edges.map(([, target]) => numberOf[target!]!),
      messages: edges.map(() => 1),
    });
    const agreement = ({ communityOf }: { communityOf: Int32Array }): number =>
      mutualInformation(
        truth,
        departments.map(([person]) => communityOf[numberOf[person!]!]!),
      );
    const ours = findCommunities(graph);
    return {
      ours: agreement(ours),
      resolution: ours.resolution,
      plain: agreement(louvain(graph, 1, seededRandom(seed))),
    };
  });
  console.log('\nCommunities against true departments (normalised mutual information; target 0.70)');
  console.table({
    'resolution rule': {
      NMI: spread(runs.map((run) => run.ours)),
      resolution: spread(runs.map((run) => run.resolution)),
    },
    'plain Louvain': { NMI: spread(runs.map((run) => run.plain)), resolution: '1' },
  });
}
