import type { Policy } from '@upstander/contracts';

export interface Field {
  /** As both the form and the schema spell it. */
  path: string;
  label: string;
  help: string;
  unit: 'score' | 'hours' | 'days' | 'seconds' | 'messages';
}

export const SECTIONS: Record<string, Field[]> = {
  Thresholds: [
    {
      path: 'respondAt',
      unit: 'score',
      label: 'Lowest score to respond to',
      help: 'Bullying that scores less is allowed. 0 leaves it to the detector.',
    },
    {
      path: 'confidence',
      unit: 'score',
      label: 'Score needed to act alone',
      help: 'Under it, a moderator decides before any suspension or ban.',
    },
  ],
  Lengths: [
    {
      path: 'suspensionHours',
      unit: 'hours',
      label: 'Suspension',
      help: 'For medium severity. High severity is a ban until a moderator decides.',
    },
    {
      path: 'episodeHours',
      unit: 'hours',
      label: 'Quiet spell that ends an episode',
      help: 'A target is offered help once in each episode.',
    },
  ],
  Strikes: [
    {
      path: 'strikes.count',
      unit: 'messages',
      label: 'Strikes before review',
      help: 'This many hurtful messages to one person open a case.',
    },
    {
      path: 'strikes.days',
      unit: 'days',
      label: 'Strikes count for',
      help: 'They must all fall within this time.',
    },
  ],
  Drafts: [
    {
      path: 'drafts.confirmAt',
      unit: 'score',
      label: 'Ask to think again from',
      help: 'A draft that scores less is sent with no prompt.',
    },
    {
      path: 'drafts.reviseAbove',
      unit: 'score',
      label: 'Refuse the first try above',
      help: 'If sent all the same, it is covered for the reader.',
    },
    {
      path: 'drafts.waitSeconds',
      unit: 'seconds',
      label: 'Countdown',
      help: 'How long a prompted author waits before sending.',
    },
  ],
};

function valueAt(policy: Policy, path: string): unknown {
  return path.split('.').reduce<unknown>((part, key) => (part as Record<string, unknown>)[key], policy);
}

function modeOf({ enforce }: Policy): string {
  return enforce ? 'enforce' : 'observe only';
}

/** Each difference in words. None means that the policies are the same. */
export function differences(from: Policy, to: Policy): string[] {
  const numbers = Object.values(SECTIONS)
    .flat()
    .filter(({ path }) => valueAt(from, path) !== valueAt(to, path))
    .map(
      ({ path, label, unit }) =>
        `${label}: ${String(valueAt(from, path))} → ${String(valueAt(to, path))}${unit === 'score' ? '' : ` ${unit}`}`,
    );
  return from.enforce === to.enforce ? numbers : [`Mode: ${modeOf(from)} → ${modeOf(to)}`, ...numbers];
}
