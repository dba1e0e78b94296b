import { type Communities, findCommunities, splitAt } from '../communities/communities';
import { contactsOf, degreeOf, type Graph, subgraph } from '../graph/graph';
import type { Cues } from './profile-cues';

export interface Candidate extends Cues {
  /** Named as a seed, and so never pruned. */
  readonly isNamed?: boolean;
  /** What a person decided when this one was found to be central. */
  readonly decision?: 'keep' | 'remove';
}

export interface PruningOptions {
  readonly hasKeepRules: boolean;
  /** Keep someone whose profile gives no age or school, if their community is in scope. */
  readonly keepUnstated: boolean;
  readonly onProgress?: (done: number) => void;
}

export interface PruningStep {
  readonly step: 'split' | 'exclude' | 'keep' | 'resplit';
  readonly people: number;
  readonly communities?: number;
}

/** Someone central whom a rule would remove. They stay until a person decides. */
export interface Held {
  readonly node: number;
  readonly contacts: number;
  /** The excluded word; undefined when it is age or school that does not fit. */
  readonly excludedBy?: string;
}

export interface PrunedGroup {
  readonly members: number[];
  /** Of the members, by their place in that list. */
  readonly communities: Communities;
  readonly held: Held[];
  readonly steps: PruningStep[];
}

/** With this share of its people left, a graph needs no new search for a resolution. */
const MUCH_THE_SAME = 0.8;
const CENTRAL = { share: 0.02, fewest: 5, most: 50 };
const IN_SCOPE_SHARE = { ofStated: 0.5, ofAll: 0.1 };

/** The pruning stage of Menini et al.: split, drop by excluded words, keep by age and school, and split again. */
export function pruneGroup(
  graph: Graph,
  candidates: readonly Candidate[],
  options: PruningOptions,
): PrunedGroup {
  const everyone = candidates.map((_, node) => node);
  const split = findCommunities(graph, (done) => options.onProgress?.(done / 2));
  const central = centralNodes(graph);
  const held = new Map<number, Held>();

  const mayRemove = (node: number): boolean => {
    const { isNamed, decision, excludedBy } = candidates[node]!;
    if (isNamed) return false;
    if (decision) return decision === 'remove';
    if (!central.has(node)) return true;
    held.set(node, { node, contacts: degreeOf(graph, node), excludedBy });
    return false;
  };

  const excluded = new Set(
    everyone.filter((node) => candidates[node]!.excludedBy !== undefined && mayRemove(node)),
  );
  const hangsOnExcluded = (node: number): boolean =>
    degreeOf(graph, node) > 0 &&
    !candidates[node]!.fits &&
    contactsOf(graph, node).every((contact) => excluded.has(contact));
  const included = everyone.filter(
    (node) => !excluded.has(node) && !(hangsOnExcluded(node) && mayRemove(node)),
  );

  const inScope = communitiesInScope(split, candidates);
  const plausible = new Set(
    included.filter(
      (node) => candidates[node]!.fits ?? (options.keepUnstated && inScope[split.communityOf[node]!]),
    ),
  );
  // A parent's colleague falls in the pupils' community, but knows none of them.
  const fits = (node: number): boolean =>
    plausible.has(node) &&
    (candidates[node]!.fits ?? contactsOf(graph, node).some((contact) => plausible.has(contact)));
  const members = options.hasKeepRules ? included.filter((node) => fits(node) || !mayRemove(node)) : included;

  const communities = splitAgain(graph, split, members, (done) => options.onProgress?.((1 + done) / 2));
  return {
    members,
    communities,
    held: [...held.values()].sort((a, b) => b.contacts - a.contacts),
    steps: [
      { step: 'split', people: graph.size, communities: countOfSeveral(split) },
      { step: 'exclude', people: included.length },
      { step: 'keep', people: members.length },
      { step: 'resplit', people: members.length, communities: countOfSeveral(communities) },
    ],
  };
}

function splitAgain(
  graph: Graph,
  first: Communities,
  members: number[],
  onProgress: (done: number) => void,
): Communities {
  if (members.length === graph.size) return first;
  const pruned = subgraph(graph, members);
  return members.length >= MUCH_THE_SAME * graph.size
    ? splitAt(pruned, first.resolution)
    : findCommunities(pruned, onProgress);
}

/** The best connected, and few enough that a person can look at each. */
function centralNodes(graph: Graph): Set<number> {
  const count = Math.min(CENTRAL.most, Math.max(CENTRAL.fewest, Math.ceil(graph.size * CENTRAL.share)));
  const meanDegree = graph.contacts.length / graph.size;
  return new Set(
    Array.from({ length: graph.size }, (_, node) => node)
      .filter((node) => degreeOf(graph, node) > meanDegree)
      .sort((a, b) => degreeOf(graph, b) - degreeOf(graph, a))
      .slice(0, count),
  );
}

/** A child with an empty profile is no less likely to be bullied, so the company they keep speaks for them. */
function communitiesInScope(
  { communityOf, count }: Communities,
  candidates: readonly Candidate[],
): boolean[] {
  const tallies = Array.from({ length: count }, () => ({ all: 0, stated: 0, fitting: 0 }));
  candidates.forEach(({ fits }, node) => {
    const tally = tallies[communityOf[node]!]!;
    tally.all++;
    if (fits !== undefined) tally.stated++;
    if (fits) tally.fitting++;
  });
  return tallies.map(
    ({ all, stated, fitting }) =>
      fitting > stated * IN_SCOPE_SHARE.ofStated && fitting >= all * IN_SCOPE_SHARE.ofAll,
  );
}

/** Someone alone is not a community. Communities come largest first, so these are the numbers below the count. */
export function countOfSeveral({ communityOf, count }: Communities): number {
  const sizes = new Int32Array(count);
  for (const community of communityOf) sizes[community]!++;
  return sizes.filter((size) => size > 1).length;
}
