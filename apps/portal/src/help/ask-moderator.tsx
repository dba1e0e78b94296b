import type { AskForHelp, HelpRequest } from '@upstander/contracts';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { Card, MarkedText, Time, useSend } from '../shell';

const STATUS: Record<HelpRequest['status'], string> = {
  waiting: 'Sent. A moderator will read it. Any reply will show here.',
  seen: 'A moderator has read it.',
};

function Asked({ request: { note, askedAt, status, reply } }: { request: HelpRequest }): ReactNode {
  return (
    <div className="asked">
      <p className="quiet">
        You asked for help on <Time at={askedAt} />
      </p>
      {note && <MarkedText text={note} />}
      <strong>{reply === null ? STATUS[status] : 'A moderator wrote back:'}</strong>
      {reply !== null && <MarkedText text={reply} />}
    </div>
  );
}

export function AskModerator({
  requests,
  onAsked,
}: {
  requests: readonly HelpRequest[];
  onAsked: () => void;
}): ReactNode {
  const [note, setNote] = useState('');
  const { send, sending, error } = useSend<AskForHelp>('help/requests');

  async function ask(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!(await send({ note }))) return;
    setNote('');
    onAsked();
  }

  return (
    <Card heading="Ask a moderator for help">
      <p>
        A moderator is a person whose job is to keep this place safe. Whoever wrote to you is not told that
        you asked. A moderator may not see it straight away, so call a helpline if it cannot wait.
      </p>
      <div className="stack asked-list" aria-live="polite">
        {requests.map((request) => (
          <Asked key={request.id} request={request} />
        ))}
      </div>
      <form className="stack" onSubmit={(event) => void ask(event)}>
        <label className="field">
          What is going on? <span className="quiet">You can leave this empty.</span>
          <textarea
            rows={3}
            maxLength={2_000}
            dir="auto"
            value={note}
            onChange={(event) => setNote(event.target.value)}
          />
        </label>
        {error && (
          <p className="error" role="alert">
            {error}
          </p>
        )}
        <button className="button" disabled={sending}>
          Ask for help
        </button>
      </form>
    </Card>
  );
}
