import { Alert } from '@mantine/core';
import { IconAffiliate } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api, useLive } from '../api';
import { Time } from '../ui';
import { describePattern, PATTERN_NAMES } from './wording';

/** Tells a moderator why messages that are mild one by one have come to them together. */
export function CasePatterns({ caseId }: { caseId: number }): ReactNode {
  const { data } = api.useQuery('get', '/api/cases/{id}/patterns', { params: { path: { id: caseId } } });
  useLive('/api/cases/{id}/patterns', 2_000);
  return data?.patterns.map((pattern) => (
    <Alert
      key={pattern.id}
      color="orange"
      title={PATTERN_NAMES[pattern.kind]}
      icon={<IconAffiliate aria-hidden />}
    >
      {describePattern(pattern)}. It began <Time at={pattern.startedAt} />, and the latest was{' '}
      <Time at={pattern.lastAt} />. The pattern itself has led to no sanction.
    </Alert>
  ));
}
