import type { ReactNode } from 'react';
import type { Sanction } from '../src/room';

const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function SupportNotice({ url }: { url: string }): ReactNode {
  return (
    <div className="notice support">
      <p>
        <b>Are you OK?</b> If someone here is being unkind, it is not your fault. Only you can see this.
      </p>
      <a className="primary" href={url} target="_blank" rel="noreferrer">
        Get help
      </a>
    </div>
  );
}

export function SanctionNotice({ sanction: { until, noticeUrl } }: { sanction: Sanction }): ReactNode {
  return (
    <div className="notice sanction" role="alert">
      <p>
        <b>You cannot post {until ? `until ${DATE_AND_TIME.format(new Date(until))}` : 'for now'}.</b> A
        moderator has the last word, and you can tell them your side.
      </p>
      {noticeUrl && (
        <a href={noticeUrl} target="_blank" rel="noreferrer">
          See why, or appeal
        </a>
      )}
    </div>
  );
}
