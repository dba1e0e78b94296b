import { Injectable } from '@nestjs/common';
import type { Sql, Transaction } from '@upstander/storage';

export interface Erased {
  person: string;
  /** A random id for rows that must stay because they are about someone else. Nothing links it to the person. */
  alias: string;
}

/** What one area holds about a person. */
export interface Holding {
  /** Its key in the export. */
  name: string;
  /** The person will read this: nothing about who reported them, no one else's words, no private links. */
  export?: (sql: Sql, person: string) => Promise<unknown>;
  /** Runs under the person's lock, while messages, cases and sanctions still bear their id. */
  erase: (tx: Transaction, erased: Erased) => Promise<unknown>;
}

/** Each area with a table that holds a person's id or words registers it here, from its service's constructor. */
@Injectable()
export class PersonalData {
  private readonly registered: Holding[] = [];

  get holdings(): readonly Holding[] {
    return this.registered;
  }

  register(holding: Holding): void {
    if (this.registered.some(({ name }) => name === holding.name))
      throw new Error(`Two areas registered personal data as "${holding.name}".`);
    this.registered.push(holding);
  }
}
