import { attributeNamed } from './attributes';
import { PerspectiveRefusal } from './errors';
import { textOf, type SuggestedScores, type SuggestRequest } from './requests';

/** Each becomes a row, and the request counts once against the rate limit. */
const MOST_TEXTS = 1_000;

function invalid(detail: string): PerspectiveRefusal {
  return new PerspectiveRefusal('INVALID_REQUEST', `attributeScores${detail}`);
}

/** Spans beside a summary are passed over: they are often our own scores, sent back with the summary corrected. */
function scoredTexts(
  comment: string,
  name: string,
  { summaryScore, spanScores }: SuggestedScores,
): [string, number][] {
  if (summaryScore) return [[comment, summaryScore.value]];
  if (!spanScores?.length) throw invalid(`.${name}: must have a summaryScore or spanScores`);
  return spanScores.map(({ begin, end, score }, index) => {
    // Protocol buffers leave out a zero, and a span with no offsets is the whole comment.
    const [from, to] = [begin ?? 0, end ?? (begin ? 0 : comment.length)];
    const span = `.${name}.spanScores.${index}`;
    if (!score) throw invalid(`${span}: must have a score`);
    if (from < 0 || from >= to || to > comment.length)
      throw invalid(
        `${span}: begin and end must mark a part of the comment's ${comment.length} UTF-16 units`,
      );
    return [comment.slice(from, to), score.value];
  });
}

/** The scores to keep, by text. A span's score says nothing of the rest, so the span is a text of its own. */
export function suggestionsIn(request: SuggestRequest): Map<string, Record<string, number>> {
  const comment = textOf(request);
  const suggestions = new Map<string, Record<string, number>>();
  for (const [name, scores] of Object.entries(request.attributeScores)) {
    // Coral suggests scores under names of its own, which are kept as they are.
    const attribute = attributeNamed(name) ?? name;
    for (const [text, value] of scoredTexts(comment, name, scores)) {
      if (text.trim() !== '') suggestions.set(text, { ...suggestions.get(text), [attribute]: value });
      if (suggestions.size > MOST_TEXTS)
        throw invalid(`: has more than the limit of ${MOST_TEXTS} different spans`);
    }
  }
  return suggestions;
}
