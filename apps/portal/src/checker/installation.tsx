import { useEffect, useState, type ReactNode } from 'react';

const BASE = import.meta.env.BASE_URL;

/** Only some browsers have it, so the DOM's types leave it out. */
type InstallPrompt = Event & { prompt: () => Promise<unknown> };

/** Resolves once everything is on the device. The scope keeps the worker away from the private pages. */
async function keepOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const { active, installing } = await serviceWorker.register(`${BASE}checker-worker.js`, {
    scope: `${BASE}checker`,
  });
  if (active) return;
  await new Promise((resolve, reject) => {
    void serviceWorker.ready.then(resolve);
    installing?.addEventListener('statechange', () => {
      if (installing.state === 'redundant') reject(new Error('The files could not be stored.'));
    });
  });
}

export function Installation(): ReactNode {
  const [status, setStatus] = useState('Saving for offline use…');
  const [offer, setOffer] = useState<InstallPrompt>();

  useEffect(() => {
    keepOffline().then(
      () => setStatus('Ready to work offline. You can add it to your home screen from your browser’s menu.'),
      () => setStatus('The checker could not be saved for offline use. What you type still stays here.'),
    );
    const onOffer = (event: Event): void => setOffer(event as InstallPrompt);
    addEventListener('beforeinstallprompt', onOffer);
    return () => removeEventListener('beforeinstallprompt', onOffer);
  }, []);

  return (
    <>
      <link rel="manifest" href={`${BASE}checker.webmanifest`} />
      <link rel="apple-touch-icon" href={`${BASE}icon-192.png`} />
      <p className="quiet">{status}</p>
      {offer && (
        <button
          className="button"
          type="button"
          onClick={() => void offer.prompt().finally(() => setOffer(undefined))}
        >
          Install the checker
        </button>
      )}
    </>
  );
}
