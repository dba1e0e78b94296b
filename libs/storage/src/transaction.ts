import type { ClientBase, QueryResult } from 'pg';
import { camelCaseRows } from './naming';
import { Sql, textOf } from './sql';

export const LOCK_SPACE = { people: 1, named: 2 };
/** People share a fixed number of locks, so that no batch can fill Postgres's lock table. */
const PEOPLE_LOCK_MASK = 1023;

interface Cursor<Row> {
  pages(size: number): AsyncGenerator<Row[]>;
}

type Step = () => Promise<unknown>;

export class Transaction extends Sql {
  private readonly lastSteps: Step[] = [];
  private readonly afterwards: (() => void)[] = [];

  constructor(private readonly client: ClientBase) {
    super();
  }

  protected execute(text: string, values: unknown[]): Promise<QueryResult> {
    return this.client.query(text, values);
  }

  /** For more rows than fit in memory. Read all the pages before opening another cursor. */
  cursor<Row>(parts: TemplateStringsArray, ...values: unknown[]): Cursor<Row> {
    return { pages: (size) => this.pages<Row>(textOf(parts), values, size) };
  }

  /** Serialises decisions about these people. Call it once, first: one sorted request cannot deadlock with another. */
  async lockPeople(people: readonly string[]): Promise<void> {
    if (people.length === 0) return;
    await this.run`
      select pg_advisory_xact_lock(${LOCK_SPACE.people}, slot) from (
        select distinct hashtext(person) & ${PEOPLE_LOCK_MASK} as slot from unnest(${people}::text[]) person
        order by slot
      ) slots`;
  }

  /** Lets one process at a time do the named thing. */
  async lock(name: string): Promise<void> {
    await this.run`select pg_advisory_xact_lock(${LOCK_SPACE.named}, hashtext(${name}))`;
  }

  beforeCommit(step: Step): void {
    this.lastSteps.push(step);
  }

  afterCommit(step: () => void): void {
    this.afterwards.push(step);
  }

  async commit(): Promise<void> {
    for (const step of this.lastSteps) await step();
    await this.client.query('commit');
    for (const step of this.afterwards) step();
  }

  private async *pages<Row>(text: string, values: unknown[], size: number): AsyncGenerator<Row[]> {
    await this.client.query('set local cursor_tuple_fraction = 1');
    await this.client.query(`declare reading no scroll cursor for ${text}`, values);
    for (;;) {
      const { rows } = await this.client.query<Record<string, unknown>>(`fetch ${size} from reading`);
      if (rows.length === 0) break;
      yield camelCaseRows<Row>(rows);
    }
    await this.client.query('close reading');
  }
}
