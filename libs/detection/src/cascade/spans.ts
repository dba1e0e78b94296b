import type { Span } from '@upstander/contracts';
import { Break } from '../reading/breaks';
import { Group, isHurtful, type Reading } from '../reading/word';
import type { Evidence } from './evidence';

/** Neighbouring marked words make one span. */
export function spansOfMarks({ starts, ends, breaks }: Reading, marks: Uint8Array): Span[] {
  const spans: Span[] = [];
  for (let at = 0; at < marks.length; at++) {
    if (marks[at] === 0) continue;
    const last = spans.at(-1);
    const continues = marks[at - 1] === 1 && (breaks[at]! & Break.Sentence) === 0;
    if (last && (continues || starts[at]! < last.end)) last.end = ends[at]!;
    else spans.push({ start: starts[at]!, end: ends[at]! });
  }
  return spans;
}

/**
 * The words that drove a verdict: a threat or an exclusion whole, an insult by its hurtful words. With `mustMark`, the
 * worst word stands in where there are none.
 */
export function spansOf(
  reading: Reading,
  evidence: Evidence,
  margins: readonly number[],
  threshold: number,
  mustMark: boolean,
): Span[] {
  const { words } = reading;
  const marks = new Uint8Array(words.length);
  for (const { kind, certainty, from, to } of evidence.findings) {
    if (certainty === 'possible') continue;
    const isByWord = (kind === 'insult' || kind === 'identity') && words.slice(from, to).some(isHurtful);
    for (let at = from; at < to; at++) {
      if (
        !isByWord ||
        (isHurtful(words[at]!) && (words[at]!.group !== Group.Swear || margins[at]! >= threshold))
      )
        marks[at] = 1;
    }
  }
  let worst = -1;
  for (let at = 0; at < words.length; at++) {
    // In an account of bullying, the words quoted are not the author's.
    if (evidence.isReport && evidence.excused[at] === 1 && evidence.findings.length > 0) continue;
    if (margins[at]! >= threshold) marks[at] = 1;
    if (worst < 0 || margins[at]! > margins[worst]!) worst = at;
  }
  if (mustMark && worst >= 0 && !marks.includes(1)) marks[worst] = 1;
  return spansOfMarks(reading, marks);
}
