import type { ReactNode } from 'react';
import type { Member } from '../src/room';
import { SAMPLES } from '../src/samples';

const CONSOLE_URL = document.querySelector<HTMLLinkElement>('link[rel=help]')?.href;

interface TourProps {
  other: Member;
  onSample: (text: string) => void;
  onDevice: boolean;
  setOnDevice: (onDevice: boolean) => void;
}

export function Tour({ other, onSample, onDevice, setOnDevice }: TourProps): ReactNode {
  const sample = (text: string, label: string): ReactNode => (
    <button
      onClick={() => {
        onSample(text);
        document.getElementById('text')?.focus();
      }}
    >
      {label}
    </button>
  );

  return (
    <aside className="tour">
      <h2>See Upstander at work</h2>
      <ol>
        <li>
          <a href={`?as=${other}`} target="_blank" rel="noreferrer">
            Open {other}’s window
          </a>{' '}
          beside this one.
        </li>
        <li>
          Send something unkind. You are asked to think again, and can edit it or drop it.
          {sample(SAMPLES.mild, 'Fill in a jibe')}
        </li>
        <li>
          Send a threat. It is refused once. Send it again, wait, and insist: {other} gets it covered, with an
          offer of help, and you can no longer post.
          {sample(SAMPLES.threat, 'Fill in a threat')}
        </li>
        <li>
          <a href={CONSOLE_URL} target="_blank" rel="noreferrer">
            Open the console
          </a>
          , find the case and lift the ban. This window can post again.
        </li>
      </ol>
      <label>
        <input type="checkbox" checked={onDevice} onChange={(event) => setOnDevice(event.target.checked)} />
        Check drafts on this device, so that they never leave it
      </label>
    </aside>
  );
}
