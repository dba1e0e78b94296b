import { useIdle } from '@mantine/hooks';
import { CLAIM_SECONDS } from '@upstander/contracts';
import { useEffect } from 'react';
import { http, refresh } from '../../api';

const RENEW_MS = (CLAIM_SECONDS * 1_000) / 3;
const IDLE_MS = 3 * 60_000;

/** Holds the case while it is on screen and the moderator is at their desk.  */
export function useClaim(id: number, wanted: boolean): void {
  const idle = useIdle(IDLE_MS, { initialState: false });

  useEffect(() => {
    if (!wanted || idle) return;
    const params = { path: { id } };
    const claim = (): Promise<unknown> =>
      http.PUT('/api/cases/{id}/claim', { params, body: {} }).catch(() => refresh('/api/cases/{id}'));
    // If this is lost, the claim runs out by itself.
    const release = (): void =>
      void http.DELETE('/api/cases/{id}/claim', { params, keepalive: true }).catch(() => undefined);

    const first = claim();

    const renewal = setInterval(() => void claim(), RENEW_MS);
    addEventListener('pagehide', release);
    return () => {
      clearInterval(renewal);
      removeEventListener('pagehide', release);
      void first.then(release);
    };
  }, [id, wanted, idle]);
}
