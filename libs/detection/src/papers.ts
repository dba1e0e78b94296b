/** What training needs of the papers' models, so that it reads text exactly as serving does. */
export { categoryShares, type CnnMeta, cnnReader, FILTER_WIDTH } from './cnn/cnn.reader';
export { cnnTerms } from './cnn/cnn.terms';
export { type Calibration, type Grade, type Head, HEADS, type Reader, sigmoid } from './heads/heads';
export { sentencesOf } from './heads/sentences';
export { plainSpelling, stemOf, type Term } from './heads/terms';
export { GATES, lstmReader } from './lstm/lstm.reader';
export { lstmTerms } from './lstm/lstm.terms';
export { PASSAGE_LENGTH } from './neural/passage';
export { subwordsOf, WordVectors, type WordVectorsMeta } from './neural/word-vectors';
export { LONGEST_PATTERN, MOST_WORDS, PatternTree, ROOT, stepOf, WIDEST_GAP } from './patterns/pattern-tree';
export { type PatternsMeta, patternsReader, WEIGHT_SCALE } from './patterns/patterns.reader';
export { phrasesOf, type PmiMeta, pmiReader, RELEVANCE_SCALE } from './pmi/pmi.reader';
export { sentimentOf } from './sugandhi/senti-net';
export {
  SEVERITY_PAIRS,
  type SugandhiMeta,
  sugandhiReader,
  voteOnSeverity,
} from './sugandhi/sugandhi.reader';
export { sugandhiTerms } from './sugandhi/sugandhi.terms';
export { marginOf, type SparseVector, TfIdf } from './sugandhi/tf-idf';
