import type { EntityManager, QueryResult, QueryRunner } from 'typeorm';
import { Sql } from './sql';

const LOCK_SPACE = { people: 1, named: 2 };
/** People share a fixed number of locks, so that no batch can fill Postgres's lock table. */
const PEOPLE_LOCK_MASK = 1023;

type Step = () => Promise<unknown>;

export class Transaction extends Sql {
  protected readonly manager: EntityManager;
  private readonly lastSteps: Step[] = [];
  private readonly afterwards: (() => void)[] = [];

  constructor(private readonly runner: QueryRunner) {
    super();
    this.manager = runner.manager;
  }

  protected execute(text: string, parameters: unknown[]): Promise<QueryResult<Record<string, unknown>>> {
    return this.runner.query(text, parameters, true) as Promise<QueryResult<Record<string, unknown>>>;
  }

  /** Serialises decisions about these people. Call it once, first: one sorted request cannot deadlock with another. */
  async lockPeople(people: readonly string[]): Promise<void> {
    if (people.length === 0) return;
    await this.run(
      `select pg_advisory_xact_lock($2, slot)
       from (select distinct hashtext(person) & $3 as slot from unnest($1::text[]) person order by slot) slots`,
      [people, LOCK_SPACE.people, PEOPLE_LOCK_MASK],
    );
  }

  /** Lets one process at a time do the named thing. */
  async lock(name: string): Promise<void> {
    await this.run('select pg_advisory_xact_lock($1, hashtext($2))', [LOCK_SPACE.named, name]);
  }

  beforeCommit(step: Step): void {
    this.lastSteps.push(step);
  }

  afterCommit(step: () => void): void {
    this.afterwards.push(step);
  }

  async commit(): Promise<void> {
    for (const step of this.lastSteps) await step();
    await this.runner.commitTransaction();
    for (const step of this.afterwards) step();
  }
}
