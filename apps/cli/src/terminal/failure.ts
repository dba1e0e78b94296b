import { inspect } from 'node:util';
import { printable } from './printable';

/** One plain line. Only a fault in our own code, or UPSTANDER_DEBUG, earns a stack trace. */
export function describeFailure(error: unknown): string {
  const isBug = error instanceof TypeError || error instanceof ReferenceError;
  if (isBug || process.env.UPSTANDER_DEBUG) return inspect(error);
  return `error: ${messageOf(error).split('\n').map(printable).join('\n')}`;
}

function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
