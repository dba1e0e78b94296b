export { Batcher } from './batcher';
export { Config } from './config';
export { Installation } from './installation';
export { Log } from './log';
export { Loops } from './loops';
export { Metrics } from './metrics';
export { nounModule } from './noun-module';
export { Refusal, type RefusalKind } from './refusal';
export { Runtime } from './runtime';
