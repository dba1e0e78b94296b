/** Marks a draft token, so that a page can refuse to hold anything else. Apart, to keep zod out of pages. */
export const DRAFT_TOKEN_PREFIX = 'draft_';
