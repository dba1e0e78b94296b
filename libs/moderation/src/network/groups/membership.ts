import { countOfSeveral, degreeOf, pseudonymFor, type PrunedGroup, shuffledRange } from '@upstander/network';
import type { Transaction, WatchGroupEntity } from '@upstander/storage';
import { randomInt } from 'node:crypto';
import type { Expansion } from './expansion';

/** More than a browser can lay out, or a person can read. Patterns are still found for everyone. */
export const MOST_DRAWN = 10_000;
const ROWS_A_STATEMENT = 20_000;
const RANDOM_STEPS = 2 ** 47;

/** Replaces a group's members. Whoever stays keeps their pseudonym. */
export async function saveMembership(
  tx: Transaction,
  built: WatchGroupEntity,
  expansion: Expansion,
  pruned: PrunedGroup,
): Promise<void> {
  const current = await tx.first<{ pseudonymsDealt: number }>(
    'select pseudonyms_dealt from watch_groups where id = $1 and built_revision < $2 for update',
    [built.id, built.revision],
  );
  // The group was deleted, or a later build finished first.
  if (!current) return;

  const former = await tx.rows<{ person: string; pseudonym: string }>(
    'delete from watch_group_members where group_id = $1 returning person, pseudonym',
    [built.id],
  );
  const pseudonyms = new Map(former.map(({ person, pseudonym }) => [person, pseudonym]));
  const members = membersOf(expansion, pruned);
  const newcomers = members.filter(({ person }) => !pseudonyms.has(person));
  // Members come in the order of their ids, which pseudonyms dealt in turn would give away.
  const order = shuffledRange(newcomers.length, () => randomInt(RANDOM_STEPS) / RANDOM_STEPS);
  order.forEach((place, turn) => {
    const newcomer = newcomers[place];
    if (newcomer) pseudonyms.set(newcomer.person, pseudonymFor(current.pseudonymsDealt + turn));
  });

  for (let first = 0; first < members.length; first += ROWS_A_STATEMENT) {
    const rows = members
      .slice(first, first + ROWS_A_STATEMENT)
      .map((member) => ({ ...member, pseudonym: pseudonyms.get(member.person) }));
    await tx.run(
      `insert into watch_group_members (group_id, person, pseudonym, community, drawn)
       select $1, * from json_to_recordset($2) as member(person text, pseudonym text, community integer, drawn boolean)`,
      [built.id, JSON.stringify(rows)],
    );
  }
  await tx.run('delete from watch_group_holds where group_id = $1 and decision is null', [built.id]);
  await tx.run(
    `insert into watch_group_holds (group_id, person, contacts, excluded_by)
     select $1, * from json_to_recordset($2) as held(person text, contacts integer, "excludedBy" text) on conflict do nothing`,
    [built.id, JSON.stringify(pruned.held.map((held) => ({ ...held, person: expansion.people[held.node] })))],
  );
  await tx.run(
    `update watch_groups set built_revision = $2, steps = $3, pseudonyms_dealt = pseudonyms_dealt + $4, built_at = now(),
       failure = null, stage = 'waiting', progress = 0, rises_checked_seq = 0
     where id = $1`,
    [built.id, built.revision, JSON.stringify([...expansion.steps, ...pruned.steps]), newcomers.length],
  );
}

function membersOf(
  { people, graph }: Expansion,
  { members, communities }: PrunedGroup,
): { person: string; community: number | null; drawn: boolean }[] {
  const several = countOfSeveral(communities);
  const drawn = new Set(
    members.toSorted((a, b) => degreeOf(graph, b) - degreeOf(graph, a)).slice(0, MOST_DRAWN),
  );
  return members.map((node, place) => {
    const community = communities.communityOf[place] ?? several;
    return {
      person: people[node] ?? '',
      community: community < several ? community + 1 : null,
      drawn: drawn.has(node),
    };
  });
}
