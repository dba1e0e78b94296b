import type { Transaction } from '@upstander/storage';

/** The people whom a build has reached so far. It lasts until the transaction ends. */
export async function createReachedTable(tx: Transaction): Promise<void> {
  await tx.run`
    create temporary table reached (
      node integer generated always as identity (minvalue 0), person text collate "C" not null, layer integer not null
    ) on commit drop`;
}
