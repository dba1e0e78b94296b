import { Core1797700000000 } from './1797700000000-core';

/** A released migration is never edited: add a new one. */
export const MIGRATIONS = [
  Core1797700000000,
  // Each runs in the order of its timestamp.
];
