import { type INestApplicationContext, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AccessModule } from '@upstander/access';
import { ConnectionsModule } from '@upstander/runtime';
import { ScoringModule } from '@upstander/scoring';
import { hasEmbeddedPostgres } from '@upstander/storage';
import { connect } from '../serve/connect';
import type { ServeOptions } from '../serve/options';
import { Teardown } from '../serve/teardown';

/** These need no queue. */
@Module({ imports: [AccessModule, ScoringModule] })
class CommandModule {}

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
    const root = {
      module: CommandModule,
      imports: [ConnectionsModule.forRoot(await connect(options, teardown))],
    };
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
    const services = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
    teardown.add(() => services.close());
    return await work(services);
  } finally {
    await teardown.run();
  }
}
