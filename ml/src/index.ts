export { Corpus, type Label, type Row, type Split } from './corpus/corpus';
export { readBehaviourCases } from './evaluation/behaviour';
export { type CorpusReport, evaluateOnCorpus } from './evaluation/corpus-report';
