import type { Standing } from './person';
import type { Severity, Span } from './verdict';

interface AboutSanction {
  userId: string;
  sanctionId: string;
  /** The person's standing after this event, all their sanctions counted. This is what to enforce. */
  standing: Standing;
}

/** The `data` of each webhook, by type. None holds message text. */
export interface WebhookData {
  'prompt.issued': {
    userId: string;
    messageId: string;
    severity: Severity;
    spans: Span[];
    audience: number | null;
    waitSeconds: number;
  };
  'sanction.applied': AboutSanction & {
    action: 'suspend' | 'ban';
    until: string | null;
    messageId: string | null;
    automatic: boolean;
    reasons: string[];
    /** Sanctions that this one takes the place of, when a moderator sets another length. */
    replaces: string[];
    noticeUrl: string;
  };
  'sanction.lifted': AboutSanction & { reason: string; noticeUrl: string };
  'sanction.expired': AboutSanction;
}

export type WebhookType = keyof WebhookData;

export type WebhookEvent = {
  [Type in WebhookType]: {
    /** The same on every retry and replay. */
    id: string;
    /** Of two events about one person, the later has the greater number. */
    sequence: number;
    type: Type;
    timestamp: string;
    data: WebhookData[Type];
  };
}[WebhookType];
