import { IconKey, IconUserCircle, IconUsers } from '@tabler/icons-react';
import { ROLES } from '@upstander/contracts';
import type { ConsoleRoute } from '../shell/route';

export const ACCOUNT_ROUTES: ConsoleRoute[] = [
  { path: '/join', roles: 'public', page: () => import('./join.page') },
  {
    path: '/account',
    roles: ROLES,
    page: () => import('./account.page'),
    nav: { group: 'account', label: 'Your account', icon: IconUserCircle },
  },
  {
    path: '/staff',
    roles: ['admin'],
    page: () => import('./staff.page'),
    nav: { group: 'Administration', label: 'Staff', icon: IconUsers },
  },
  {
    path: '/keys',
    roles: ['admin'],
    page: () => import('./keys.page'),
    nav: { group: 'Administration', label: 'API keys', icon: IconKey },
  },
];
