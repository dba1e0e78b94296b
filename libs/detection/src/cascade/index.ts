// What training needs of the word-based reader, so that it fits on exactly what is served.
export { english } from '../grammar/english';
export { endOfSentence, IntentFeatures } from '../intent/intent-features';
export { type Intent, IntentModel, INTENTS } from '../intent/intent-model';
export { LANGUAGE_KIND, type LanguageMeta, tokenFeatures } from '../language/language.detector';
export type { Vocabulary } from '../reading/dictionary';
export { Reader } from '../reading/reader';
export { Group, type Reading, type Word } from '../reading/word';
export { Features, lengthScale, passagesOf, wordFeatures } from '../svm/features';
export { rowBytes, type SvmWeights } from '../svm/head-table';
export { Svm } from '../svm/svm';
export { type Blend, sigmoid } from './blend';
export {
  type CascadeModel,
  cascadeFromFile,
  cascadeToFile,
  type Output,
  type Thresholds,
} from './cascade-model';
export { CascadeDetector, type Opinion } from './cascade.detector';
export { type Evidence, gatherEvidence } from './evidence';
export { type Head, HEADS, signalsOf } from './signals';
