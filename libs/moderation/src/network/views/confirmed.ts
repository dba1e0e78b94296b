/** True for a row of `cases` in which a moderator found abuse, and no later decision has overturned that. */
export const CONFIRMED = `cases.outcome in ('upheld', 'suspended', 'banned')`;
