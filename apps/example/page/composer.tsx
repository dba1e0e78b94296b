import { type ReactNode, type SubmitEvent, useState } from 'react';
import { type Member, ROOM } from '../src/room';
import { submit } from './api';

interface ComposerProps {
  me: Member;
  firstTarget: Member;
  text: string;
  onText: (text: string) => void;
  onDevice: boolean;
}

export function Composer({ me, firstTarget, text, onText, onDevice }: ComposerProps): ReactNode {
  const [failed, setFailed] = useState(false);

  // An ordinary submit handler. The element holds the event back until the draft may go.
  async function send(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    onText('');
    const sent = await submit(me, 'posts', {
      text,
      target: form.get('target'),
      covered: form.has('covered'),
    });
    if (!sent) onText(text);
    setFailed(!sent);
  }

  return (
    <form className="composer" onSubmit={(event) => void send(event)}>
      <upstander-reflect
        for="text"
        name="covered"
        token-url={`/api/${me}/draft-token`}
        audience={ROOM.audience}
        on-device={onDevice}
      />
      {failed && <p role="alert">That was not sent. Try again in a moment.</p>}
      <div className="entry">
        <select name="target" aria-label="To" defaultValue={firstTarget}>
          {ROOM.members
            .filter((member) => member !== me)
            .map((member) => (
              <option key={member} value={member}>
                @{member}
              </option>
            ))}
        </select>
        <input
          id="text"
          aria-label="Message"
          placeholder="Write a message"
          autoComplete="off"
          required
          maxLength={2000}
          value={text}
          onChange={(event) => onText(event.target.value)}
        />
        <button className="primary">Send</button>
      </div>
    </form>
  );
}
