/** A type, as a discovery document describes it. */
export interface Schema {
  type?: string;
  format?: string;
  $ref?: string;
  items?: Schema;
  additionalProperties?: Schema;
}

const string = { type: 'string' };
const boolean = { type: 'boolean' };
const float = { type: 'number', format: 'float' };
const offset = { type: 'integer', format: 'int32' };
const ref = ($ref: string): Schema => ({ $ref });
const listOf = (items: Schema): Schema => ({ type: 'array', items });
const mapOf = (additionalProperties: Schema): Schema => ({ type: 'object', additionalProperties });

const COMMENT = {
  comment: ref('TextEntry'),
  languages: listOf(string),
  doNotStore: boolean,
  clientToken: string,
};
const SCORES = { attributeScores: mapOf(ref('AttributeScores')) };

export const SCHEMAS = {
  TextEntry: { text: string, type: string },
  AttributeParameters: { scoreType: string, scoreThreshold: float },
  Score: { value: float, type: string },
  SpanScore: { begin: offset, end: offset, score: ref('Score') },
  AttributeScores: { summaryScore: ref('Score'), spanScores: listOf(ref('SpanScore')) },
  AnalyzeCommentRequest: {
    ...COMMENT,
    requestedAttributes: mapOf(ref('AttributeParameters')),
    spanAnnotations: boolean,
    dropUnsupportedAttributes: boolean,
  },
  AnalyzeCommentResponse: {
    ...SCORES,
    languages: listOf(string),
    detectedLanguages: listOf(string),
    clientToken: string,
  },
  SuggestCommentScoreRequest: { ...COMMENT, ...SCORES },
  // We send neither list, but a caller may name them in `fields`.
  SuggestCommentScoreResponse: {
    clientToken: string,
    detectedLanguages: listOf(string),
    requestedLanguages: listOf(string),
  },
};

export type SchemaName = keyof typeof SCHEMAS;

/** The types that a name, or `*`, can lead to inside a value. A list stands for its items. */
export function fieldsNamed({ $ref, items, additionalProperties }: Schema, name: string): Schema[] {
  if (items) return fieldsNamed(items, name);
  if (additionalProperties) return [additionalProperties];
  const fields: Record<string, Schema> = $ref ? SCHEMAS[$ref as SchemaName] : {};
  return Object.entries(fields).flatMap(([field, schema]) => (name === field || name === '*' ? schema : []));
}
