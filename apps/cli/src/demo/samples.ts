import { COMMUNITY } from './community.sample';
import type { Sample } from './sample';
import { SCHOOL_SAMPLE } from './school/school.sample';

export const SAMPLES: Sample[] = [
  COMMUNITY,
  SCHOOL_SAMPLE,
  // They are loaded in this order.
];
