import { keepPreviousData, type UseQueryResult } from '@tanstack/react-query';
import type { Problem, QueueCounts, QueuePage, QueueQuery } from '@upstander/contracts';
import { api, useLive } from '../../api';

/** A claim runs out with no event to say so. */
export const RECHECK_MS = 20_000;

export function useQueue(query: QueueQuery): UseQueryResult<QueuePage, Problem> {
  useLive('/api/cases');
  return api.useQuery(
    'get',
    '/api/cases',
    { params: { query } },
    { placeholderData: keepPreviousData, refetchInterval: RECHECK_MS },
  );
}

/** The navigation keeps these live. */
export function useCounts(): QueueCounts | undefined {
  return api.useQuery('get', '/api/cases/counts', {}, { staleTime: RECHECK_MS }).data;
}
