import { IconGauge } from '@tabler/icons-react';
import type { ConsoleRoute } from '../shell/route';

export const RANK_ROUTES: ConsoleRoute[] = [
  {
    path: '/bullying-rank',
    roles: ['admin'],
    page: () => import('./rank-settings.page'),
    nav: { group: 'Tuning', label: 'Bullying Rank', icon: IconGauge },
  },
];
