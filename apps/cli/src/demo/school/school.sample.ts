import { recipeSchema } from '@upstander/contracts';
import { WatchGroups } from '@upstander/insight';
import { Profiles, SYSTEM } from '@upstander/runtime';
import { Database } from '@upstander/storage';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sample } from '../sample';
import { chatter } from './chatter';
import { episodes } from './episodes';
import { profilesIn, SCHOOL } from './people';

const GRADING = { checks: 300, everyMs: 100 };

/** A school with a watch group, in which each pattern and each step of pruning can be seen. */
export const SCHOOL_SAMPLE: Sample = {
  name: 'school',

  async prepare(app, now) {
    for (const [id, profile] of profilesIn(now.getUTCFullYear())) await app.get(Profiles).update(id, profile);
  },

  messages: (now) =>
    [...chatter(now), ...episodes(now)].sort(
      (a, b) => Date.parse(a.sentAt ?? '') - Date.parse(b.sentAt ?? ''),
    ),

  /** The group grows along edges, which exist only once the messages are graded. */
  async finish(app) {
    const database = app.get(Database);
    if (await database.exists`select from watch_groups`) return;
    for (
      let check = 0;
      check < GRADING.checks && (await database.first`select from backlog limit 1`);
      check++
    ) {
      await sleep(GRADING.everyMs);
    }
    const recipe = recipeSchema.parse({
      places: [SCHOOL],
      layers: 3,
      excludeWords: ['photographer', 'blog*'],
      schoolPatterns: [SCHOOL],
      ages: { from: 11, to: 18 },
    });
    await app.get(WatchGroups).create({ name: `${SCHOOL} (sample)`, recipe, educators: [] }, SYSTEM);
  },
};
