export { UpstanderClient } from './client';
export { ApiError, ConnectionError, UpstanderError } from './errors';
export type { CallOptions, ClientOptions } from './transport';
