import type { AbuseRecord } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { Card, MarkedText, Time, useLink } from '../shell';

type Entry = AbuseRecord['messages'][number];

const PLACES: Record<Entry['place'], string> = {
  wall: 'post or comment',
  photo: 'comment on a photo',
  direct: 'private message',
};

function CoveredMessage({ entry: { id, sender, place, sentAt, text } }: { entry: Entry }): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <li>
      <p>
        <strong>
          <bdi>{sender}</bdi>
        </strong>{' '}
        <span className="quiet">
          {PLACES[place]}, <Time at={sentAt} />
        </span>
      </p>
      {text === null ? (
        <p className="quiet">The words are no longer kept.</p>
      ) : (
        <>
          <button className="cover" type="button" aria-expanded={shown} onClick={() => setShown(!shown)}>
            {shown ? 'Cover it again' : 'Covered. Show the words'}
          </button>
          <div className={shown ? undefined : 'on-paper'}>
            <MarkedText text={text} />
          </div>
        </>
      )}
      <p className="quiet on-paper">
        Message id: <bdi>{id}</bdi>
      </p>
    </li>
  );
}

function OpenRecord(): ReactNode {
  const [skip, setSkip] = useState(0);
  const [openedAt] = useState(() => new Date().toISOString());
  const { data: record } = useLink<AbuseRecord>(`help/record?skip=${skip}`);
  if (!record) return <p role="status">Loading…</p>;

  const { total, skipped, pageSize, messages } = record;
  const last = skipped + messages.length;
  return (
    <div className="stack open-record">
      <p className="on-paper">
        Made on <Time at={openedAt} />. Software picked out these messages, so it may have missed some.
      </p>
      <div className="row">
        <button className="button" type="button" onClick={() => print()}>
          Print or save as PDF
        </button>
        <p className="quiet on-screen">The printed copy shows the words.</p>
      </div>
      {total > pageSize && (
        <div className="row">
          <p role="status">
            {skipped + 1} to {last} of {total}
          </p>
          <button
            className="button secondary"
            type="button"
            disabled={skipped === 0}
            onClick={() => setSkip(skipped - pageSize)}
          >
            Newer
          </button>
          <button
            className="button secondary"
            type="button"
            disabled={last >= total}
            onClick={() => setSkip(skipped + pageSize)}
          >
            Older
          </button>
        </div>
      )}
      <ol className="record-list">
        {messages.map((entry) => (
          <CoveredMessage key={entry.id} entry={entry} />
        ))}
      </ol>
    </div>
  );
}

/** The words are not even fetched until the record is opened, and each then stays covered until it is chosen. */
export function RecordCard({ total }: { total: number }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Card heading="A record of what was sent" className="record">
      <p className="on-screen">
        We have a record of {total === 1 ? 'one message' : `${total} messages`}. You do not have to read it.
        You can print it for an adult without looking. The words are deleted after a while, so save a copy
        soon.
      </p>
      <button className="button secondary" type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? 'Close the record' : 'Open the record'}
      </button>
      {open && <OpenRecord />}
    </Card>
  );
}
