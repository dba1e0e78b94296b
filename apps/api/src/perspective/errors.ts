import { Refusal } from '@upstander/moderation';
import type { ErrorShape } from '../http/dialect';

type ErrorType =
  | 'COMMENT_EMPTY'
  | 'COMMENT_TOO_LONG'
  | 'NO_REQUESTED_ATTRIBUTES'
  | 'LANGUAGE_NOT_SUPPORTED_BY_ATTRIBUTE'
  | 'LANGUAGE_DETECTION_FAILED'
  | 'INVALID_REQUEST';

export class PerspectiveRefusal extends Refusal {
  constructor(
    readonly errorType: ErrorType,
    detail: string,
  ) {
    super('invalid', detail);
  }
}

const GOOGLE_STATUS: Partial<Record<number, string>> = {
  401: 'UNAUTHENTICATED',
  403: 'PERMISSION_DENIED',
  404: 'NOT_FOUND',
  429: 'RESOURCE_EXHAUSTED',
  500: 'INTERNAL',
  503: 'UNAVAILABLE',
};

export const perspectiveError: ErrorShape = ({ status, detail: message }, error) => {
  const named = GOOGLE_STATUS[status];
  if (named) return { status, body: { error: { code: status, message, status: named } } };

  const otherwise = status === 413 ? 'COMMENT_TOO_LONG' : 'INVALID_REQUEST';
  const errorType = error instanceof PerspectiveRefusal ? error.errorType : otherwise;
  const details = [{ '@type': 'type.googleapis.com/google.commentanalyzer.v1alpha1.Error', errorType }];
  return { status: 400, body: { error: { code: 400, message, status: 'INVALID_ARGUMENT', details } } };
};
