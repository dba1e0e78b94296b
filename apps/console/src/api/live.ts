import { useEffect } from 'react';
import { queryClient, SESSION_KEY, type ReadPath } from './client';

const NAME = 'upstander-live';
const REOPEN_MS = 3_000;

const changes = new EventTarget();

function announce(): void {
  changes.dispatchEvent(new Event('change'));
}

/** Resolves when `signal` aborts. The server sends a message on connecting, so nothing is missed in a gap. */
function listen(onChange: () => void, signal: AbortSignal): Promise<void> {
  let source: EventSource | undefined;
  let reopening: number | undefined;
  const open = (): void => {
    source = new EventSource('/api/live');
    source.onmessage = onChange;
    source.onerror = () => {
      if (source?.readyState !== EventSource.CLOSED) return;
      void queryClient.invalidateQueries({ queryKey: SESSION_KEY });
      reopening = window.setTimeout(open, REOPEN_MS);
    };
  };
  if (signal.aborted) return Promise.resolve();
  open();
  return new Promise((resolve) => {
    signal.addEventListener('abort', () => {
      source?.close();
      clearTimeout(reopening);
      resolve();
    });
  });
}

/** A browser allows six connections to a server, so one tab holds the stream and tells the others. */
export function connectLive(): () => void {
  const closing = new AbortController();
  const { signal } = closing;
  const tabs = new BroadcastChannel(NAME);
  tabs.onmessage = announce;
  const tellEveryTab = (): void => {
    announce();
    tabs.postMessage(null);
  };
  if (window.isSecureContext) {
    navigator.locks.request(NAME, { signal }, () => listen(tellEveryTab, signal)).catch(() => undefined);
  } else void listen(announce, signal);

  return () => {
    closing.abort();
    tabs.close();
  };
}

/** Fetches a route again whenever an event is logged, at most once in `everyMs`. */
export function useLive(path: ReadPath, everyMs = 500): void {
  useEffect(() => {
    const state = { wanted: false, busy: false };
    const onChange = (): void => {
      state.wanted = true;
      if (state.busy) return;
      Object.assign(state, { wanted: false, busy: true });
      const queryKey = ['get', path];
      // A request that is already under way may have read the database before this change.
      state.wanted = queryClient.isFetching({ queryKey }) > 0;
      void queryClient.invalidateQueries({ queryKey }, { cancelRefetch: false }).then(() =>
        setTimeout(() => {
          state.busy = false;
          if (state.wanted) onChange();
        }, everyMs),
      );
    };
    changes.addEventListener('change', onChange);
    return () => changes.removeEventListener('change', onChange);
  }, [path, everyMs]);
}
