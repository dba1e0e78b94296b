import type { INestApplicationContext } from '@nestjs/common';
import type { MessageInput } from '@upstander/contracts';

/**
 * One part of the made-up community. Its messages go through the real pipeline. A start that was cut short runs
 * it again with the same `now`, so it must be safe to repeat.
 */
export interface Sample {
  /** Starts the id of each of its messages. */
  name: string;
  /** Runs before the messages are sent, for profiles and the like. */
  prepare?(app: INestApplicationContext, now: Date): Promise<void>;
  messages?(now: Date): Omit<MessageInput, 'id'>[];
  /** Runs once the messages are stored, which is before they are graded. */
  finish?(app: INestApplicationContext): Promise<void>;
  /** Record what the policy would do, and sanction no one. */
  observe?: boolean;
}
