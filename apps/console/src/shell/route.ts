import type { Icon } from '@tabler/icons-react';
import type { Role } from '@upstander/contracts';
import type { ComponentType } from 'react';

export const GROUPS = ['Review', 'Insight', 'Tuning', 'Administration'] as const;

export interface ConsoleRoute {
  path: string;
  /** Only decides what is offered: the server checks every request. A `public` page has no navigation around it. */
  roles: readonly Role[] | 'public';
  page: () => Promise<{ default: ComponentType }>;
  /** `account` is the menu under the member's own name. */
  nav?: { group: (typeof GROUPS)[number] | 'account'; label: string; icon: Icon; Count?: ComponentType };
}

export function isOpenTo({ roles }: ConsoleRoute, role: Role): boolean {
  return roles === 'public' || roles.includes(role);
}
