export { Corpus, type Label, type Row, type Split } from './corpus/corpus';
export { loadDetector, MODEL_NAMES, readModelFile, weightsPath, writeModelFile } from './weights';
