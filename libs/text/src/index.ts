export { endsSentence, nextToken, tokenize, type Token, type TokenKind } from './tokenize';
