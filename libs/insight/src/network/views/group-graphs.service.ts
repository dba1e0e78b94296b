import { Injectable } from '@nestjs/common';
import type { DayRange, GraphEdge, GraphPerson, GroupGraph, Trend, TrendQuery } from '@upstander/contracts';
import { isBanterBetween } from '@upstander/network';
import { Database } from '@upstander/storage';
import { daysOf, timesOf } from './day-bounds';

const MOST_EDGES = 60_000;

interface GraphRow {
  people: GraphPerson[];
  edges: [
    a: number,
    b: number,
    messages: number,
    abusiveFromA: number,
    abusiveFromB: number,
    grave: boolean,
  ][];
  partial: boolean;
}

/** Counts only. People come in the order of their pseudonyms, since the order of their ids would be a clue. */
@Injectable()
export class GroupGraphs {
  constructor(private readonly database: Database) {}

  /** One statement, so that a build that ends meanwhile cannot part the edges from their people. */
  async graph(groupId: number, range: DayRange): Promise<GroupGraph> {
    const [[firstDay, lastDay], [from, to]] = [daysOf(range), timesOf(range)];
    const { people, edges, partial } = await this.database.one<GraphRow>`
      with member as (
        select person, pseudonym, community, row_number() over (order by pseudonym) - 1 as place
        from watch_group_members where group_id = ${groupId} and drawn
      ), pair as (
        select least(sender.place, receiver.place) as a, greatest(sender.place, receiver.place) as b,
          sum(messages) as messages,
               coalesce(sum(abusive) filter (where sender.place < receiver.place), 0) as from_a,
               coalesce(sum(abusive) filter (where sender.place > receiver.place), 0) as from_b,
               bool_or(case when abusive = 0 then false else exists (
                 select from attacks where attacks.author = edges.author and attacks.target = edges.target
                   and level = 'high' and sent_at between ${from} and ${to}
               ) end) as grave
        from edges join member sender on sender.person = author join member receiver on receiver.person = target
        where day between ${firstDay} and ${lastDay} group by 1, 2 order by sum(abusive) desc, 3 desc, 1, 2
        limit ${MOST_EDGES + 1}
      )
      select (select coalesce(json_agg(json_build_object('pseudonym', pseudonym, 'community',
        community) order by place), '[]') from member) as "people!",
             (select coalesce(json_agg(json_build_array(a, b, messages, from_a, from_b, grave)), '[]')
               from pair) as "edges!",
             exists (select from watch_group_members where group_id = ${groupId} and not drawn) as partial`;
    return {
      people,
      edges: edges
        .slice(0, MOST_EDGES)
        .map(([a, b, messages, abusiveFromA, abusiveFromB, grave]): GraphEdge => {
          return {
            a,
            b,
            messages,
            abusiveFromA,
            abusiveFromB,
            banter: isBanterBetween(abusiveFromA, abusiveFromB, grave),
          };
        }),
      partial: partial || edges.length > MOST_EDGES,
    };
  }

  async trend(groupId: number, { community, ...range }: TrendQuery): Promise<Trend> {
    const [firstDay, lastDay] = daysOf(range);
    const days = await this.database.rows<Trend['days'][number]>`
      with member as (
        select person from watch_group_members
        where group_id = ${groupId} and drawn
          and (${community ?? null}::integer is null or community = ${community ?? null})
      )
      select (date '1970-01-01' + day)::text as "day!", sum(messages) as "messages!",
        sum(abusive) as "abusive!" from edges
      where author in (table member) and target in (table member) and day between ${firstDay} and ${lastDay}
      group by edges.day order by edges.day`;
    return { days };
  }
}
