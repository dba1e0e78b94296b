import { omittable } from '@upstander/contracts';
import { z } from 'zod';
import { PerspectiveRefusal } from './errors';

const MOST_TEXT_BYTES = 20_480;
const MOST_ATTRIBUTES = 100;

export function camelCase(name: string): string {
  return name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Google's JSON also takes each field's name in snake_case. */
function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  return z.preprocess((value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [camelCase(name), field]));
  }, z.object(shape));
}

function byAttribute<Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> {
  return z
    .record(z.string().regex(/^[A-Za-z][\w@.-]{0,99}$/), value)
    .refine(
      (record) => Object.keys(record).length <= MOST_ATTRIBUTES,
      `has more than ${MOST_ATTRIBUTES} attributes`,
    );
}

// It takes booleans and numbers in quotes, too.
const flag = omittable(z.union([z.boolean(), z.stringbool()], { error: 'must be true or false' }));
const unquoted = (value: unknown): unknown =>
  typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
const probability = z.preprocess(unquoted, z.number().min(0).max(1));
const offset = omittable(z.preprocess(unquoted, z.int()));
const scoreType = omittable(
  z.enum(['PROBABILITY', 'SCORE_TYPE_UNSPECIFIED'], 'only PROBABILITY is supported'),
);

const shared = {
  comment: omittable(
    fields({
      text: omittable(z.string()),
      type: omittable(z.enum(['PLAIN_TEXT', 'TEXT_TYPE_UNSPECIFIED'], 'only PLAIN_TEXT is supported')),
    }),
  ),
  languages: omittable(
    z.union([
      z.array(z.string().max(35)).max(100),
      z
        .string()
        .max(35)
        .transform((one) => [one]),
    ]),
  ),
  doNotStore: flag,
  clientToken: omittable(z.string()),
};

export const analyzeRequestSchema = fields({
  ...shared,
  requestedAttributes: omittable(
    byAttribute(fields({ scoreType, scoreThreshold: omittable(probability) }).nullable()),
  ),
  spanAnnotations: flag,
  dropUnsupportedAttributes: flag,
});
export type AnalyzeRequest = z.output<typeof analyzeRequestSchema>;

// Protocol buffers leave out a value of zero.
const score = omittable(fields({ value: probability.default(0), type: scoreType }));
const suggestedScores = fields({
  summaryScore: score,
  spanScores: omittable(z.array(fields({ begin: offset, end: offset, score }))),
});
export type SuggestedScores = z.output<typeof suggestedScores>;

export const suggestRequestSchema = fields({
  ...shared,
  attributeScores: byAttribute(suggestedScores).refine(
    (scores) => Object.keys(scores).length > 0,
    'must not be empty',
  ),
});
export type SuggestRequest = z.output<typeof suggestRequestSchema>;

export function textOf({ comment }: Pick<AnalyzeRequest, 'comment'>): string {
  const text = comment?.text ?? '';
  if (text.trim() === '') throw new PerspectiveRefusal('COMMENT_EMPTY', 'comment.text: must not be empty');
  if (Buffer.byteLength(text) > MOST_TEXT_BYTES) {
    throw new PerspectiveRefusal(
      'COMMENT_TOO_LONG',
      `comment.text: is longer than the limit of ${MOST_TEXT_BYTES} bytes`,
    );
  }
  return text;
}
