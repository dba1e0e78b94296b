export { EncoderUnavailable, onEncoderNotice } from '@upstander/encoder';
export { adapt, compare, lessonsOf, TooFewExamples } from './adaptation/adapt';
export { Corpus, type Label, type Row, type Split } from './corpus/corpus';
export { readBehaviourCases } from './evaluation/behaviour';
export { type CorpusReport, evaluateOnCorpus } from './evaluation/corpus-report';
export { type LabelledText, type Progress, scoreOn } from './evaluation/labelled';
export { loadClassifier, loadEncoder } from './load-classifier';
export { loadDetector } from './load-detector';
export {
  isShipped,
  MODEL_NAMES,
  modelPath,
  readModelFile,
  weightsPath,
  writeAdaptedModel,
  writeModelFile,
} from './weights';
