import { DAY_MS } from '@upstander/policy';
import type { Transaction } from '@upstander/storage';

export interface Strike {
  messageSeq: number;
  author: string;
  target: string;
  /** Strikes that were only observed never count towards a real response. */
  enforced: boolean;
  sentAt: Date;
}

function pairOf({ author, target, enforced }: Strike): string {
  return `${author}\0${target}\0${String(enforced)}`;
}

/** The strikes that bear on one batch, read in one query and written in one. */
export class BatchStrikes {
  private readonly byPair = new Map<string, Strike[]>();
  private readonly added: Strike[] = [];

  static async open(tx: Transaction, candidates: readonly Strike[], days: number): Promise<BatchStrikes> {
    const batch = new BatchStrikes();
    if (candidates.length === 0) return batch;
    const times = candidates.map(({ sentAt }) => sentAt.getTime());
    const stored = await tx.rows<Strike>`
      select strikes.*
      from (select distinct * from unnest(${candidates.map(({ author }) => author)}::text[],
        ${candidates.map(({ target }) => target)}::text[])) pair(author, target)
      join strikes using (author, target)
      where sent_at between ${new Date(Math.min(...times) - days * DAY_MS)}
        and ${new Date(Math.max(...times) + days * DAY_MS)}`;
    for (const strike of stored) batch.index(strike);
    return batch;
  }

  /** The strikes by the same author against the same person. */
  like(strike: Strike | undefined): readonly Strike[] {
    return (strike && this.byPair.get(pairOf(strike))) ?? [];
  }

  add(strike: Strike): void {
    this.index(strike);
    this.added.push(strike);
  }

  async save(tx: Transaction): Promise<void> {
    if (this.added.length === 0) return;
    await tx.run`
      insert into strikes (message_seq, author, target, enforced, sent_at) select *
      from json_to_recordset(${JSON.stringify(this.added)}::json)
        as strike("messageSeq" bigint, author text, target text, enforced boolean, "sentAt" timestamptz)`;
  }

  private index(strike: Strike): void {
    const others = this.byPair.get(pairOf(strike));
    if (others) others.push(strike);
    else this.byPair.set(pairOf(strike), [strike]);
  }
}
