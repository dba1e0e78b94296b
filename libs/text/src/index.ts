export { endsSentence, nextToken, tokenize, type Token, type TokenKind } from './tokenize';
export { quotedBlocksOf, visibleText, type VisibleText } from './visible-text';
