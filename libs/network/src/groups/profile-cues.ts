import { keysOf } from '../words/words';

export interface CueRules {
  /** A bio with one of these is out of scope: `photographer`, `blog*`. */
  readonly excludeWords: readonly string[];
  /** A bio or place with one of these is in scope: `riverside high`, `year *`. */
  readonly schoolPatterns: readonly string[];
  readonly ages: { readonly from: number; readonly to: number } | null;
}

export interface CuedProfile {
  readonly bio?: string | null;
  readonly birthYear?: number | null;
  readonly places?: readonly string[] | null;
}

export interface Cues {
  /** The rule that matched, never the bio's own words, which could say who the person is. */
  readonly excludedBy?: string;
  /** Whether age or school put the person in scope. Undefined when the profile gives neither. */
  readonly fits?: boolean;
}

export function hasKeepRules({ ages, schoolPatterns }: CueRules): boolean {
  return ages !== null || schoolPatterns.length > 0;
}

export function cueReader(rules: CueRules, year: number): (profile: CuedProfile) => Cues {
  const exclusions = rules.excludeWords.map((rule) => ({ rule, isIn: phraseMatcher(rule) }));
  const schools = rules.schoolPatterns.map(phraseMatcher);

  const fitOf = (profile: CuedProfile, bio: string[]): boolean | undefined => {
    const ages = rules.ages && possibleAges(profile, year);
    // Age comes first: a teacher's bio names the school too.
    if (rules.ages && ages) return ages.from <= rules.ages.to && ages.to >= rules.ages.from;
    const texts = [bio, ...(profile.places ?? []).map(keysOf)];
    return schools.some((isIn) => texts.some(isIn)) || undefined;
  };
  return (profile) => {
    const bio = keysOf(profile.bio ?? '');
    return { excludedBy: exclusions.find(({ isIn }) => isIn(bio))?.rule, fits: fitOf(profile, bio) };
  };
}

/** Whole words in order, where `*` ends a word or stands for one. Unlike a regular expression, it cannot hang. */
function phraseMatcher(pattern: string): (words: string[]) => boolean {
  const parts = pattern.split(/\s+/).flatMap((chunk) => {
    const keys = chunk === '*' ? [''] : keysOf(chunk);
    return keys.map((key, place) => ({ key, isPrefix: chunk.endsWith('*') && place === keys.length - 1 }));
  });
  const startsAt = (words: string[], start: number): boolean =>
    parts.every(({ key, isPrefix }, offset) => {
      const word = words[start + offset];
      return isPrefix ? word?.startsWith(key) : word === key;
    });
  return (words) => parts.length > 0 && words.some((_, start) => startsAt(words, start));
}

const STATED_AGE = [
  /\b(\d\d) ?(?:y\/?o|y\.o|(?:years?|yrs?) old|anni)\b/i,
  /\b(?:aged?:?|i['’]?m|i am) ?(\d\d)(?! ?[\d%]| ?(?:min|hour|day|week|month|km|mile))\b/i,
  // A number alone between separators, as in "she/her | 15 | netball".
  /(?:^|[|•·\n]) ?(\d\d) ?(?:[|•·,\n]|$)/,
];
const STATED_BIRTH_YEAR = /\b(?:born(?: in)?|b\.|nat[ao] nel|classe) ?((?:19|20)\d\d)\b/i;

/** A year of birth leaves two ages possible, as the birthday may be still to come. */
function possibleAges(
  { birthYear, bio }: CuedProfile,
  year: number,
): { from: number; to: number } | undefined {
  const born = birthYear ?? Number(bio?.match(STATED_BIRTH_YEAR)?.[1]);
  if (born) return { from: year - born - 1, to: year - born };
  const age = Number(STATED_AGE.map((pattern) => bio?.match(pattern)?.[1]).find(Boolean));
  return age ? { from: age, to: age } : undefined;
}
