import { findMasks, type Mask, NameList, possibleIds } from '@upstander/network';
import type { Sql } from '@upstander/storage';

export interface Maskable {
  text: string | null;
  /** Its author, its target and everyone it mentions. */
  parties: string[];
}

const MOST_CLASSMATES = 500;
const MOST_LOOK_UPS = 30_000;

/**
 * Finds people in these messages, more loosely the closer they are: the parties and their communities by any part
 * of an id, the group by the whole id in any spelling, and the rest of the platform by the id as written.
 */
export async function maskerFor(
  sql: Sql,
  groupId: number,
  messages: readonly Maskable[],
): Promise<(message: Maskable) => Mask[]> {
  const parties = [...new Set(messages.flatMap((message) => message.parties))];
  const words = [...new Set(messages.flatMap(({ text }) => possibleIds(text ?? '')))].slice(0, MOST_LOOK_UPS);
  const { classmates, others } = await sql.one<{ classmates: string[]; others: string[] }>`
    select array(
      select person from watch_group_members where group_id = ${groupId}
        and community in (select community from watch_group_members where group_id = ${groupId}
          and person = any(${parties})) limit ${MOST_CLASSMATES}
    ) as classmates, array(
      select person from watch_group_members where group_id = ${groupId} and drawn
      union all
      select word from unnest(${words}::text[]) word
      where (select true from messages where author = word limit 1)
        or (select true from edges where target = word limit 1)
         or (select true from profiles where id = word)
    ) as others`;
  const lists = [NameList.withParts([...classmates, ...parties]), new NameList(others)];
  return (message) => findMasks(message.text ?? '', message.parties, lists);
}
