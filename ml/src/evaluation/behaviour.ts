import type { Estimate, Verdict } from '@upstander/contracts';
import type { Detector } from '@upstander/detection';
import { openTable, quote } from '@upstander/files';
import { estimateShare } from './estimate';

const EXPECTATIONS = new Map<string, (verdict: Verdict) => boolean>([
  ['allow', ({ bullying }) => !bullying],
  ['flag', ({ bullying }) => bullying],
  ['grave', ({ severity }) => severity === 'medium' || severity === 'high'],
  ['support', ({ selfHarm, bullying }) => selfHarm && !bullying],
]);

export interface BehaviourCase {
  readonly text: string;
  readonly expect: string;
}

export async function readBehaviourCases(path: string): Promise<BehaviourCase[]> {
  const columns = {
    text: { names: ['text'], required: true },
    expect: { names: ['expect'], required: true },
  };
  const cases = [];
  for await (const row of (await openTable(path, { columns })).rows) {
    if ('problem' in row) throw new Error(`Line ${row.line} of ${path}: ${row.problem}`);
    const { text = '', expect = '' } = row.values;
    if (!EXPECTATIONS.has(expect)) {
      const known = [...EXPECTATIONS.keys()].join(', ');
      throw new Error(`Line ${row.line} of ${path} expects ${quote(expect)}, which is not one of ${known}.`);
    }
    cases.push({ text, expect });
  }
  return cases;
}

export function behaviourFigures(
  detector: Detector,
  cases: readonly BehaviourCase[],
): Record<string, Estimate | null> {
  const passes = ({ text, expect }: BehaviourCase): boolean =>
    EXPECTATIONS.get(expect)!(detector.classify(text));
  return {
    'behaviour.all': estimateShare(cases.map(passes)),
    'behaviour.grave': estimateShare(cases.filter(({ expect }) => expect === 'grave').map(passes)),
  };
}
