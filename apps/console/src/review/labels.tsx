import { Badge } from '@mantine/core';
import type { CaseHead, CaseOutcome, CaseSource, Severity } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { PersonLink, SeverityBadge } from '../ui';

const SOURCES: Record<CaseSource, string> = {
  sanction: 'Automatic sanction',
  held: 'Held',
  report: 'Reported',
  appeal: 'Appeal',
  pattern: 'Pattern',
  help: 'Asked for help',
  staff: 'Opened by staff',
};

export const OUTCOMES: Record<CaseOutcome, string> = {
  upheld: 'Upheld',
  lifted: 'Lifted or dismissed',
  suspended: 'Length set',
  banned: 'Banned for life',
};

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

export function sourcesInWords({ sources, stage }: CaseHead): string {
  return [...(stage === 'escalated' ? ['Escalated'] : []), ...sources.map((source) => SOURCES[source])].join(
    ' · ',
  );
}

/** A case that the detector passed is still to be judged, so its badge must not say that it is not bullying. */
export function CaseSeverity({ severity }: { severity: Severity }): ReactNode {
  return severity === 'none' ? (
    <Badge color="gray">Not flagged</Badge>
  ) : (
    <SeverityBadge severity={severity} />
  );
}

export function OutcomeBadge({ outcome }: { outcome: CaseOutcome }): ReactNode {
  return (
    <Badge color={outcome === 'lifted' ? 'harbor' : 'gray'} miw="max-content">
      {OUTCOMES[outcome]}
    </Badge>
  );
}

export function People({ author, target }: Pick<CaseHead, 'author' | 'target'>): ReactNode {
  if (target === null) return author === null ? <span>A community</span> : <PersonLink id={author} />;
  return (
    <span>
      {author === null ? 'About' : <PersonLink id={author} />}
      {author === null ? ' ' : ' to '}
      <PersonLink id={target} />
    </span>
  );
}
