import { queueQuerySchema, type QueueName, type QueueQuery } from '@upstander/contracts';

export const QUEUES: Record<QueueName, { label: string; about: string }> = {
  all: { label: 'All open', about: 'Everything that waits for a decision.' },
  urgent: { label: 'Urgent', about: 'Threats and other abuse of high severity.' },
  medium: { label: 'Medium', about: 'Automatic suspensions. Try to review each before it ends.' },
  held: { label: 'Held', about: 'The policy would not act alone on these.' },
  reports: { label: 'Reports', about: 'What users reported, the most trusted reports first.' },
  appeals: { label: 'Appeals', about: 'People who contest a sanction.' },
  patterns: {
    label: 'Patterns',
    about: 'Repeated attacks, pile-ons and communities that are getting worse.',
  },
  help: { label: 'Help', about: 'People who asked a moderator for help.' },
  escalated: { label: 'Escalated', about: 'These wait for an admin.' },
  decided: { label: 'Decided', about: 'The latest decisions first.' },
};

const DEFAULTS = queueQuerySchema.parse({});

/** A mistyped filter is dropped, and the rest still apply. */
export function queryFrom(search: URLSearchParams, queue = search.get('queue') ?? undefined): QueueQuery {
  const given = Object.entries({ ...Object.fromEntries(search), queue });
  return queueQuerySchema.parse(
    Object.fromEntries(
      given.filter(([name, value]) => queueQuerySchema.safeParse({ [name]: value }).success),
    ),
  );
}

function searchOf(query: Partial<QueueQuery>): string {
  const chosen = Object.entries(query).filter(
    ([name, value]) => value && value !== DEFAULTS[name as keyof QueueQuery],
  );
  return chosen.length > 0
    ? `?${new URLSearchParams(chosen.map(([name, value]) => [name, String(value)]))}`
    : '';
}

export function queuePath({ queue, ...filters }: QueueQuery): string {
  return `/queues/${queue}${searchOf(filters)}`;
}

/** A case's address remembers the queue it was opened from, which is where the next case comes from. */
export function casePath(id: number, query: Partial<QueueQuery> = {}): string {
  return `/cases/${id}${searchOf(query)}`;
}
