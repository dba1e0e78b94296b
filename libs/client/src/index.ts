export { UpstanderClient } from './client';
export { ApiError, ConnectionError, UpstanderError, WebhookError } from './errors';
export type { CallOptions, ClientOptions } from './transport';
export { verifyWebhook } from './webhook';
