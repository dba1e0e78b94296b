import { Injectable } from '@nestjs/common';
import {
  confirmationSchema,
  type Directory,
  type HelpPageSettings,
  helpPageSettingsSchema,
  type Listing,
  listingSchema,
} from '@upstander/contracts';
import { EventLog, type NewEvent, Refusal, type Setting, Settings } from '@upstander/runtime';
import { Database } from '@upstander/storage';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { SHIPPED_RESOURCES } from './shipped-resources';

const MOST_RESOURCES = 1_000;

const storedSchema = z.object({
  resources: z.array(z.object({ id: z.string(), listing: listingSchema })),
  confirmed: z.record(z.string(), confirmationSchema),
  page: helpPageSettingsSchema,
});
type Stored = z.infer<typeof storedSchema>;

const DIRECTORY: Setting<Stored> = {
  name: 'resourceDirectory',
  schema: storedSchema,
  fallback: storedSchema.parse({
    resources: Object.entries(SHIPPED_RESOURCES).map(([id, listing]) => ({ id, listing })),
    confirmed: {},
    page: { exitUrl: 'https://www.wikipedia.org', showSenders: false },
  }),
};

function placeOf(id: string, { resources }: Stored): number {
  const place = resources.findIndex((resource) => resource.id === id);
  if (place === -1) throw new Refusal('not-found', 'id: there is no such resource');
  return place;
}

/** The list of helplines, groups and videos, which admins keep. */
@Injectable()
export class Resources {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly events: EventLog,
  ) {}

  async listings(): Promise<Listing[]> {
    return (await this.settings.get(DIRECTORY)).resources.map(({ listing }) => listing);
  }

  async pageSettings(): Promise<HelpPageSettings> {
    return (await this.settings.get(DIRECTORY)).page;
  }

  async directory(): Promise<Directory> {
    const { resources, confirmed, page } = await this.settings.get(DIRECTORY);
    const countries = await this.database.rows<{ country: string; people: number }>`
      select country as "country!", sum(people)::integer as "people!" from (
        select country, count(*) as people from profiles where country is not null group by country
        union all select unnest(${Object.keys(confirmed)}::text[]), 0
      ) counted group by country order by 2 desc, 1`;
    return {
      resources,
      page,
      countries: countries.map((row) => ({ ...row, confirmed: confirmed[row.country] })),
    };
  }

  async add(listing: Listing, actor: string): Promise<{ id: string }> {
    const id = randomUUID();
    await this.change({ type: 'resource.added', actor, data: { id, ...listing } }, ({ resources }) => {
      if (resources.length >= MOST_RESOURCES)
        throw new Refusal('conflict', `The list is at its limit of ${MOST_RESOURCES} resources.`);
      return { resources: [...resources, { id, listing }] };
    });
    return { id };
  }

  replace(id: string, listing: Listing, actor: string): Promise<void> {
    return this.change({ type: 'resource.changed', actor, data: { id, ...listing } }, (stored) => ({
      resources: stored.resources.with(placeOf(id, stored), { id, listing }),
    }));
  }

  remove(id: string, actor: string): Promise<void> {
    return this.change({ type: 'resource.removed', actor, data: { id } }, (stored) => ({
      resources: stored.resources.toSpliced(placeOf(id, stored), 1),
    }));
  }

  confirm(country: string, actor: string): Promise<void> {
    return this.change({ type: 'resource.confirmed', actor, data: { country } }, ({ confirmed }) => ({
      confirmed: { ...confirmed, [country]: { by: actor, at: new Date().toISOString() } },
    }));
  }

  setPageSettings(page: HelpPageSettings, actor: string): Promise<void> {
    return this.change({ type: 'support.configured', actor, data: page }, () => ({ page }));
  }

  private async change(event: NewEvent, changes: (stored: Stored) => Partial<Stored>): Promise<void> {
    await this.database.transaction(async (tx) => {
      await this.settings.update(tx, DIRECTORY, (stored) => ({ ...stored, ...changes(stored) }));
      this.events.record(tx, event);
    });
  }
}
