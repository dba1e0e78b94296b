import { ROLES, type Role } from '@upstander/contracts';

export const ROLE_WORDS: Record<Role, { name: string; may: string }> = {
  admin: { name: 'Admin', may: 'Can do everything, including changing the policy, the staff and the keys.' },
  moderator: { name: 'Moderator', may: 'Decides cases, reports and appeals.' },
  educator: { name: 'Educator', may: 'Sees the network, under pseudonyms, and nothing else.' },
  viewer: {
    name: 'Viewer',
    may: 'Reads cases, people, the dashboard and the audit log, and changes nothing.',
  },
};

export const ROLE_CHOICES = ROLES.map((value) => ({ value, label: ROLE_WORDS[value].name }));
