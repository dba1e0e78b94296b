// What calibrating needs: the readers' own outputs, in this process. Only a clone has the runtime that this loads.
export { CALIBRATION_FILE } from './network/manifest';
export { Network } from './network/network';
export { loadRuntime } from './network/runtime';
export { TextReader } from './reading/text-reader';
