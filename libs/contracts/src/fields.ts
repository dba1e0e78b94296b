import { z } from 'zod';

export const LIMITS = {
  textCharacters: 100_000,
  requestBytes: 10 * 1024 * 1024,
  batchMessages: 1_000,
  idCharacters: 256,
  mentions: 1_000,
} as const;

/** Postgres can store neither NUL nor half a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** Swaps each unstorable code unit for one U+FFFD, so offsets into the text still hold. */
export function storable(text: string): string {
  return text.replace(UNSTORABLE, '\uFFFD');
}

const idString = z
  .string()
  .min(1, 'must not be empty')
  .max(LIMITS.idCharacters, `must be at most ${LIMITS.idCharacters} characters`)
  // Mending an id, as we mend text, could merge two people into one.
  .refine((id) => storable(id) === id, 'must not contain NUL or half a surrogate pair');

/** The platform's own id for a message, a person or a thread. An integer is taken as its digits. */
export const platformId = z
  .union([idString, z.int()], {
    error: ({ input }) => (input === undefined ? 'is required' : 'must be a string or an integer'),
  })
  .transform(String)
  .pipe(z.string());

/** Characters are code points: an emoji counts once. */
function fitsTextLimit(text: string): boolean {
  if (text.length <= LIMITS.textCharacters) return true;
  return text.length <= 2 * LIMITS.textCharacters && Array.from(text).length <= LIMITS.textCharacters;
}

export const messageText = z
  .string()
  .refine(
    fitsTextLimit,
    `is longer than the limit of ${LIMITS.textCharacters.toLocaleString('en')} characters`,
  );

/** Free text that a person typed and we keep: a note, a reason, a name. */
export function prose(maxCharacters: number, minCharacters = 0): z.ZodString {
  return z.string().trim().min(minCharacters, 'must not be empty').max(maxCharacters).overwrite(storable);
}

/** A time in a reply. */
export const time = z.iso.datetime();

/** A time in a request. One with no offset is refused, because guessing its zone would move it by hours. */
export const timeInput = z.iso
  .datetime({ offset: true, error: 'must be an ISO 8601 time with a zone, such as 2026-01-31T09:30:00Z' })
  .refine((value) => !/^(000|9999)/.test(value), 'is not a plausible time');

/** A field that may be left out or sent as null, as many serialisers do. */
export function omittable<T extends z.ZodType>(schema: T): z.ZodOptional<z.ZodNullable<T>> {
  return schema.nullish();
}
