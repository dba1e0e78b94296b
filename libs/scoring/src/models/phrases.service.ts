import { Injectable } from '@nestjs/common';
import type { NewPhrase, Phrase } from '@upstander/contracts';
import { faultOfPhrase, wordsOfPhrase } from '@upstander/detection';
import { EventLog, Refusal } from '@upstander/runtime';
import { Database, Signals, type Transaction } from '@upstander/storage';
import { DETECTOR_TOPIC } from './active-detector';

const MOST_PHRASES = 2_000;

/** The phrases that admins allow or forbid, whichever model is in use. */
@Injectable()
export class Phrases {
  constructor(
    private readonly database: Database,
    private readonly events: EventLog,
    private readonly signals: Signals,
  ) {}

  list(): Promise<Phrase[]> {
    return this.database.rows<Phrase>`select id, text, list from phrases order by words`;
  }

  async add({ text, list }: NewPhrase, actor: string): Promise<Phrase> {
    const fault = faultOfPhrase(text);
    if (fault) throw new Refusal('invalid', `text: ${fault}`);
    const words = wordsOfPhrase(text).join(' ');
    return this.database.transaction(async (tx) => {
      await tx.lock('phrases');
      const listed = await tx.first<NewPhrase>`select text, list from phrases where words = ${words}`;
      if (listed) throw new Refusal('conflict', `text: "${listed.text}" is already ${listed.list}`);
      const { count } = await tx.one<{ count: number }>`select count(*) from phrases`;
      if (count >= MOST_PHRASES)
        throw new Refusal('conflict', `The lists are full: they hold ${MOST_PHRASES} phrases.`);
      const phrase = await tx.one<Phrase>`
        insert into phrases (text, words, list) values (${text}, ${words}, ${list}) returning id, text, list`;
      this.announce(tx, 'phrase.added', phrase, actor);
      return phrase;
    });
  }

  remove(id: number, actor: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const phrase = await tx.first<Phrase>`delete from phrases where id = ${id} returning id, text, list`;
      if (!phrase) throw new Refusal('not-found', `id: there is no phrase ${id}`);
      this.announce(tx, 'phrase.removed', phrase, actor);
    });
  }

  /** The log outlives erasure, and a phrase may be a name that a child was called, so it gets only the number. */
  private announce(tx: Transaction, type: string, { id, list }: Phrase, actor: string): void {
    this.events.record(tx, { type, actor, data: { phraseId: id, list } });
    this.signals.send(tx, DETECTOR_TOPIC);
  }
}
