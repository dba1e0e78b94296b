import type { CaseOutcome } from '@upstander/contracts';

/** The outcomes by which a moderator found abuse. */
export const CONFIRMED: readonly CaseOutcome[] = ['upheld', 'suspended', 'banned'];
