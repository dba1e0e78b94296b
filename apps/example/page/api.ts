import { useEffect, useState } from 'react';
import type { Member, View } from '../src/room';

export function useView(me: Member): View | undefined {
  const [view, setView] = useState<View>();
  useEffect(() => {
    const updates = new EventSource(`/api/${me}/view`);
    updates.onmessage = ({ data }: MessageEvent<string>) => setView(JSON.parse(data) as View);
    return () => updates.close();
  }, [me]);
  return view;
}

/** Whether the chat's own server took it. */
export async function submit(me: Member, what: 'posts' | 'reports', body: object): Promise<boolean> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  return fetch(`/api/${me}/${what}`, request).then(
    (response) => response.ok,
    () => false,
  );
}
