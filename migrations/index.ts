import { Core1797700000000 } from './1797700000000-core';
import { Administration1797700200000 } from './1797700200000-administration';

/** A released migration is never edited: add a new one. */
export const MIGRATIONS = [
  Core1797700000000,
  Administration1797700200000,
  // Each runs in the order of its timestamp.
];
