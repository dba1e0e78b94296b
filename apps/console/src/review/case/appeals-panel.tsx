import { Badge } from '@mantine/core';
import type { AppealOutcome, CaseFile } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Panel } from '../../ui';
import { Entry } from './entry';

const ANSWERS: Record<AppealOutcome, string> = { won: 'Won', shortened: 'Sanction shortened', lost: 'Lost' };

export function AppealsPanel({ appeals }: Pick<CaseFile, 'appeals'>): ReactNode {
  if (appeals.length === 0) return null;
  return (
    <Panel title="Appeal" description="In the author’s own words. ">
      {appeals.map(({ id, statement, appealedAt, outcome }) => (
        <Entry
          key={id}
          by={<Badge color={outcome ? 'gray' : 'blue'}>{outcome ? ANSWERS[outcome] : 'Waiting'}</Badge>}
          at={appealedAt}
          text={statement}
        />
      ))}
    </Panel>
  );
}
