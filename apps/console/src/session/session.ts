import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Session } from '@upstander/contracts';
import { createContext, use } from 'react';
import { ApiError, http, SESSION_KEY } from '../api/client';

export const SessionContext = createContext<Session | null>(null);

async function fetchSession(): Promise<Session | null> {
  try {
    return (await http.GET('/api/session')).data ?? null;
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return null;
    throw error;
  }
}

/** Its data is null when no one is signed in. */
export function useSessionQuery(): UseQueryResult<Session | null> {
  return useQuery({ queryKey: SESSION_KEY, queryFn: fetchSession, staleTime: 10_000 });
}

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('Only pages behind the sign-in have a session.');
  return session;
}
