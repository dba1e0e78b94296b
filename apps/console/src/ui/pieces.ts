import type { Span } from '@upstander/contracts';

export interface Piece {
  text: string;
  /** `gap` stands for text that was left out. */
  kind: 'plain' | 'marked' | 'gap';
}

const AROUND_SPAN = 80;
const GAP: Piece = { text: ' … ', kind: 'gap' };

/** Spans may overlap, come in any order or reach past the text. */
export function piecesOf(text: string, spans: readonly Span[]): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= Math.max(start, done)) continue;
    pieces.push({ text: text.slice(done, Math.max(start, done)), kind: 'plain' });
    pieces.push({ text: text.slice(Math.max(start, done), end), kind: 'marked' });
    done = end;
  }
  pieces.push({ text: text.slice(done), kind: 'plain' });
  return pieces.filter((piece) => piece.text !== '');
}

function withoutMiddle(piece: Piece): Piece[] {
  if (piece.text.length <= 3 * AROUND_SPAN) return [piece];
  const ends = [piece.text.slice(0, AROUND_SPAN), piece.text.slice(-AROUND_SPAN)] as const;
  return [{ ...piece, text: ends[0] }, GAP, { ...piece, text: ends[1] }];
}

/** Keeps the words around each span, so that abuse at the end of a long message is not the part cut off. */
export function shortened(pieces: readonly Piece[], most: number): Piece[] {
  const kept: Piece[] = [];
  let room = most;
  for (const piece of pieces.length > 1 ? pieces.flatMap(withoutMiddle) : pieces) {
    if (piece.text.length > room) return [...kept, { ...piece, text: piece.text.slice(0, room) }, GAP];
    kept.push(piece);
    room -= piece.text.length;
  }
  return kept;
}
