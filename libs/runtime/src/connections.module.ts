import { type DynamicModule, Global, Module } from '@nestjs/common';
import { Database, Signals } from '@upstander/storage';
import { Config } from './config';
import { Connections } from './connections';
import { Installation } from './installation';
import { Log } from './log';
import { Loops } from './loops';

/** The one global module. Every other imports what it uses. */
@Global()
@Module({})
export class ConnectionsModule {
  /** Takes none when the modules are only inspected, as for the OpenAPI document. */
  static forRoot(connections: Connections | undefined): DynamicModule {
    const providers = [
      { provide: Config, useValue: connections?.config },
      { provide: Log, useValue: connections?.log },
      { provide: Database, useValue: connections?.database },
      { provide: Installation, useValue: connections?.installation },
      { provide: Signals, useValue: connections?.signals },
      { provide: Loops, useValue: connections?.loops },
    ];
    return { module: ConnectionsModule, providers, exports: providers };
  }
}
