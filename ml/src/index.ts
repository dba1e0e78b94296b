export { Corpus, type Label, type Row, type Split } from './corpus/corpus';
export { loadDetector, MODEL_NAMES, readModelFile, weightsPath, writeModelFile } from './weights';
export { adapt, compare, lessonsOf, TooFewExamples } from './adaptation/adapt';
export { readBehaviourCases } from './evaluation/behaviour';
export { type CorpusReport, evaluateOnCorpus } from './evaluation/corpus-report';
export { type LabelledText, scoreOn } from './evaluation/labelled';
export { isShipped, modelPath, writeAdaptedModel } from './weights';
