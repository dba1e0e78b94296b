export type { Detector } from './detector';
export { arrayOf, decodeModelFile, encodeModelFile, type ModelFile } from './model-file/model-file';
export { detectorFromBytes, detectorFromFile } from './model-kinds';
export { type Adaptation, adaptationOf, cuesOf, logOdds, parseAdaptation } from './adaptation/adaptation';
export { AdaptedDetector } from './adaptation/adapted.detector';
export { IDENTITY_WORDS } from './phrases/neutral-words';
export { wordsOfPhrase } from './phrases/phrase-list';
export { faultOfPhrase, withPhrases } from './phrases/with-phrases';
