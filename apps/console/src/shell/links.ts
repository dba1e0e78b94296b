import type { Role } from '@upstander/contracts';
import { ROUTES } from '../routes';
import { isOpenTo, type ConsoleRoute } from './route';

type Nav = NonNullable<ConsoleRoute['nav']>;

export function linksIn(group: Nav['group'], role: Role): (Nav & { path: string })[] {
  return ROUTES.flatMap((route) =>
    route.nav?.group === group && isOpenTo(route, role) ? [{ ...route.nav, path: route.path }] : [],
  );
}
