import { Suspense, useSyncExternalStore, type ReactNode } from 'react';
import { ROUTES } from '../routes';
import { Loading } from './page';
import { linkToken } from './request';
import { TroubleBoundary, TroublePage } from './trouble';

function onNewLink(changed: () => void): () => void {
  addEventListener('hashchange', changed);
  return () => removeEventListener('hashchange', changed);
}

export function Portal(): ReactNode {
  // Opening another link in the same tab changes only the fragment. Nothing of the first may stay on screen.
  const token = useSyncExternalStore(onNewLink, linkToken);
  const name = location.pathname.slice(import.meta.env.BASE_URL.length).replace(/\/$/, '');
  const Route = Object.hasOwn(ROUTES, name) ? ROUTES[name] : undefined;
  if (name === '') return <Loading />;
  if (!Route) return <TroublePage trouble="invalid" />;
  return (
    <TroubleBoundary key={token}>
      <Suspense fallback={<Loading />}>
        <Route />
      </Suspense>
    </TroubleBoundary>
  );
}
