/** Who wrote to whom and how often, as parallel columns. People are numbered from 0. */
export interface Edges {
  readonly authors: ArrayLike<number>;
  readonly targets: ArrayLike<number>;
  readonly messages: ArrayLike<number>;
}

/**
 * An undirected graph in compressed rows: the contacts of node `n` are `contacts[starts[n]]` up to
 * `contacts[starts[n + 1]]`. Half a million people fit in tens of megabytes, where objects take a gigabyte.
 */
export interface Graph {
  readonly size: number;
  readonly starts: Int32Array;
  readonly contacts: Int32Array;
  readonly weights: Float64Array;
}

/** Joins the two directions and any repeats into one edge, weighted by messages. Notes to self are dropped. */
export function graphOf(size: number, { authors, targets, messages }: Edges): Graph {
  const starts = new Int32Array(size + 1);
  for (let edge = 0; edge < authors.length; edge++) {
    if (authors[edge] === targets[edge]) continue;
    starts[authors[edge]! + 1]!++;
    starts[targets[edge]! + 1]!++;
  }
  for (let node = 0; node < size; node++) starts[node + 1]! += starts[node]!;

  const contacts = new Int32Array(starts[size]!);
  const weights = new Float64Array(contacts.length);
  const free = starts.slice();
  const link = (from: number, to: number, weight: number): void => {
    contacts[free[from]!] = to;
    weights[free[from]!++] = weight;
  };
  for (let edge = 0; edge < authors.length; edge++) {
    if (authors[edge] === targets[edge]) continue;
    link(authors[edge]!, targets[edge]!, messages[edge]!);
    link(targets[edge]!, authors[edge]!, messages[edge]!);
  }
  const unchanged = Int32Array.from({ length: size }, (_, node) => node);
  return regroup({ size, starts, contacts, weights }, unchanged, size);
}

export const DROPPED = -1;

/**
 * The graph in which node `n` has become node `into[n]`, or is gone if that is `DROPPED`.
 * Edges that fall together add up, and those inside a merged node become its loop.
 */
export function regroup(graph: Graph, into: Int32Array, size: number): Graph {
  const firstPart = new Int32Array(size).fill(DROPPED);
  const nextPart = new Int32Array(graph.size);
  for (let node = graph.size - 1; node >= 0; node--) {
    if (into[node] === DROPPED) continue;
    nextPart[node] = firstPart[into[node]!]!;
    firstPart[into[node]!] = node;
  }

  const starts = new Int32Array(size + 1);
  const contacts = new Int32Array(graph.contacts.length);
  const weights = new Float64Array(contacts.length);
  const slotOf = new Int32Array(size).fill(-1);
  let used = 0;
  for (let merged = 0; merged < size; merged++) {
    for (let part = firstPart[merged]!; part !== DROPPED; part = nextPart[part]!) {
      for (let at = graph.starts[part]!; at < graph.starts[part + 1]!; at++) {
        const contact = into[graph.contacts[at]!]!;
        if (contact === DROPPED) continue;
        if (slotOf[contact]! < starts[merged]!) {
          slotOf[contact] = used;
          contacts[used++] = contact;
        }
        weights[slotOf[contact]!]! += graph.weights[at]!;
      }
    }
    starts[merged + 1] = used;
  }
  return { size, starts, contacts: contacts.subarray(0, used), weights: weights.subarray(0, used) };
}

/** The graph among `nodes` alone, numbered by their place in that list. */
export function subgraph(graph: Graph, nodes: readonly number[]): Graph {
  const into = new Int32Array(graph.size).fill(DROPPED);
  nodes.forEach((node, place) => (into[node] = place));
  return regroup(graph, into, nodes.length);
}

export function contactsOf(graph: Graph, node: number): Int32Array {
  return graph.contacts.subarray(graph.starts[node], graph.starts[node + 1]);
}

export function degreeOf(graph: Graph, node: number): number {
  return graph.starts[node + 1]! - graph.starts[node]!;
}

/** The total weight at each node. */
export function strengthsOf(graph: Graph): Float64Array {
  const strengths = new Float64Array(graph.size);
  for (let node = 0; node < graph.size; node++) {
    for (let at = graph.starts[node]!; at < graph.starts[node + 1]!; at++)
      strengths[node]! += graph.weights[at]!;
  }
  return strengths;
}
