import type { INestApplicationContext } from '@nestjs/common';
import { ApiKeys } from '@upstander/access';
import { Endpoints } from '@upstander/delivery';
import { type Example, startExample } from '@upstander/example';
import { packagePath } from '@upstander/files';
import { SYSTEM } from '@upstander/runtime';
import { loadSamples } from './load-samples';

const KEY_NAME = 'Example chat';

/** Loads the sample community, and starts the example chat against this server. */
export async function startDemo(app: INestApplicationContext, upstanderUrl: string): Promise<Example> {
  await loadSamples(app);
  return startExample({
    upstanderUrl,
    // Only a key's hash is stored, so each start needs a new one.
    apiKey: (await app.get(ApiKeys).replace(KEY_NAME, SYSTEM)).key,
    pageFolder: packagePath('dist', 'example'),
    // This one address is let past the guard on private addresses, because this process listens on it.
    subscribe: async (url) => (await app.get(Endpoints).replaceBuiltIn(url)).secret,
  });
}
