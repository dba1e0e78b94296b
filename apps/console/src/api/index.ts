export { api, ApiError, http, queryClient, refresh, setSession, type ReadPath } from './client';
export { useLive } from './live';
export type { components, paths } from './schema.generated';
