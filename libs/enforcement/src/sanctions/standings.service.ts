import { Injectable } from '@nestjs/common';
import type { Standing } from '@upstander/contracts';
import { standingAt, type Term } from '@upstander/policy';
import { Batcher } from '@upstander/runtime';
import { Database, type Sql } from '@upstander/storage';

export async function standingsOf(sql: Sql, people: readonly string[], now: Date): Promise<Standing[]> {
  const longest = await sql.rows<Term & { person: string }>`
    select distinct on (person) person, until from sanctions
    where person = any(${people}) and ended_at is null order by person, until desc nulls first`;
  const terms = new Map(longest.map((term) => [term.person, [term]]));
  return people.map((person) => standingAt(terms.get(person) ?? [], now));
}

/** Never cached: a platform asks before it lets someone post. Look-ups that arrive together share a query. */
@Injectable()
export class Standings {
  private readonly lookups: Batcher<string, Standing>;

  constructor(database: Database) {
    this.lookups = new Batcher({ capacity: 1_000 }, (people) => standingsOf(database, people, new Date()));
  }

  of(person: string): Promise<Standing> {
    return this.lookups.submit(person);
  }
}
