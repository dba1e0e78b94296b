import { countOfSeveral, degreeOf, type PrunedGroup, pseudonymFor, shuffledRange } from '@upstander/network';
import type { Transaction } from '@upstander/storage';
import { randomInt } from 'node:crypto';
import type { Expansion } from './expansion';

/** More than a browser can lay out, or a person can read. Patterns are still found for everyone. */
export const MOST_DRAWN = 10_000;
const ROWS_A_STATEMENT = 20_000;
const RANDOM_STEPS = 2 ** 47;

/** Replaces a group's members. Whoever stays keeps their pseudonym. */
export async function saveMembership(
  tx: Transaction,
  built: { id: number; revision: number },
  expansion: Expansion,
  pruned: PrunedGroup,
): Promise<void> {
  const current = await tx.first<{ pseudonymsUsed: number }>`
    select pseudonyms_dealt as pseudonyms_used from watch_groups
    where id = ${built.id} and built_revision < ${built.revision} for update`;
  // The group was deleted, or a later build finished first.
  if (!current) return;

  const former = await tx.rows<{ person: string; pseudonym: string }>`
    delete from watch_group_members where group_id = ${built.id} returning person, pseudonym`;
  const pseudonyms = new Map(former.map(({ person, pseudonym }) => [person, pseudonym]));
  const members = membersOf(expansion, pruned);
  const newcomers = members.filter(({ person }) => !pseudonyms.has(person));
  // Members come in the order of their ids, which pseudonyms assigned in turn would give away.
  const order = shuffledRange(newcomers.length, () => randomInt(RANDOM_STEPS) / RANDOM_STEPS);
  order.forEach((place, turn) => {
    const newcomer = newcomers[place];
    if (newcomer) pseudonyms.set(newcomer.person, pseudonymFor(current.pseudonymsUsed + turn));
  });

  for (let first = 0; first < members.length; first += ROWS_A_STATEMENT) {
    const rows = members
      .slice(first, first + ROWS_A_STATEMENT)
      .map((member) => ({ ...member, pseudonym: pseudonyms.get(member.person) }));
    await tx.run`
      insert into watch_group_members (group_id, person, pseudonym, community, drawn)
      select ${built.id}, *
      from json_to_recordset(${JSON.stringify(rows)}::json) as member(person text, pseudonym text,
        community integer, drawn boolean)`;
  }
  await tx.run`delete from watch_group_holds where group_id = ${built.id} and decision is null`;
  const holds = pruned.held.map((held) => ({ ...held, person: expansion.people[held.node] }));
  await tx.run`
    insert into watch_group_holds (group_id, person, contacts, excluded_by)
    select ${built.id}, *
    from json_to_recordset(${JSON.stringify(holds)}::json)
      as held(person text, contacts integer, "excludedBy" text) on conflict do nothing`;
  await tx.run`
    update watch_groups set built_revision = ${built.revision},
      steps = ${JSON.stringify([...expansion.steps, ...pruned.steps])}::jsonb,
        pseudonyms_dealt = pseudonyms_dealt + ${newcomers.length}, built_at = now(),
      failure = null, stage = 'waiting', progress = 0, rises_checked_seq = 0
    where id = ${built.id}`;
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
