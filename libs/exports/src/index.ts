// `import ... from 'upstander'`. Whatever is listed here has to keep working in every later release.
export {
  ApiError,
  type CallOptions,
  type ClientOptions,
  ConnectionError,
  UpstanderClient,
  UpstanderError,
  verifyWebhook,
  WebhookError,
} from '@upstander/client';
export type {
  DraftCheck,
  MessageInput as Message,
  Outcome,
  Standing,
  Verdict,
  WebhookEvent,
} from '@upstander/contracts';
export type { Classifier, ClassifyOptions, Detector } from '@upstander/detection';
export { loadClassifier, loadDetector } from '@upstander/models';
