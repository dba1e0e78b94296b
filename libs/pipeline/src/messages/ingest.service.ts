import { Injectable } from '@nestjs/common';
import {
  type Batch,
  type BatchReceipt,
  describeInvalid,
  type Message,
  messageSchema,
} from '@upstander/contracts';
import { Batcher, Refusal } from '@upstander/runtime';
import { BackPressure } from './back-pressure';
import { type MessageRow, rowFor } from './message-row';
import { MessageStore, type Stored } from './message-store';

const CONFLICT = 'id: a message with this id and other content is already stored';
/** In characters, a row's other fields counting as 1,000. */
const GROUP_LIMITS = { capacity: 1_000_000, weigh: ({ text }: MessageRow): number => 1_000 + text.length };

/** Whatever this accepts is committed before it returns. */
@Injectable()
export class Ingest {
  private readonly groups: Batcher<MessageRow, Stored>;

  constructor(
    private readonly store: MessageStore,
    private readonly pressure: BackPressure,
  ) {
    this.groups = new Batcher(GROUP_LIMITS, (rows) => store.store(rows, { history: false, observe: false }));
  }

  async one(message: Message): Promise<void> {
    await this.pressure.admit(false, 1);
    if ((await this.groups.submit(rowFor(message))) === 'conflict') throw new Refusal('conflict', CONFLICT);
  }

  async batch({ messages, history = false, observe = false }: Batch): Promise<BatchReceipt> {
    await this.pressure.admit(history, messages.length);
    const receipt: BatchReceipt = { accepted: 0, repeated: 0, rejected: [] };
    const valid: { index: number; row: MessageRow }[] = [];
    messages.forEach((message, index) => {
      const { data, error } = messageSchema.safeParse(message);
      if (data) valid.push({ index, row: rowFor(data) });
      else receipt.rejected.push({ index, detail: describeInvalid(error, 'message') });
    });

    const rows = valid.map(({ row }) => row);
    const results = await this.store.store(rows, { history, observe });
    valid.forEach(({ index }, position) => {
      if (results[position] === 'conflict') receipt.rejected.push({ index, detail: CONFLICT });
      else receipt.accepted += 1;
      if (results[position] === 'repeat') receipt.repeated += 1;
    });
    receipt.rejected.sort((a, b) => a.index - b.index);
    return receipt;
  }
}
