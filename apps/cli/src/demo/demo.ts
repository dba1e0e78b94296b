import type { INestApplicationContext } from '@nestjs/common';
import { startExample, type Example } from '@upstander/example';
import { packagePath } from '@upstander/files';
import { ApiKeys, Endpoints, SYSTEM } from '@upstander/moderation';
import { ApiKeyEntity, Database } from '@upstander/storage';
import { loadSamples } from './load-samples';

const KEY_NAME = 'Example chat';

/** Only a key's hash is stored, so each start needs a new one. */
async function renewKey(app: INestApplicationContext): Promise<string> {
  const { key } = await app.get(Database).transaction(async (tx) => {
    await tx.repository(ApiKeyEntity).delete({ name: KEY_NAME });
    return app.get(ApiKeys).insert(tx, KEY_NAME, SYSTEM);
  });
  return key;
}

/** Loads the sample community, and starts the example chat against this server. */
export async function startDemo(app: INestApplicationContext, upstanderUrl: string): Promise<Example> {
  await loadSamples(app);
  return startExample({
    upstanderUrl,
    apiKey: await renewKey(app),
    pageFolder: packagePath('dist', 'example'),
    // This one address is let past the guard on private addresses, because this process listens on it.
    subscribe: async (url) => (await app.get(Endpoints).replaceBuiltIn(url)).secret,
  });
}
