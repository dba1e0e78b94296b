import { Refusal } from '@upstander/runtime';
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
    /** What Google gives beside `errorType` for this kind of error. */
    readonly particulars: object = {},
  ) {
    super('invalid', detail);
  }
}

/** Google's front end refuses this, not Perspective, so it has no `errorType`. */
export class InvalidFieldMask extends Refusal {
  constructor(
    readonly field: string,
    readonly description: string,
  ) {
    super('invalid', 'Request contains an invalid argument.');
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

function detailOf(status: number, error: unknown): object {
  if (error instanceof InvalidFieldMask) {
    const fieldViolations = [{ field: error.field, description: error.description }];
    return { '@type': 'type.googleapis.com/google.rpc.BadRequest', fieldViolations };
  }
  const type = { '@type': 'type.googleapis.com/google.commentanalyzer.v1alpha1.Error' };
  if (error instanceof PerspectiveRefusal)
    return { ...type, errorType: error.errorType, ...error.particulars };
  return { ...type, errorType: status === 413 ? 'COMMENT_TOO_LONG' : 'INVALID_REQUEST' };
}

export const perspectiveError: ErrorShape = ({ status, detail: message }, error) => {
  const named = GOOGLE_STATUS[status];
  if (named) return { status, body: { error: { code: status, message, status: named } } };

  const details = [detailOf(status, error)];
  return { status: 400, body: { error: { code: 400, message, status: 'INVALID_ARGUMENT', details } } };
};
