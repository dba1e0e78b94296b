import type { Estimate, Verdict } from '@upstander/contracts';
import type { Classifier } from '@upstander/detection';
import { openTable, quote } from '@upstander/files';
import { estimateShare, wouldSanction } from '@upstander/models';

const EXPECTATIONS = new Map<string, (verdict: Verdict) => boolean>([
  ['allow', ({ bullying }) => !bullying],
  ['flag', ({ bullying }) => bullying],
  ['grave', ({ severity }) => severity === 'medium' || severity === 'high'],
  ['support', ({ selfHarm, bullying }) => selfHarm && !bullying],
  ['no-sanction', (verdict) => !wouldSanction(verdict)],
  ['no-support', ({ selfHarm }) => !selfHarm],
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

export function meets({ expect }: BehaviourCase, verdict: Verdict): boolean {
  return EXPECTATIONS.get(expect)!(verdict);
}

export async function behaviourFigures(
  classifier: Classifier,
  cases: readonly BehaviourCase[],
): Promise<Record<string, Estimate | null>> {
  const verdicts = await classifier.classify(cases.map(({ text }) => text));
  const passed = cases.map((one, at) => meets(one, verdicts[at]!));
  return {
    'behaviour.all': estimateShare(passed),
    'behaviour.grave': estimateShare(passed.filter((_, at) => cases[at]!.expect === 'grave')),
  };
}
