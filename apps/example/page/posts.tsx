import { type ReactNode, useState } from 'react';
import type { Member, Post, View } from '../src/room';
import { submit } from './api';
import { Avatar } from './avatar';

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

function Report({ me, postId }: { me: Member; postId: string }): ReactNode {
  const [reported, setReported] = useState<boolean>();
  if (reported) return <span role="status">Reported</span>;
  return (
    <button className="link" onClick={() => void submit(me, 'reports', { postId }).then(setReported)}>
      {reported === false ? 'Not reported. Try again' : 'Report'}
    </button>
  );
}

function PostItem({ me, post, prompted }: { me: Member; post: Post; prompted: boolean }): ReactNode {
  const mine = post.author === me;
  const text = <p dir="auto">{post.text}</p>;
  return (
    <article className={mine ? 'post mine' : 'post'}>
      <Avatar member={post.author} />
      <div>
        <p className="byline">
          <b>{post.author}</b> to @{post.target} · {TIME.format(new Date(post.sentAt))}
          {!mine && (
            <>
              {' · '}
              <Report me={me} postId={post.id} />
            </>
          )}
        </p>
        <div className="bubble">
          {post.covered && !mine ? <upstander-cover>{text}</upstander-cover> : text}
        </div>
        {mine && post.covered && <p className="byline">Others see this covered with a warning.</p>}
        {prompted && (
          <p className="byline">This may have hurt {post.target}. It is not too late to say sorry.</p>
        )}
      </div>
    </article>
  );
}

export function Posts({ me, view }: { me: Member; view: View | undefined }): ReactNode {
  return (
    <div className="posts" role="log" aria-label="Messages" tabIndex={0}>
      <div>
        {view?.posts.map((post) => (
          <PostItem key={post.id} me={me} post={post} prompted={post.id === view.promptedPostId} />
        ))}
      </div>
      {!view?.posts.length && (
        <p className="empty quiet">{view ? 'No messages yet. Say hello.' : 'Connecting…'}</p>
      )}
    </div>
  );
}
