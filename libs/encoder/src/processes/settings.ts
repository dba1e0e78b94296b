import { availableParallelism } from 'node:os';
import { RUNTIME_NAMES, type RuntimeName } from '../network/runtime';

/** Each takes memory, and a container may see many more cores than it may use. */
const MOST_BY_DEFAULT = 8;

export interface Settings {
  /** The most that may run. Each has one thread. */
  readonly processes: number;
  readonly runtime: RuntimeName;
}

/** Compose files and shells pass an unset variable as an empty one. */
export function settingsFrom(variables: NodeJS.ProcessEnv): Settings {
  const { UPSTANDER_ENCODER_PROCESSES: count = '', UPSTANDER_ENCODER_RUNTIME: name = '' } = variables;
  if (!/^(?:[1-9]\d*)?$/.test(count))
    throw new Error('UPSTANDER_ENCODER_PROCESSES: must be a whole number above 0');
  const runtime = name === '' ? 'native' : RUNTIME_NAMES.find((known) => known === name);
  if (!runtime) throw new Error(`UPSTANDER_ENCODER_RUNTIME: must be ${RUNTIME_NAMES.join(' or ')}`);
  return {
    processes: count === '' ? Math.min(MOST_BY_DEFAULT, availableParallelism()) : Number(count),
    runtime,
  };
}
