import { IconRadar2 } from '@tabler/icons-react';
import type { ConsoleRoute } from '../shell/route';

export const DETECTOR_ROUTES: ConsoleRoute[] = [
  {
    path: '/detector',
    roles: ['admin'],
    page: () => import('./detector.page'),
    nav: { group: 'Tuning', label: 'Detector', icon: IconRadar2 },
  },
];
