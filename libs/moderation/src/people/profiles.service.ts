import { Injectable } from '@nestjs/common';
import type { Profile } from '@upstander/contracts';
import { Database, ProfileEntity } from '@upstander/storage';

function dateOf(value: string | null | undefined): Date | null | undefined {
  return value == null ? value : new Date(value);
}

@Injectable()
export class Profiles {
  constructor(private readonly database: Database) {}

  /** Changes the fields that are given and keeps the rest. */
  async update(id: string, profile: Profile): Promise<Profile> {
    const dates = { movedAt: dateOf(profile.movedAt), changedSchoolAt: dateOf(profile.changedSchoolAt) };
    await this.database.repository(ProfileEntity).upsert({ ...profile, ...dates, id }, ['id']);
    return profile;
  }

  find(id: string): Promise<ProfileEntity | null> {
    return this.database.repository(ProfileEntity).findOneBy({ id });
  }
}
