import { Injectable } from '@nestjs/common';
import type { Sql, Transaction } from '@upstander/storage';

export interface Erased {
  person: string;
  /** A random id for rows that must stay because they are about someone else. Nothing links it to the person. */
  alias: string;
}

/** Exports and erases what one area holds about a person. */
export interface PersonalDataHandler {
  /** Its key in the export. */
  name: string;
  /** The person will read this: nothing about who reported them, no one else's words, no private links. */
  export?: (sql: Sql, person: string) => Promise<unknown>;
  /** Runs under the person's lock, while messages, cases and sanctions still bear their id. */
  erase: (tx: Transaction, erased: Erased) => Promise<unknown>;
}

/** Other areas find a person's data through these, so they are erased last. */
type RecordKind = 'cases' | 'messages';

export interface RecordEraser {
  /** Runs before the person's lock is taken. */
  lock?: (tx: Transaction, person: string) => Promise<unknown>;
  /** Gives how many were erased. */
  erase: (tx: Transaction, erased: Erased) => Promise<number>;
}

/** Each area with a table that holds a person's id or words registers it here, from its service's constructor. */
@Injectable()
export class PersonalData {
  private readonly registered: PersonalDataHandler[] = [];
  private readonly erasers = new Map<RecordKind, RecordEraser>();

  get handlers(): readonly PersonalDataHandler[] {
    return this.registered;
  }

  register(handler: PersonalDataHandler): void {
    if (this.registered.some(({ name }) => name === handler.name))
      throw new Error(`Two areas registered personal data as "${handler.name}".`);
    this.registered.push(handler);
  }

  registerEraser(kind: RecordKind, eraser: RecordEraser): void {
    this.erasers.set(kind, eraser);
  }

  eraserOf(kind: RecordKind): RecordEraser {
    const eraser = this.erasers.get(kind);
    if (!eraser) throw new Error(`The module that erases ${kind} is not loaded.`);
    return eraser;
  }
}
