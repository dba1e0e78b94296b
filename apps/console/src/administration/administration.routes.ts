import { IconServer, IconWebhook } from '@tabler/icons-react';
import type { ConsoleRoute } from '../shell/route';

export const ADMINISTRATION_ROUTES: ConsoleRoute[] = [
  {
    path: '/webhooks',
    roles: ['admin'],
    page: () => import('./webhooks.page'),
    nav: { group: 'Administration', label: 'Webhooks', icon: IconWebhook },
  },
  {
    path: '/system',
    roles: ['admin'],
    page: () => import('./system.page'),
    nav: { group: 'Administration', label: 'System', icon: IconServer },
  },
];
