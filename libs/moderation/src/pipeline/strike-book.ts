import { DAY_MS } from '@upstander/policy';
import type { Transaction } from '@upstander/storage';
import type { Classified } from './graded';

export interface Strike {
  messageSeq: number;
  author: string;
  target: string;
  /** Strikes that were only observed never count towards a real response. */
  enforced: boolean;
  sentAt: Date;
}

/** The strike that a message would count as, if it is bullying and aimed at someone. */
export function strikeFor(
  { seq, author, aimedAt, sentAt, verdict }: Classified,
  enforced: boolean,
): Strike | undefined {
  if (!verdict.bullying || aimedAt === null) return undefined;
  return { messageSeq: seq, author, target: aimedAt, enforced, sentAt };
}

function pairOf({ author, target, enforced }: Strike): string {
  return `${author}\0${target}\0${String(enforced)}`;
}

/** The strikes that bear on one batch, read in one query and written in one. */
export class StrikeBook {
  private readonly byPair = new Map<string, Strike[]>();
  private readonly added: Strike[] = [];

  static async open(tx: Transaction, candidates: readonly Strike[], days: number): Promise<StrikeBook> {
    const book = new StrikeBook();
    if (candidates.length === 0) return book;
    const times = candidates.map(({ sentAt }) => sentAt.getTime());
    const stored = await tx.rows<Strike>(
      `select strikes.* from (select distinct * from unnest($1::text[], $2::text[])) pair(author, target)
       join strikes using (author, target) where sent_at between $3 and $4`,
      [
        candidates.map(({ author }) => author),
        candidates.map(({ target }) => target),
        new Date(Math.min(...times) - days * DAY_MS),
        new Date(Math.max(...times) + days * DAY_MS),
      ],
    );
    for (const strike of stored) book.file(strike);
    return book;
  }

  /** The strikes by the same author against the same person. */
  like(strike: Strike | undefined): readonly Strike[] {
    return (strike && this.byPair.get(pairOf(strike))) ?? [];
  }

  add(strike: Strike): void {
    this.file(strike);
    this.added.push(strike);
  }

  async save(tx: Transaction): Promise<void> {
    if (this.added.length === 0) return;
    await tx.run(
      `insert into strikes (message_seq, author, target, enforced, sent_at) select * from json_to_recordset($1)
       as strike("messageSeq" bigint, author text, target text, enforced boolean, "sentAt" timestamptz)`,
      [JSON.stringify(this.added)],
    );
  }

  private file(strike: Strike): void {
    const others = this.byPair.get(pairOf(strike));
    if (others) others.push(strike);
    else this.byPair.set(pairOf(strike), [strike]);
  }
}
