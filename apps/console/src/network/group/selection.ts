import type { GroupPattern } from '@upstander/contracts';

export type View = 'communities' | 'abuse';

/** What the panel beside the map is about. */
export type Selection =
  | { kind: 'person'; pseudonym: string }
  | { kind: 'pair'; between: string; and: string }
  | { kind: 'pattern'; pattern: GroupPattern };

export function peopleIn(selection: Selection | undefined): string[] {
  switch (selection?.kind) {
    case 'person':
      return [selection.pseudonym];
    case 'pair':
      return [selection.between, selection.and];
    case 'pattern':
      return [selection.pattern.target, selection.pattern.author].filter((pseudonym) => pseudonym !== null);
    case undefined:
      return [];
  }
}
