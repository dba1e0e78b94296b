export const START = 0;
export const END = 2;
export const UNKNOWN = 3;

const WORD_START = '▁';
/** SentencePiece scores an unknown character this far under its rarest piece. */
const UNKNOWN_PENALTY = 10;

/**
 * SentencePiece's unigram model, for words that are already split and normalised. `@huggingface/tokenizers` gives the
 * same pieces, but takes several times the memory in every process.
 */
export class Tokenizer {
  private readonly ids = new Map<string, number>();
  /** By UTF-16 unit, the length of the longest piece that starts with it. */
  private readonly longest = new Uint8Array(0x10000).fill(2);
  private readonly unknownScore: number;

  constructor(
    pieces: readonly string[],
    private readonly scores: readonly number[],
  ) {
    // The special pieces are left out, so that nobody can type one.
    for (let id = UNKNOWN + 1; id < pieces.length; id++) {
      const piece = pieces[id]!;
      this.ids.set(piece, id);
      this.longest[piece.charCodeAt(0)] = Math.max(this.longest[piece.charCodeAt(0)]!, piece.length);
    }
    this.unknownScore = scores.reduce((least, score) => Math.min(least, score), 0) - UNKNOWN_PENALTY;
  }

  /** The likeliest way to spell the word in pieces. A run of unknown characters is one piece. */
  piecesOf(word: string): number[] {
    const text = WORD_START + word;
    const best: { score: number; id: number; from: number }[] = [{ score: 0, id: START, from: 0 }];
    const offer = (from: number, to: number, id: number, own: number): void => {
      const score = best[from]!.score + own;
      if (score > (best[to]?.score ?? -Infinity)) best[to] = { score, id, from };
    };
    for (let from = 0, next; from < text.length; from = next) {
      next = from + (text.codePointAt(from)! > 0xffff ? 2 : 1);
      const last = Math.min(text.length, from + this.longest[text.charCodeAt(from)]!);
      for (let to = next; to <= last; to++) {
        const id = this.ids.get(text.slice(from, to));
        if (id !== undefined) offer(from, to, id, this.scores[id]!);
        else if (to === next) offer(from, to, UNKNOWN, this.unknownScore);
      }
    }
    const ids: number[] = [];
    for (let to = text.length; to > 0; to = best[to]!.from)
      if (best[to]!.id !== UNKNOWN || ids.at(-1) !== UNKNOWN) ids.push(best[to]!.id);
    return ids.reverse();
  }
}
