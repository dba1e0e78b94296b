import type { AppealOutcome, AppealRequest, Notice } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { Card, MarkedText, Time, useSend } from '../shell';

const ANSWERS: Record<AppealOutcome, string> = {
  won: 'You won your appeal.',
  shortened: 'A moderator read your appeal and made the sanction shorter.',
  lost: 'A moderator read your appeal and did not agree with it.',
};

function AppealForm({ until, onSent }: { until: string; onSent: () => void }): ReactNode {
  const [statement, setStatement] = useState('');
  const { send, sending, error } = useSend<AppealRequest>('notice/appeal');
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
      <p className="quiet">
        Only moderators read this. You can appeal until <Time at={until} />.
      </p>
    </form>
  );
}

export function AppealCard({ notice, onSent }: { notice: Notice; onSent: () => void }): ReactNode {
  const { appeal, appealUntil, decision, state } = notice;
  return (
    <>
      {appeal && (
        <Card heading="Your appeal">
          <p role="status">
            <strong>
              {appeal.outcome
                ? ANSWERS[appeal.outcome]
                : 'We have your appeal. The answer will show on this page.'}
            </strong>
          </p>
          <p className="quiet">
            You sent this on <Time at={appeal.appealedAt} />:
          </p>
          <MarkedText text={appeal.statement} />
        </Card>
      )}
      {appealUntil && (
        <Card heading={appeal ? 'Still think this is wrong?' : 'Think this is wrong?'}>
          <p>
            You can appeal.{' '}
            {decision ? 'A different moderator will read it, if there is one.' : 'A moderator will read it.'}
          </p>
          <AppealForm until={appealUntil} onSent={onSent} />
        </Card>
      )}
      {!appeal && !appealUntil && state !== 'lifted' && <p className="quiet">The time to appeal is over.</p>}
    </>
  );
}
