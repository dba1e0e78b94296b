import { Button } from '@mantine/core';
import type { Reporter } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, refresh } from '../../api';
import { useCanAct } from '../can-act';

const MUTE_DAYS = 30;

export function recordInWords({ upheld, dismissed }: Reporter): string {
  return upheld + dismissed === 0 ? 'No record yet.' : `${upheld} upheld, ${dismissed} dismissed.`;
}

export function MuteButton({ reporter: { id, mutedUntil } }: { reporter: Reporter }): ReactNode {
  const mute = api.useMutation('put', '/api/mutes', {
    onSuccess: () => refresh('/api/mutes', '/api/cases/{id}'),
  });
  if (!useCanAct()) return null;
  return (
    <Button
      variant="subtle"
      size="compact-xs"
      loading={mute.isPending}
      onClick={() => mute.mutate({ body: { reporter: id, days: mutedUntil ? 0 : MUTE_DAYS } })}
    >
      {mutedUntil ? 'Unmute' : `Mute for ${MUTE_DAYS} days`}
    </Button>
  );
}
