import { IconHeartHandshake } from '@tabler/icons-react';
import type { ConsoleRoute } from '../shell/route';

export const SUPPORT_ROUTES: ConsoleRoute[] = [
  {
    path: '/resources',
    roles: ['admin'],
    page: () => import('./resources.page'),
    nav: { group: 'Tuning', label: 'Help resources', icon: IconHeartHandshake },
  },
];
