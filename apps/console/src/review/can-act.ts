import { useSession } from '../session/session';

/** Viewers read everything here and change nothing. */
export function useCanAct(): boolean {
  const { role } = useSession().member;
  return role === 'admin' || role === 'moderator';
}
