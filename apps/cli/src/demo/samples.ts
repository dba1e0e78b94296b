import { COMMUNITY } from './community.sample';
import type { Sample } from './sample';

export const SAMPLES: Sample[] = [
  COMMUNITY,
  // They are loaded in this order.
];
