/** What training needs of the papers' models, so that it reads text exactly as serving does. */
export { categoryShares, type CnnMeta, cnnReader, FILTER_WIDTH } from './cnn/cnn.reader';
export { cnnTerms } from './cnn/cnn.terms';
export { type Calibration, type Head, HEADS, type Reader, sigmoid } from './heads/heads';
export { plainSpelling, stemOf, type Term } from './heads/terms';
export { GATES, lstmReader } from './lstm/lstm.reader';
export { lstmTerms } from './lstm/lstm.terms';
export { PASSAGE_LENGTH } from './neural/passage';
export { subwordsOf, WordVectors, type WordVectorsMeta } from './neural/word-vectors';
