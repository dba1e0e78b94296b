import { IconChartBar, IconHistory, IconUserSearch } from '@tabler/icons-react';
import { OVERSEERS } from '@upstander/contracts';
import type { ConsoleRoute } from '../shell/route';

export const OVERSIGHT_ROUTES: ConsoleRoute[] = [
  {
    path: '/dashboard',
    roles: OVERSEERS,
    page: () => import('./dashboard.page'),
    nav: { group: 'Insight', label: 'Dashboard', icon: IconChartBar },
  },
  {
    path: '/people',
    roles: OVERSEERS,
    page: () => import('./people.page'),
    nav: { group: 'Insight', label: 'People', icon: IconUserSearch },
  },
  { path: '/people/:id', roles: OVERSEERS, page: () => import('./person.page') },
  {
    path: '/audit',
    roles: OVERSEERS,
    page: () => import('./audit.page'),
    nav: { group: 'Insight', label: 'Audit log', icon: IconHistory },
  },
];
