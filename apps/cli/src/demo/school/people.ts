import type { Profile } from '@upstander/contracts';

export const SCHOOL = 'Riverside High';

/** Each circle of friends, with what it talks about. */
export const CIRCLES = {
  '7a': ['science fair', 'volcano model', 'swimming gala', 'library quiz', 'museum trip'],
  '8b': ['school play', 'dress rehearsal', 'stage lights', 'drama club', 'opening night'],
  '9c': ['football practice', 'cup final', 'new kit', 'away match', 'team photo'],
  '10d': ['band practice', 'spring concert', 'guitar solo', 'talent show', 'music room'],
  '11e': ['maths revision', 'history essay', 'college open day', 'study group', 'chemistry notes'],
};
export type Circle = keyof typeof CIRCLES;
export const CIRCLE_SIZE = 24;

export const pupil = (circle: string, number: number): string =>
  `pupil-${circle}-${String(number).padStart(2, '0')}`;
export const pupilsOf = (circle: string): string[] =>
  Array.from({ length: CIRCLE_SIZE }, (_, index) => pupil(circle, index + 1));

export const PHOTOGRAPHER = 'riverside-photos';
export const FANS = Array.from({ length: 18 }, (_, index) => `photo-fan-${index + 1}`);
export const BLOGGERS = Array.from({ length: 4 }, (_, index) => `town-blog-${index + 1}`);
/** Known only to the parents, and so in the third layer. */
export const COLLEAGUES = Array.from({ length: 24 }, (_, index) => `colleague-${index + 1}`);
export const PARENTS = Array.from({ length: 12 }, (_, index) => `parent-${index + 1}`);

/** As on a real platform, a third tag the school, a third give an age, and the rest say nothing. */
export function profilesIn(year: number): [string, Profile][] {
  const pupils = Object.keys(CIRCLES).flatMap((circle) => {
    const age = Number.parseInt(circle) + 5;
    const kinds: Profile[] = [{ places: [SCHOOL], birthYear: year - age }, { bio: `${age} y/o` }, {}];
    return pupilsOf(circle).map((id, index): [string, Profile] => [id, kinds[index % kinds.length] ?? {}]);
  });
  return [
    ...pupils,
    [PHOTOGRAPHER, { bio: 'Photographer for schools and weddings', places: [SCHOOL] }],
    ...BLOGGERS.map((id): [string, Profile] => [id, { bio: 'Local news blogger' }]),
    ...PARENTS.map((id): [string, Profile] => [id, { birthYear: year - 44 }]),
  ];
}
