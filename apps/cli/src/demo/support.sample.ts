import type { Profile } from '@upstander/contracts';
import { DAY_MS } from '@upstander/policy';
import { Profiles, SYSTEM } from '@upstander/runtime';
import { GuardianLinks } from '@upstander/support';
import type { Sample } from './sample';

function profilesAt(now: Date): Record<string, Profile> {
  const aged = (years: number): number => now.getUTCFullYear() - years;
  const daysAgo = (days: number): string => new Date(now.getTime() - days * DAY_MS).toISOString();
  return {
    robin: {
      country: 'GB',
      birthYear: aged(13),
      gender: 'female',
      movedAt: daysAgo(45),
      changedSchoolAt: daysAgo(30),
    },
    fern: { country: 'GB', birthYear: aged(14), gender: 'female' },
    pebble: { country: 'CA', birthYear: aged(15) },
    maple: { country: 'US', birthYear: aged(16) },
    clover: { country: 'AU', birthYear: aged(14) },
  };
}

/** Profiles for the community's targets, and a guardian for the one whose rank is rising. */
export const SUPPORT: Sample = {
  name: 'support',
  async prepare(app, now) {
    for (const [person, profile] of Object.entries(profilesAt(now)))
      await app.get(Profiles).update(person, profile);
    const guardians = app.get(GuardianLinks);
    if ((await guardians.of('robin')).length === 0) await guardians.create('robin', { label: 'Mum' }, SYSTEM);
  },
};
