/** True for a row of `cases` in which a moderator found abuse, and no appeal has overturned that. */
export const CONFIRMED = `(cases.status = 'decided' and cases.outcome = 'upheld')`;
