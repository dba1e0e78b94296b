import type { Role } from '@upstander/contracts';
import { Refusal } from '@upstander/runtime';
import { Sql } from '@upstander/storage';

interface StoredAccount {
  email: string;
  role: Role;
  disabledAt: Date | null;
}

export async function findAccount(sql: Sql, id: number): Promise<StoredAccount> {
  const account = await sql.first<StoredAccount>`select email, role, disabled_at from staff where id = ${id}`;
  if (!account) throw new Refusal('not-found', 'id: no account has this id');
  return account;
}
