import { Injectable } from '@nestjs/common';
import type { Attempt, DeliveriesQuery, Delivery, Replay } from '@upstander/contracts';
import { Database, type Transaction } from '@upstander/storage';
import { Batcher, Metrics } from '../runtime';
import { ANSWER_SECONDS, type Parcel } from './courier';
import { secondsUntilRetry } from './retry-schedule';

/** If a process dies with a delivery in hand, another takes it after this long. */
const LEASE_SECONDS = ANSWER_SECONDS + 5;
const ATTEMPTS_KEPT = 30;

export type Claimed = Parcel & { deliveryId: number; failures: number };

interface Result {
  id: number;
  status: Delivery['status'];
  failures: number;
  wait: number;
  attempt: Attempt;
}

export function succeeded({ status }: Attempt): boolean {
  return status !== null && status >= 200 && status < 300;
}

function resultOf({ deliveryId: id, failures }: Claimed, attempt: Attempt): Result {
  if (succeeded(attempt)) return { id, status: 'delivered', failures, wait: 0, attempt };
  const wait = secondsUntilRetry(failures + 1, Math.random());
  return {
    id,
    status: wait === undefined ? 'failed' : 'pending',
    failures: failures + 1,
    wait: wait ?? 0,
    attempt,
  };
}

/** What is owed to each endpoint, and the log of how each attempt went. */
@Injectable()
export class Outbox {
  private readonly results = new Batcher({ capacity: 500 }, (results: Result[]) => this.write(results));

  constructor(
    private readonly database: Database,
    metrics: Metrics,
  ) {
    metrics.gauge('webhooks_pending', 'Webhooks not yet delivered.', async () => {
      return (
        await database.one<{ count: number }>("select count(*) from deliveries where status = 'pending'")
      ).count;
    });
  }

  claim(endpointId: string, most: number): Promise<Claimed[]> {
    return this.database.rows(
      `with claimed as (
         update deliveries set due_at = now() + make_interval(secs => $3) where id = any(array(
           select id from deliveries where endpoint_id = $1 and status = 'pending' and due_at <= now()
           order by due_at, id limit $2 for update skip locked
         )) returning id as delivery_id, event_seq, failures
       )
       select delivery_id, failures, id, seq, type, at, data from claimed join events on seq = event_seq order by seq`,
      [endpointId, most, LEASE_SECONDS],
    );
  }

  async record(claimed: Claimed, attempt: Attempt): Promise<void> {
    await this.results.submit(resultOf(claimed, attempt));
  }

  async log(endpointId: string, { status, before, limit }: DeliveriesQuery): Promise<Delivery[]> {
    const rows = await this.database.rows<Omit<Delivery, 'nextAttemptAt'> & { dueAt: Date }>(
      `select deliveries.id, events.id as event_id, seq as sequence, type, status, due_at, attempts
       from deliveries join events on seq = event_seq
       where endpoint_id = $1 and ($2::text is null or status = $2) and ($3::bigint is null or deliveries.id < $3)
       order by deliveries.id desc limit $4`,
      [endpointId, status, before, limit],
    );
    return rows.map(({ dueAt, ...row }) => ({
      ...row,
      nextAttemptAt: row.status === 'pending' ? dueAt.toISOString() : null,
    }));
  }

  /** Also sends events from before the endpoint was added. Gives how many are queued. */
  replay(tx: Transaction, endpointId: string, replay: Replay): Promise<number> {
    const again = "status = 'pending', failures = 0, due_at = now()";
    if ('failed' in replay) {
      return tx.run(`update deliveries set ${again} where endpoint_id = $1 and status = 'failed'`, [
        endpointId,
      ]);
    }
    const [condition, value] =
      'eventId' in replay ? ['id = $2', replay.eventId] : ['seq >= $2', replay.fromSequence];
    return tx.run(
      `insert into deliveries (endpoint_id, event_seq) select $1, seq from events where published and ${condition} order by seq
       on conflict (event_seq, endpoint_id) do update set ${again}`,
      [endpointId, value],
    );
  }

  private async write(results: Result[]): Promise<Result[]> {
    await this.database.run(
      `update deliveries set status = result.status, failures = result.failures,
         due_at = now() + make_interval(secs => result.wait),
         attempts = case when jsonb_array_length(attempts) < $2 then attempts else attempts - 0 end || result.attempt
       from json_to_recordset($1) as result(id bigint, status text, failures integer, wait float8, attempt jsonb)
       where deliveries.id = result.id and deliveries.id = any($3)`,
      [JSON.stringify(results), ATTEMPTS_KEPT, results.map(({ id }) => id)],
    );
    return results;
  }
}
