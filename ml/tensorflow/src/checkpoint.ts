import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { packagePath } from '@upstander/files';
import type { NetworkState } from './network';

export interface Checkpoint {
  readonly epochsDone: number;
  readonly state: NetworkState;
}

/** An open-only run keeps checkpoints of its own, so that it never builds on the other sets. */
export class Checkpoints {
  constructor(private readonly openOnly = false) {}

  read(model: string): Checkpoint | undefined {
    const path = this.pathOf(model);
    return existsSync(path) ? (deserialize(readFileSync(path)) as Checkpoint) : undefined;
  }

  save(model: string, checkpoint: Checkpoint): Checkpoint {
    mkdirSync(dirname(this.pathOf(model)), { recursive: true });
    writeFileSync(this.pathOf(model), serialize(checkpoint));
    return checkpoint;
  }

  private pathOf(model: string): string {
    return packagePath('ml', '.cache', `${model}${this.openOnly ? '.open' : ''}.checkpoint`);
  }
}
