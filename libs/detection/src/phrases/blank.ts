import type { Span } from '@upstander/contracts';
import { joinSpans } from '../heads/terms';

/** The text with spaces in place of the spans, so that every other offset holds. */
export function blank(text: string, spans: readonly Span[]): string {
  let blanked = '';
  for (const { start, end } of joinSpans(spans))
    blanked += text.slice(blanked.length, start).padEnd(end - blanked.length);
  return blanked + text.slice(blanked.length);
}
