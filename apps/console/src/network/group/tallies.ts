import type { GraphEdge, GraphPerson, GroupGraph } from '@upstander/contracts';

export interface PersonTally extends GraphPerson {
  contacts: number;
  messages: number;
  abusiveSent: number;
  abusiveReceived: number;
}

export interface CommunityTally {
  community: number | null;
  people: number;
  /** Between its own people. */
  messages: number;
  abusive: number;
}

/** A pair with abuse between them, turned so that `author` sent more of it. */
export interface AbusivePair {
  author: string;
  target: string;
  abusive: number;
  returned: number;
  messages: number;
  banter: boolean;
}

export interface Tallies {
  people: PersonTally[];
  /** Largest first, and those in none last. */
  communities: CommunityTally[];
  /** Worst first, and banter last. */
  pairs: AbusivePair[];
}

export function abusiveOn({ abusiveFromA, abusiveFromB }: GraphEdge): number {
  return abusiveFromA + abusiveFromB;
}

/** The facts that the map draws, as numbers for the legend and the tables. */
export function tally(graph: GroupGraph): Tallies {
  const people = graph.people.map((person) => ({
    ...person,
    contacts: 0,
    messages: 0,
    abusiveSent: 0,
    abusiveReceived: 0,
  }));
  const communities = new Map<number | null, CommunityTally>();
  for (const { community } of people) {
    const known = communities.get(community) ?? { community, people: 0, messages: 0, abusive: 0 };
    known.people++;
    communities.set(community, known);
  }

  const pairs: AbusivePair[] = [];
  for (const edge of graph.edges) {
    const { messages, banter, abusiveFromA, abusiveFromB } = edge;
    const [author, target] =
      abusiveFromA >= abusiveFromB ? [people[edge.a], people[edge.b]] : [people[edge.b], people[edge.a]];
    if (!author || !target) continue;
    const abusive = Math.max(abusiveFromA, abusiveFromB);
    const returned = Math.min(abusiveFromA, abusiveFromB);
    addContact(author, messages, abusive, returned);
    addContact(target, messages, returned, abusive);
    if (abusive > 0)
      pairs.push({ author: author.pseudonym, target: target.pseudonym, abusive, returned, messages, banter });

    const shared = author.community === target.community ? communities.get(author.community) : undefined;
    if (!shared) continue;
    shared.messages += messages;
    shared.abusive += abusiveOn(edge);
  }
  return {
    people: people.toSorted((a, b) => b.abusiveReceived - a.abusiveReceived),
    communities: [...communities.values()].sort(
      (a, b) => (a.community ?? Infinity) - (b.community ?? Infinity),
    ),
    pairs: pairs.sort((a, b) => Number(a.banter) - Number(b.banter) || b.abusive - a.abusive),
  };
}

function addContact(person: PersonTally, messages: number, sent: number, received: number): void {
  person.contacts++;
  person.messages += messages;
  person.abusiveSent += sent;
  person.abusiveReceived += received;
}
