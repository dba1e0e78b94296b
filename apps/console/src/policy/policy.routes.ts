import { IconFlask, IconScale } from '@tabler/icons-react';
import { OVERSEERS } from '@upstander/contracts';
import type { ConsoleRoute } from '../shell/route';

export const POLICY_ROUTES: ConsoleRoute[] = [
  {
    path: '/policy',
    roles: OVERSEERS,
    page: () => import('./policy.page'),
    nav: { group: 'Tuning', label: 'Policy', icon: IconScale },
  },
  {
    path: '/playground',
    roles: OVERSEERS,
    page: () => import('./playground.page'),
    nav: { group: 'Tuning', label: 'Playground', icon: IconFlask },
  },
];
