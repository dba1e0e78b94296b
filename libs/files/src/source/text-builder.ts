import { MAX_ROW_CHARACTERS } from './parser';

const JOIN_EVERY_CHARACTERS = 100_000;

/** Gathers a row's text from pieces, and stops just past the limit. With `+=`, even a one-letter piece costs 32 bytes. */
export class TextBuilder {
  private joined = '';
  private pieces: string[] = [];
  private length = 0;

  get overflowed(): boolean {
    return this.length > MAX_ROW_CHARACTERS;
  }

  add(piece: string): void {
    if (this.overflowed) return;
    this.pieces.push(piece);
    this.length += piece.length;
    if (this.length - this.joined.length >= JOIN_EVERY_CHARACTERS) this.join();
  }

  join(): string {
    this.joined += this.pieces.join('');
    this.pieces = [];
    return this.joined;
  }
}
