import { COMMUNITY } from './community.sample';
import type { Sample } from './sample';
import { SUPPORT } from './support.sample';
import { SCHOOL_SAMPLE } from './school/school.sample';

export const SAMPLES: Sample[] = [
  SUPPORT,
  COMMUNITY,
  SCHOOL_SAMPLE,
  // They are loaded in this order.
];
