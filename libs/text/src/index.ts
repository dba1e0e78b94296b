export { endsSentence, tokenize, type Token, type TokenKind } from './tokenize';
