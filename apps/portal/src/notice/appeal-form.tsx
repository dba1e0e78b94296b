import type { AppealRequest } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { useSend } from '../shell';

export function AppealForm({ page, onSent }: { page: 'notice' | 'report'; onSent: () => void }): ReactNode {
  const [statement, setStatement] = useState('');
  const { send, sending, error } = useSend<AppealRequest>(`${page}/appeal`);
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void send({ statement }).then((sent) => sent && onSent());
      }}
    >
      <label className="field">
        Tell us what happened, in your own words
        <textarea
          rows={5}
          maxLength={5_000}
          required
          value={statement}
          onChange={({ target }) => setStatement(target.value)}
        />
      </label>
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
      <button className="button" disabled={sending || statement.trim() === ''}>
        Send my appeal
      </button>
      <p className="quiet">Only the platform’s staff can read this.</p>
    </form>
  );
}
