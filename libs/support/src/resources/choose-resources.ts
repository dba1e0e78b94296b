import { RESOURCE_KINDS, type AbuseKind, type Listing, type Resource } from '@upstander/contracts';

export interface Reader {
  role: 'targets' | 'guardians';
  country: string | null;
  /** The young person's, also when the reader is their guardian. */
  birthYear: number | null;
  abuseKinds: readonly AbuseKind[];
  inCrisis: boolean;
}

/** A birth year gives one of two ages. Either will do, so that no child misses a helpline by a few months. */
function suitsAge({ minAge = 0, maxAge = Infinity }: Listing, birthYear: number | null, now: Date): boolean {
  if (birthYear === null) return true;
  const turning = Math.max(0, now.getUTCFullYear() - birthYear);
  return turning >= minAge && turning - 1 <= maxAge;
}

function suits(listing: Listing, reader: Reader, now: Date): boolean {
  const { shownTo, countries, abuseKinds } = listing;
  return (
    (shownTo === 'everyone' || shownTo === reader.role) &&
    (countries.length === 0 || countries.some((country) => country === reader.country)) &&
    (abuseKinds.length === 0 || abuseKinds.some((kind) => reader.abuseKinds.includes(kind))) &&
    suitsAge(listing, reader.birthYear, now)
  );
}

/** Crisis lines lead in a crisis and come last otherwise. Then the closer the fit, the earlier. */
export function chooseResources(listings: readonly Listing[], reader: Reader, now: Date): Resource[] {
  const firstIf = (test: (listing: Listing) => boolean, a: Listing, b: Listing): number =>
    Number(test(b)) - Number(test(a));
  return listings
    .filter((listing) => suits(listing, reader, now))
    .sort(
      (a, b) =>
        firstIf(({ kind }) => (kind === 'crisis') === reader.inCrisis, a, b) ||
        firstIf(({ abuseKinds }) => abuseKinds.length > 0, a, b) ||
        firstIf(({ countries }) => countries.length > 0, a, b) ||
        firstIf(({ countries }) => countries.length === 1, a, b) ||
        RESOURCE_KINDS.indexOf(a.kind) - RESOURCE_KINDS.indexOf(b.kind),
    )
    .map(({ name, kind, description, url, phone, sms }) => ({ name, kind, description, url, phone, sms }));
}
