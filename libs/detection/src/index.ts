export type { Detector } from './detector';
export { arrayOf, decodeModelFile, encodeModelFile, type ModelFile } from './model-file/model-file';
export { detectorFromBytes, detectorFromFile } from './model-kinds';
