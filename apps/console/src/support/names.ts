import type { AbuseKind, Listing, ResourceKind } from '@upstander/contracts';

const REGIONS = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const LETTERS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
/** Codes that Intl names and that are not countries. */
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

export function countryName(code: string): string {
  return REGIONS.of(code) ?? code;
}

/** Intl has no list of countries, only names for codes. It gives a retired code its successor's. */
export const COUNTRY_OPTIONS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  .filter(
    (code) =>
      REGIONS.of(code) && new Intl.Locale(`und-${code}`).region === code && !NOT_COUNTRIES.includes(code),
  )
  .map((code) => ({ value: code, label: countryName(code) }))
  .sort((a, b) => a.label.localeCompare(b.label));

export const KIND_NAMES: Record<ResourceKind, string> = {
  crisis: 'Crisis line',
  helpline: 'Helpline',
  counselling: 'Counselling',
  group: 'Peer group',
  video: 'Video',
  guide: 'Guide',
  reporting: 'Reporting',
};

export const ABUSE_NAMES: Record<AbuseKind, string> = {
  insult: 'Insults',
  threat: 'Threats',
  incitement: 'Urging self-harm',
  blackmail: 'Blackmail',
  exclusion: 'Exclusion',
  identity: 'Attacks on identity',
  sexual: 'Sexual messages',
  doxxing: 'Private details exposed',
  rumour: 'Rumours',
};

export const READER_NAMES: Record<Listing['shownTo'], string> = {
  everyone: 'Targets and guardians',
  targets: 'Targets only',
  guardians: 'Guardians only',
};

export function optionsOf(names: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(names).map(([value, label]) => ({ value, label }));
}
