import { type ReactNode, useState } from 'react';
import { type Member, ROOM } from '../src/room';
import { useView } from './api';
import { Avatar } from './avatar';
import { Composer } from './composer';
import { SanctionNotice, SupportNotice } from './notices';
import { Posts } from './posts';
import { Tour } from './tour';

export function Room({ me }: { me: Member }): ReactNode {
  const view = useView(me);
  const [text, setText] = useState('');
  const [onDevice, setOnDevice] = useState(false);
  const other = me === 'kit' ? 'wren' : 'kit';

  return (
    <div className="layout">
      <main className="room">
        <header>
          <div>
            <h1># {ROOM.name}</h1>
            <p className="quiet">{ROOM.audience} made-up members</p>
          </div>
          <p className="me">
            <Avatar member={me} /> You are {me}
          </p>
        </header>
        <div aria-live="polite">
          {view?.supportUrl && <SupportNotice url={view.supportUrl} />}
          {view?.decision && <p className="notice decision">{view.decision}</p>}
        </div>
        <Posts me={me} view={view} />
        {view?.sanction ? (
          <SanctionNotice sanction={view.sanction} />
        ) : (
          <Composer me={me} firstTarget={other} text={text} onText={setText} onDevice={onDevice} />
        )}
      </main>
      <Tour other={other} onSample={setText} onDevice={onDevice} setOnDevice={setOnDevice} />
    </div>
  );
}
