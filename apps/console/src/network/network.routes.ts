import { IconAffiliate } from '@tabler/icons-react';
import type { ConsoleRoute } from '../shell/route';

export const NETWORK_ROUTES: ConsoleRoute[] = [
  {
    path: '/network',
    roles: ['admin', 'educator'],
    page: () => import('./groups.page'),
    nav: { group: 'Insight', label: 'Watch groups', icon: IconAffiliate },
  },
  { path: '/network/new', roles: ['admin'], page: () => import('./setup/new-group.page') },
  { path: '/network/:id', roles: ['admin', 'educator'], page: () => import('./group/group.page') },
  { path: '/network/:id/setup', roles: ['admin'], page: () => import('./setup/group-setup.page') },
];
