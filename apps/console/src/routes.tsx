import type { ConsoleRoute } from './shell/route';
import { NETWORK_ROUTES } from './network/network.routes';
import { SESSION_ROUTES } from './session/session.routes';

/** Every page. Within its group, the navigation lists them in this order. */
export const ROUTES: ConsoleRoute[] = [
  ...SESSION_ROUTES,
  ...NETWORK_ROUTES,
  // Each area keeps its routes beside its pages.
];
