import type { INestApplicationContext } from '@nestjs/common';
import { LIMITS } from '@upstander/contracts';
import { Ingest } from '@upstander/pipeline';
import { type Setting, Settings } from '@upstander/runtime';
import { Database } from '@upstander/storage';
import { z } from 'zod';
import type { Sample } from './sample';
import { SAMPLES } from './samples';

const progressSchema = z.object({ startedAt: z.number().optional(), loaded: z.array(z.string()) });
type Progress = z.infer<typeof progressSchema>;

const PROGRESS: Setting<Progress> = { name: 'samples', schema: progressSchema, fallback: { loaded: [] } };

async function load(app: INestApplicationContext, sample: Sample, now: Date): Promise<void> {
  await sample.prepare?.(app, now);
  const all = (sample.messages?.(now) ?? []).map((message, i) => ({
    ...message,
    id: `${sample.name}-${i + 1}`,
  }));
  for (let start = 0; start < all.length; start += LIMITS.batchMessages) {
    const messages = all.slice(start, start + LIMITS.batchMessages);
    const { rejected } = await app.get(Ingest).batch({ messages, observe: sample.observe });
    if (rejected[0]) throw new Error(`The sample "${sample.name}" was refused: ${rejected[0].detail}`);
  }
  await sample.finish?.(app);
}

/** Loads each sample once, so that a restart keeps what a visitor has done and adds nothing. */
export async function loadSamples(app: INestApplicationContext): Promise<void> {
  const settings = app.get(Settings);
  const { startedAt = Date.now(), loaded } = await settings.get(PROGRESS);
  const save = (names: string[]): Promise<void> =>
    app.get(Database).transaction((tx) => settings.set(tx, PROGRESS, { startedAt, loaded: names }));

  await save(loaded);
  for (const sample of SAMPLES.filter(({ name }) => !loaded.includes(name))) {
    await load(app, sample, new Date(startedAt));
  }
  await save(SAMPLES.map(({ name }) => name));
}
