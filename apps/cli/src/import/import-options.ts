import type { Column, DateOrder } from '@upstander/files';
import { textAndIdColumns, type ReadingOptions } from '../reading/reading-options';

export interface ImportOptions extends ReadingOptions {
  enforce?: boolean;
  url: string;
  authorColumn?: string;
  targetColumn?: string;
  threadColumn?: string;
  timeColumn?: string;
  dateOrder?: DateOrder;
  timeZone?: string;
  ignoreTimes?: boolean;
}

export type Field =
  'id' | 'text' | 'author' | 'target' | 'mentions' | 'thread' | 'kind' | 'audience' | 'sentAt' | 'clock';

export function importColumns(options: ImportOptions): Record<Field, Column> {
  return {
    ...textAndIdColumns(options),
    author: {
      names: ['author', 'user', 'from', 'sender'],
      fallbacks: [
        ...['author id', 'user id', 'sender id', 'from id', 'from user', 'username', 'screen name'],
        ...['author name', 'sender name', 'handle'],
      ],
      required: true,
      flag: '--author-column',
      chosen: options.authorColumn,
    },
    target: {
      names: ['target', 'to', 'recipient'],
      fallbacks: [
        'target id',
        'recipient id',
        'to id',
        'to user',
        'receiver',
        'receiver id',
        'recipient name',
      ],
      flag: '--target-column',
      chosen: options.targetColumn,
    },
    thread: {
      names: ['thread'],
      fallbacks: ['thread id', 'conversation', 'conversation id'],
      flag: '--thread-column',
      chosen: options.threadColumn,
    },
    mentions: { names: ['mentions'] },
    kind: { names: ['kind'] },
    audience: { names: ['audience'] },
    sentAt: {
      names: ['sent at'],
      fallbacks: [
        'timestamp',
        'date time',
        'created at',
        'created utc',
        'timestamp ms',
        'posted at',
        'published at',
        'sent date',
        'date sent',
        'created',
        'date',
        'sent',
        'ts',
      ],
      flag: '--time-column',
      chosen: options.timeColumn,
    },
    // Either the whole time, or the time of day that goes with a date.
    clock: { names: ['time'] },
  };
}
