import type { ReactNode } from 'react';
import type { Member } from '../src/room';

export function Avatar({ member }: { member: Member }): ReactNode {
  return (
    <span className={`avatar ${member}`} aria-hidden>
      {member[0]}
    </span>
  );
}
