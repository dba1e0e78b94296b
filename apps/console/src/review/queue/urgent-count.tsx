import { Badge, VisuallyHidden } from '@mantine/core';
import { MOST_COUNTED } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { useLive } from '../../api';
import { useUrgentAlert } from './urgent-alert';
import { useCounts } from './use-queue';

export function countInWords(count: number): string {
  return count < MOST_COUNTED ? String(count) : `${MOST_COUNTED}+`;
}

/** It is on every page, so it also raises the desktop alert. */
export function UrgentCount(): ReactNode {
  useLive('/api/cases/counts', 1_000);
  const urgent = useCounts()?.urgent;
  useUrgentAlert(urgent);
  if (!urgent) return null;
  return (
    <Badge color="red" variant="filled" radius="xl" title="Urgent cases">
      {countInWords(urgent)}
      <VisuallyHidden> urgent</VisuallyHidden>
    </Badge>
  );
}
