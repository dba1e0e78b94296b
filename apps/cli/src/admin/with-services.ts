import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { MODERATION_MODULES, nounModule, Runtime } from '@upstander/moderation';
import { hasEmbeddedPostgres } from '@upstander/storage';
import { connect } from '../serve/connect';
import type { ServeOptions } from '../serve/options';
import { Teardown } from '../serve/teardown';

export type DatabaseOptions = Pick<ServeOptions, 'dataDir' | 'demo'>;

/** Works on an install's database, whether or not its server is running. */
export async function withServices<Result>(
  options: DatabaseOptions,
  work: (services: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  if (!process.env.DATABASE_URL && !hasEmbeddedPostgres(options.dataDir))
    throw new Error(
      `There is no database in ${options.dataDir}. Name its folder with --data-dir, or set DATABASE_URL.`,
    );
  const teardown = new Teardown();
  try {
    const imports = [Runtime.module(await connect(options, teardown)), ...MODERATION_MODULES];
    const root = { ...nounModule('Command', []), imports };
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
    const services = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
    teardown.add(() => services.close());
    return await work(services);
  } finally {
    await teardown.run();
  }
}
